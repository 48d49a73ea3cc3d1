// What the explorer says of a run, in words.
const VISIBLE_GAP = 0.01; // of a compartment's largest size

const sentences = (...parts) => parts.filter(Boolean).map((x) => x.trim().replace(/\.?$/, ".")).join(" ");
const exactly = (x) => write(x, 10);

function headline({ r0, first }) {
  if (r0 === undefined) return "There is no R₀";
  const side = r0 > 1 ? "above 1" : r0 < 1 ? "below 1" : "at the threshold";
  const digits = r0 !== 1 && write(r0, 5) === "1" ? 13 : 5;
  return `R₀ = ${write(r0, digits)}${first.lasts ? "" : " in the first phase"}, ${side}`;
}

function warnings(run, curves) {
  const scale = Math.max(...largest(run.reference ?? run.states));
  const negative = curves.filter(({ i }) => run.states.some((y) => y[i] < -1e-9 * scale)).map((x) => x.label);
  const stop = `the curves stop at time ${write(run.states.at(-1).at(-1))}`;
  const { i, share } = run.gap ?? {};
  const amount = share > 1 ? "more than" : `up to ${write(100 * share, 2)}% of`;
  return sentences(
    run.whyNot,
    run.reference && `This step is too long: ${share > VISIBLE_GAP ? `${curves[i].label} is off by ${amount} its largest value` : "the run fails"}`,
    run.reference && "The dashed curves are the adaptive solver’s",
    run.step && !run.gap && "The adaptive solver cannot finish this run, so nothing confirms these curves",
    !run.complete && (run.step ? `The numbers overflow or lose their meaning: ${stop}` : `This setting is beyond the explorer’s solver: ${stop}`),
    negative.length && `Negative values in ${negative.join(", ")}`,
  );
}

function ending(run, i) {
  if (!run.complete) return "";
  const x = run.states.at(-1)[i];
  const isNoise = !run.step && Math.abs(x) < 1e-18 * Math.max(...run.states[0].slice(0, -1));
  return `ends at ${write(isNoise ? 0 : x, x > 100 && x < 1e6 ? Math.ceil(Math.log10(x)) : 3)}`;
}

// A scenario's note, and our assumptions in it, are given only as far as the settings leave them true.
function caption(data, settings, run) {
  const { preset, model, method, until, step, p, used } = settings;
  const changes = new Map();
  const differs = (key, now, before, words) => now !== before && changes.set(key, words);
  const own = data.models[preset.model];
  differs(" equations", model, own, `the equations are “${model.name}”, not “${own.name}”`);
  const borrowed = [];
  for (const n of used) {
    const { name, label } = data.sliders[n];
    const is = `${label} = ${exactly(p[n])}`;
    if (preset.values[n] === null) borrowed.push(is);
    else differs(name, p[n], preset.values[n], `${is}, not ${exactly(preset.values[n])}`);
  }
  differs("until", until, preset.until, `the horizon is ${exactly(until)}, not ${exactly(preset.until)}`);
  differs("method", method.key, preset.method, `the method is ${method.name}, not ${data.methods.find((x) => x.key === preset.method).name}`);
  if (step && preset.method !== "adaptive") differs("step", step, preset.step, `the step is ${exactly(step)}, not ${exactly(preset.step)}`);
  const idle = [...data.sliders.filter((_, n) => !used.includes(n)).map((x) => x.name), ...(step ? [] : ["step"])];
  const ours = Object.entries(preset.ours).filter(([key]) => !changes.has(key) && !idle.includes(key));
  const start = own.compartments.map((x, i) => `${x.label}\u00a0=\u00a0${exactly(preset.initial[i])}`).join(", ");
  return sentences(
    changes.size ? `Changed from “${preset.name}”: ${[...changes.values()].join("; ")}` : preset.note,
    borrowed.length && `The scenario itself gives no value for ${borrowed.join(", ")}`,
    model.note,
    `Starts from ${start}, with ${step ? `${method.name} at a step of ${exactly(step)}` : "an adaptive solver"}`,
    run.gap && !run.reference && `It stays within ${100 * VISIBLE_GAP}% of the adaptive solver`,
    ours.length && `Assumed by us: ${ours.map(([, words]) => words).join(", ")}`,
  );
}
