// RODAS3, a Rosenbrock method of order 3 with an embedded error estimate. It copes with stiff equations.
// Time is the last entry of the state, so that the system is autonomous.
const TOLERANCE = 1e-6;
const MOST_STEPS = 20000;

// Factor A = LU in place, with row pivoting, and return the function that solves A x = b.
function factor(A) {
  const n = A.length;
  const order = A.map((_, i) => i);
  for (let k = 0; k < n; k++) {
    let pivot = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(A[i][k]) > Math.abs(A[pivot][k])) pivot = i;
    [A[k], A[pivot], order[k], order[pivot]] = [A[pivot], A[k], order[pivot], order[k]];
    for (let i = k + 1; i < n; i++) {
      A[i][k] /= A[k][k];
      for (let j = k + 1; j < n; j++) A[i][j] -= A[i][k] * A[k][j];
    }
  }
  return (b) => {
    const x = order.map((i) => b[i]);
    for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) x[i] -= A[i][j] * x[j];
    for (let i = n - 1; i >= 0; i--) {
      for (let j = i + 1; j < n; j++) x[i] -= A[i][j] * x[j];
      x[i] /= A[i][i];
    }
    return x;
  };
}

// One step of length h: the next state, and the estimate of its error.
function step(model, p, y, jacobian, h) {
  const solve = factor(jacobian.map((row, i) => row.map((x, j) => (i === j ? 2 / h : 0) - x)));
  const f = model.rates(y, p);
  const k1 = solve(f);
  const k2 = solve(f.map((x, i) => x + (4 * k1[i]) / h));
  const y3 = y.map((x, i) => x + 2 * k1[i]);
  const k3 = solve(model.rates(y3, p).map((x, i) => x + (k1[i] - k2[i]) / h));
  const y4 = y3.map((x, i) => x + k3[i]);
  const k4 = solve(model.rates(y4, p).map((x, i) => x + (k1[i] - k2[i] - (8 / 3) * k3[i]) / h));
  return [y4.map((x, i) => x + k4[i]), k4];
}

// The states at every step. `complete` is false if the solver gave up before `until`.
function integrate(model, p, initial, until, longest) {
  // The error is relative far down, as a second wave grows from whatever is left of the first.
  const floor = 1e-24 * (Math.max(...initial.map(Math.abs)) || 1);
  const states = [[...initial, 0]];
  let [t, h] = [0, longest * 1e-6];
  for (let tries = 0; t < until && t + h > t && tries < MOST_STEPS; tries++) {
    const y = states.at(-1);
    const jacobian = model.jacobian(y, p);
    // Follow growth closely: a rational method could otherwise step across a blow-up unawares.
    const growth = Math.max(0, ...jacobian.map((row, i) => row[i]));
    h = Math.min(h, longest, until - t, 0.5 / growth);
    const [next, errors] = step(model, p, y, jacobian, h);
    const sizes = y.map((x, i) => floor + TOLERANCE * Math.max(Math.abs(x), Math.abs(next[i])));
    const error = Math.max(...errors.map((x, i) => Math.abs(x) / sizes[i]));
    if (error <= 1) {
      t = next[initial.length] = h === until - t ? until : t + h;
      states.push(next);
    }
    h *= Number.isNaN(error) ? 0.2 : Math.min(5, Math.max(0.2, 0.9 / Math.cbrt(error)));
  }
  return { states, complete: t === until };
}
