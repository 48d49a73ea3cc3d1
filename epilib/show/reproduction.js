// R0 as the spectral radius of F V⁻¹, where the conditions of van den Driessche and Watmough (2002) hold.
const HALVINGS = 70; // of the interval in log R0, which leaves only rounding

// Whether a matrix with no positive entry off its diagonal is a nonsingular M-matrix: all its pivots are positive.
function drains(matrix) {
  const A = matrix.map((row) => [...row]);
  return A.every((row, k) => {
    for (const below of A.slice(k + 1)) {
      const multiple = below[k] / row[k];
      for (let j = k; j < A.length; j++) below[j] -= multiple * row[j];
    }
    return row[k] > 0;
  });
}

// The spectral radius of F V⁻¹ is below r just when V − F/r is such a matrix.
function radius(F, V) {
  const isBelow = (r) => drains(V.map((row, i) => row.map((x, j) => x - F[i][j] / r)));
  let [low, high] = [1e-100, 1e100];
  if (isBelow(low)) return 0;
  for (let n = 0; n < HALVINGS; n++) {
    const middle = Math.sqrt(low * high);
    if (isBelow(middle)) high = middle;
    else low = middle;
  }
  return Number(high.toPrecision(13));
}

// Either `r0`, or `whyNot`, in the first phase of a run.
function reproduction(model, { y, p, switches }) {
  const generation = model.generations[switches.join()];
  if (!generation) return { whyNot: "The next-generation method gives none for these equations." };
  // Where nothing moves without the infection, as when a rate is 0, the population stays as it starts.
  const cleared = generation.cleared(y, p);
  const rests = model.rates([...cleared, y.at(-1)], [...p, ...switches]).slice(0, -1).every((rate) => rate === 0);
  const state = rests ? cleared : generation.diseaseFree(y, p);
  const [F, V] = [generation.F(state, p), generation.V(state, p)];
  const fails = (problem) => ({ whyNot: `The next-generation method does not apply, as ${problem}.` });
  if (state.some((x) => x < 0)) return fails("the disease-free state has a negative compartment");
  if (![F, V].flat(2).every(Number.isFinite)) return fails("these values give no disease-free state at which F and V are finite");
  if (F.flat().some((x) => x < 0)) return fails("a rate of new infections is negative");
  if (V.some((row, i) => row.some((x, j) => i !== j && x > 0))) return fails("a flow between infected compartments is negative");
  if (!drains(V)) return fails("an infected compartment would not empty even without new infections");
  return { r0: radius(F, V) };
}
