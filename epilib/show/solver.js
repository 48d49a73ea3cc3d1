// The explorer's runs. The adaptive solver is RODAS3, a Rosenbrock method of order 3 with an embedded error estimate,
// which copes with stiff equations. The others are explicit Runge-Kutta methods at a fixed step.
// Time is the last entry of the state, so that the system is autonomous.
const TOLERANCE = 1e-6;
const MOST_STEPS = 20000; // in one phase
const MOST_PHASES = 2000;
const SCANS = 4000;
const MOMENT = 1e-12; // of the whole run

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

const heaviside = (x, atZero = 0.5) => (x > 0 ? 1 : x < 0 ? 0 : atZero);

// A solver adds the steps from the last of `states` to the time `end`, and returns false if it gave up.
const adaptive = (longest) => (model, p, states, end) => {
  // The error is relative far down, as a second wave grows from whatever is left of the first.
  const floor = 1e-24 * (Math.max(...states[0].slice(0, -1).map(Math.abs)) || 1);
  let [t, h] = [states.at(-1).at(-1), longest * 1e-6];
  for (let tries = 0; t < end && t + h > t && tries < MOST_STEPS; tries++) {
    const y = states.at(-1);
    const jacobian = model.jacobian(y, p);
    // Follow growth closely: a rational method could otherwise step across a blow-up unawares.
    const growth = Math.max(0, ...jacobian.map((row, i) => row[i]));
    h = Math.min(h, longest, end - t, 0.5 / growth);
    const [next, errors] = step(model, p, y, jacobian, h);
    const sizes = y.map((x, i) => floor + TOLERANCE * Math.max(Math.abs(x), Math.abs(next[i])));
    const error = Math.max(...errors.slice(0, -1).map((x, i) => Math.abs(x) / sizes[i]));
    if (error <= 1) {
      t = next[y.length - 1] = h === end - t ? end : t + h;
      states.push(next);
    }
    h *= Number.isNaN(error) ? 0.2 : Math.min(5, Math.max(0.2, 0.9 / Math.cbrt(error)));
  }
  return t === end;
};

// y + h Σ weight × slope
function moved(y, h, weights, slopes) {
  const next = y.slice();
  for (let j = 0; j < weights.length; j++) for (let i = 0; i < y.length; i++) next[i] += h * weights[j] * slopes[j][i];
  return next;
}

// The steps end at the times start + n h, so only the first and the last of a phase can be short.
const fixedStep = ({ a, b }, start, h) => (model, p, states, end) => {
  for (let n = Math.floor(((states.at(-1).at(-1) - start) / h) * (1 + 1e-14)) + 1; states.at(-1).at(-1) < end; n++) {
    const y = states.at(-1);
    const t = n < ((end - start) / h) * (1 - 1e-14) ? start + n * h : end;
    const slopes = [];
    const length = t - y.at(-1);
    for (const row of a) slopes.push(model.rates(moved(y, length, row, slopes), p));
    const next = moved(y, length, b, slopes);
    next[y.length - 1] = t;
    if (!next.every(Number.isFinite)) return false;
    states.push(next);
  }
  return true;
};

// The phase that begins at the state y: when it ends, at `latest` or before, and the values of the switches in it.
function phase(model, p, y, latest, span) {
  const now = y.at(-1);
  const at = (t) => model.switches([...y.slice(0, -1), t], p).map(Number);
  const end = Math.min(latest, ...model.days(y, p).filter((day) => day > now));
  if (!model.irregular) return { end, switches: at((now + end) / 2) };
  // A switch with no formula for its day is found by scanning, and then by bisection.
  let low = Math.min(now + span * MOMENT, (now + end) / 2);
  const switches = at(low);
  const turned = (t) => at(t).join() !== switches.join();
  const last = end - span * MOMENT;
  while (low < last) {
    let high = Math.min(low + span / SCANS, last);
    if (turned(high)) {
      for (let mid = (low + high) / 2; low < mid && mid < high; mid = (low + high) / 2) {
        if (turned(mid)) high = mid;
        else low = mid;
      }
      return { end: high, switches };
    }
    low = high;
  }
  return { end, switches };
}

// The states at every step, stopping at each event and switch. `complete` is false if the solver gave up.
// `first` holds the state, the parameters and the switches of the first phase.
function integrate(model, p, events, initial, start, until, solver) {
  const due = events.map((event) => ({ ...event, day: event.at(p) })).sort((a, b) => a.day - b.day);
  const states = [[...initial, start]];
  let first;
  for (let phases = 0; phases < MOST_PHASES; phases++) {
    const now = states.at(-1).at(-1);
    if (due[0]?.day <= now) {
      const before = states.pop();
      if (now > start) states.push(before);
      before[initial.length] = Math.max(now - (until - start) * MOMENT, states.at(-2)?.at(-1) ?? start);
      let y = before;
      while (due[0]?.day <= now) {
        [y, p] = due.shift().after(y, p);
        y.push(before.at(-1));
      }
      states.push([...y.slice(0, -1), now]);
    }
    if (now === until) return { states, first, complete: true };
    const { end, switches } = phase(model, p, states.at(-1), Math.min(due[0]?.day ?? until, until), until - start);
    first ??= { y: states[0], p, switches, lasts: end === until && !due.length };
    if (!solver(model, [...p, ...switches], states, end)) break;
  }
  return { states, first, complete: false };
}

// The largest size of each compartment in a run.
const largest = (states) => states.reduce((most, y) => most.map((x, i) => Math.max(x, Math.abs(y[i]))), states[0].slice(0, -1).fill(0));

// The compartment `i` in which a run is farthest from the reference, and the gap as a `share` of its largest size there.
function widestGap(states, reference) {
  const sizes = largest(reference);
  let [worst, n] = [{ i: 0, share: 0 }, 1];
  for (const y of states) {
    while (n < reference.length - 1 && reference[n].at(-1) < y.at(-1)) n++;
    const [before, after] = [reference[n - 1], reference[n]];
    const part = (y.at(-1) - before.at(-1)) / (after.at(-1) - before.at(-1));
    sizes.forEach((size, i) => {
      const share = Math.abs(y[i] - before[i] - part * (after[i] - before[i])) / size;
      if (size && share > worst.share) worst = { i, share };
    });
  }
  return worst;
}
