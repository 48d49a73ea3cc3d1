// The explorer. `update` reads every control and writes every result, so what is shown depends on the controls alone.
const MOST_FIXED_STEPS = 100000;
const USUAL_STEPS = 1000; // in a scenario that has no step of its own

// The run that the settings ask for, with its R0. One at a fixed step gets a `reference` if it strays from that.
function simulate(equations, events, tableau, { preset, model, p, until, step }) {
  const { start } = preset;
  const initial = model.compartments.map((x) => preset.startOf.get(x.name));
  const by = (solver) => integrate(equations, p, events, initial, start, until, solver);
  const accurate = by(adaptive((until - start) / (model.pulsed ? 4000 : 300)));
  const run = { ...(step ? by(fixedStep(tableau, start, step)) : accurate), ...reproduction(equations, accurate.first), start, until, step };
  if (step && accurate.complete) {
    run.gap = widestGap(run.states, accurate.states);
    if (run.gap.share > VISIBLE_GAP || !run.complete) run.reference = accurate.states;
  }
  return run;
}

// After Back or Forward, hand `restore` what `save` gave when the reader left the page.
function acrossVisits(root, save, restore) {
  const key = `epi-explorer ${location.pathname} ${[...document.querySelectorAll(".epi-explorer")].indexOf(root)}`;
  try {
    const [store, [visit]] = [sessionStorage, performance.getEntriesByType("navigation")];
    const saved = store.getItem(key);
    if (saved && visit?.type === "back_forward" && document.readyState === "loading") restore(JSON.parse(saved));
    addEventListener("pagehide", () => store.setItem(key, JSON.stringify(save())));
  } catch {
    // Without storage, the explorer starts afresh.
  }
}

function explore(root, data, code, events) {
  const menu = (name, items) => make("select", { name, autocomplete: "off" }, ...items.map((item, value) => make("option", { value }, item.name)));
  const tick = (attributes) => Object.assign(make("input", { type: "checkbox", autocomplete: "off", ...attributes }), { onchange: draw });
  const [presets, readings, methods] = [menu("scenario", data.presets), menu("reading", data.models), menu("method", data.methods)];
  const log = tick({ name: "log" });
  const reset = make("button", { type: "button" }, "Reset");
  const r0 = make("output", { class: "epi-r0" });
  const [notice, warning] = ["epi-notice", "epi-warning"].map((name) => make("p", { class: name, role: "status" }));
  const [plot, note] = [make("div", { class: "epi-plot" }), make("p", { class: "epi-note" })];

  const legend = new Map();
  for (const x of data.models.flatMap((model) => model.compartments)) {
    const [box, end] = [tick({ style: `accent-color: ${x.colour}` }), make("small")];
    legend.set(x.name, { ...x, box, end, row: make("label", { style: `border-color: ${x.colour}` }, box, make("b", {}, x.label), end) });
  }
  const curvesOf = (model) => model.compartments.map((x, i) => ({ ...legend.get(x.name), i }));
  for (const preset of data.presets) preset.startOf = new Map(data.models[preset.model].compartments.map((x, i) => [x.name, preset.initial[i]]));

  const valuesOf = (n) => data.presets.map((preset) => preset.values[n]).filter((x) => x !== null);
  const scales = data.sliders.map(({ ends }, n) => (ends ? { low: ends[0], high: ends[1] } : scaleFor(valuesOf(n))));
  const sliders = data.sliders.map((slider, n) => control(slider, scales[n], changed));
  const earliest = Math.min(...data.presets.map((preset) => preset.start));
  const span = Math.max(...data.presets.map((preset) => preset.until - earliest));
  const notch = (2 * span) / NOTCHES;
  const horizon = control({ name: "", label: "Horizon", meaning: data.units.time }, { low: earliest + notch, high: earliest + 2 * span + notch }, changed);
  const stepper = control({ name: "", label: "Step", meaning: data.units.time }, { low: span / 20000, high: span / 10, log: true }, changed);
  const controls = [...sliders, horizon, stepper];
  const fields = [presets, readings, methods, ...controls.map((x) => x.box)];
  const tickBoxes = [log, ...[...legend.values()].map((x) => x.box)];
  let chosen; // the scenario that filled the controls

  // How a scenario is run, unless the reader says otherwise.
  function usual({ model, method, step, start, until }) {
    const isFixed = method !== "adaptive" && (until - start) / step <= MOST_FIXED_STEPS;
    return new Map([
      [readings, model],
      [methods, data.methods.findIndex((x) => x.key === (isFixed ? method : "adaptive"))],
      [stepper.box, isFixed ? step : Number(((until - start) / USUAL_STEPS).toPrecision(1))],
    ]);
  }

  // A scenario brings its values. The reader's equations, method and step stay, unless it brings others than `before` did.
  function choose(before) {
    const preset = (chosen = data.presets[presets.value]);
    // A parameter that only another reading uses takes its value from the first scenario that has one.
    sliders.forEach((slider, n) => slider.set(preset.values[n] ?? valuesOf(n)[0]));
    horizon.set(preset.until);
    const said = [];
    for (const [field, value] of usual(preset)) {
      if ((before && usual(before).get(field) === value) || field.value === `${value}`) continue;
      field.value = value;
      if (field === readings) said.push(`the equations to “${data.models[value].name}”`);
      else if (field === methods) said.push(`the method to ${data.methods[value].name}`);
      else if (data.methods[methods.value].key !== "adaptive") said.push(`the step to ${value}`);
    }
    notice.textContent = before && said.length ? `This scenario has set ${said.join(", and ")}.` : "";
    update();
  }

  function restart() {
    presets.value = 0;
    for (const box of tickBoxes) box.checked = box !== log || data.log;
    choose();
  }

  function changed() {
    notice.textContent = "";
    update();
  }

  // What the controls show. A box that holds no usable number gives NaN, and says why.
  function read() {
    const [preset, model, method] = [data.presets[presets.value], data.models[readings.value], data.methods[methods.value]];
    const used = [...sliders.keys()].filter((n) => model.uses.includes(n) || preset.uses.includes(n));
    const isSigned = (n) => data.sliders[n].isTime || Math.min(scales[n].low, ...valuesOf(n)) < 0;
    const p = sliders.map((slider, n) => slider.read((x) => x < 0 && !isSigned(n) && "This cannot be negative."));
    const until = horizon.read((x) => x <= preset.start && `The run starts at ${exactly(preset.start)}: type a later time.`);
    const isTooShort = (x) => (until - preset.start) / x > MOST_FIXED_STEPS;
    const tooShort = `This takes over ${MOST_FIXED_STEPS.toLocaleString("en")} steps: type a longer step, or a shorter horizon.`;
    const step = stepper.read((x) => (x <= 0 ? "A step must be above 0." : isTooShort(x) && tooShort));
    return { preset, model, method, used, p, until, step: method.key === "adaptive" ? 0 : step };
  }

  function update() {
    const settings = read();
    const { preset, model, method, used } = settings;
    const curves = curvesOf(model);
    const fits = ({ compartments }) => compartments.length === preset.startOf.size && compartments.every((x) => preset.startOf.has(x.name));
    data.models.forEach((other, n) => (readings.options[n].disabled = !fits(other)));
    sliders.forEach((slider, n) => (slider.row.hidden = !used.includes(n)));
    stepper.row.hidden = method.key === "adaptive";
    for (const [name, { row }] of legend) row.hidden = !preset.startOf.has(name);
    const faults = controls.filter((x) => !x.row.hidden && x.message.textContent);
    const run = (root.run = faults.length ? null : simulate(code[readings.value], events[presets.value][readings.value], data.tableaux[method.key], settings));
    r0.textContent = run ? headline(run) : "No result";
    warning.textContent = run ? warnings(run, curves) : faults.map((x) => `${x.label}: ${x.message.textContent}`).join(" ");
    note.textContent = run ? caption(data, settings, run) : "";
    for (const { end, i } of curves) end.textContent = run ? ending(run, i) : "";
    draw();
  }

  // Without a run the chart is blank, and keeps its room.
  function draw() {
    const shown = root.run ? curvesOf(data.models[readings.value]).filter((curve) => curve.box.checked) : [];
    plot.replaceChildren(chart(plot.clientWidth || 600, root.run ?? { states: [], start: 0, until: 1 }, shown, log.checked, data.units));
    plot.style.visibility = root.run ? "" : "hidden";
  }

  const labelled = (words, field) => make("label", {}, words, field);
  root.replaceChildren(
    make("div", { class: "epi-menus" }, labelled("Scenario", presets), data.models.length > 1 ? labelled("Equations", readings) : "", labelled("Method", methods), reset),
    notice,
    stepper.row,
    make("div", { class: "epi-view" }, make("div", { class: "epi-status" }, r0, make("label", {}, log, " log axis")), plot, warning),
    make("div", { class: "epi-legend" }, ...[...legend.values()].map((x) => x.row)),
    make("div", { class: "epi-sliders" }, ...[...sliders, horizon].map((x) => x.row)),
    note,
  );
  presets.onchange = () => choose(chosen);
  readings.onchange = methods.onchange = changed;
  reset.onclick = restart;
  restart();
  const identity = JSON.stringify(data);
  acrossVisits(
    root,
    () => ({ identity, values: fields.map((field) => field.value), ticked: tickBoxes.map((box) => box.checked) }),
    (saved) => {
      if (saved.identity !== identity) return;
      fields.forEach((field, n) => (field.value = saved.values[n]));
      tickBoxes.forEach((box, n) => (box.checked = saved.ticked[n]));
      chosen = data.presets[presets.value];
      update();
    },
  );
  new ResizeObserver(() => requestAnimationFrame(draw)).observe(root);
}
