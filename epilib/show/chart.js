// The explorer's chart. A paper's text reaches the page only as text nodes.
const DECADES = 12; // at most, on a log axis
const FINEST = 0.5; // pixels between the points of a curve

function make(tag, attributes = {}, ...children) {
  const drawn = ["svg", "path", "text"].includes(tag);
  const node = drawn ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function write(x, digits = 4) {
  const size = Math.abs(x);
  const rounded = Number(x.toPrecision(digits));
  const [mantissa, power] = (size && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : `${rounded}`).split("e");
  const raised = power && [...`${Number(power)}`].map((c) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[c] ?? "⁻").join("");
  return (power ? `${mantissa === "1" ? "" : `${mantissa}×`}10${raised}` : mantissa).replace("-", "−");
}

// Round values between low and high, about `count` of them.
function ticks(low, high, count, least = 0) {
  const power = 10 ** Math.floor(Math.log10((high - low) / count));
  const gap = Math.max(least, power * [1, 2, 5, 10].find((m) => (high - low) / (m * power) <= count));
  const first = Math.ceil(low / gap);
  return Array.from({ length: Math.floor(high / gap + 1e-9) - first + 1 }, (_, n) => (first + n) * gap);
}

// The ends of the axis. Beside a reference, a run that has gone wrong may leave the chart.
function extent(run, curves, log) {
  const ends = (states) => {
    let [low, high] = [log ? Infinity : 0, log ? -Infinity : 0];
    for (const y of states) {
      for (const { i } of curves) if (!log || y[i] > 0) [low, high] = [Math.min(low, y[i]), Math.max(high, y[i])];
    }
    return [low, high];
  };
  let [low, high] = ends(run.states);
  if (run.reference) {
    const [least, most] = ends(run.reference);
    const room = most - least;
    [low, high] = [Math.max(Math.min(low, least), least - room / 2), Math.min(Math.max(high, most), most + room)];
  }
  if (log) [low, high] = [Math.floor(Math.max(Math.log10(low), Math.log10(high) - DECADES)), Math.floor(Math.log10(high)) + 1];
  else high *= 1.02;
  return high > low && Number.isFinite(high - low) ? [low, high] : [0, 1];
}

function chart(width, run, curves, log, units) {
  const [left, right, top, bottom] = [62, width - 20, 26, Math.min(270, 0.55 * width)];
  const { start, until } = run;
  const scaled = (x) => (log ? Math.log10(Math.max(x, 1e-300)) : x);
  const [low, high] = extent(run, curves, log);
  const X = (t) => left + ((right - left) * (t - start)) / (until - start);
  const Y = (x) => bottom - (bottom - top) * Math.max(-100, Math.min(100, (x - low) / (high - low)));
  const title = (name, unit) => (unit ? `${name} (${unit})` : name);
  const label = `${curves.map((curve) => curve.label).join(", ")} against time. End values are listed below.`;
  const svg = make("svg", { viewBox: `0 0 ${width} ${bottom + 38}`, role: "img", "aria-label": label });
  const text = (x, y, anchor, words) => svg.append(make("text", { x, y, "text-anchor": anchor }, words));
  for (const x of ticks(low, high, 6, log ? 1 : 0)) {
    svg.append(make("path", { d: `M${left} ${Y(x)}H${right}`, stroke: "#8885" }));
    text(left - 6, Y(x) + 4, "end", write(log ? 10 ** x : x));
  }
  for (const t of ticks(start, until, width / 70)) text(X(t), bottom + 16, "middle", write(t, 6));
  text(0, 12, "start", title("Population", units.population));
  text((left + right) / 2, bottom + 34, "middle", title("Time", units.time));
  // An inner picture cuts off what leaves the chart.
  const [y, height] = [top - 2, bottom - top + 4];
  const inside = make("svg", { y, width, height, viewBox: `0 ${y} ${width} ${height}`, "aria-hidden": true });
  const line = (states, { i, colour }, style) => {
    const points = [];
    for (const state of states) {
      const [point, last] = [[X(state.at(-1)), Y(scaled(state[i]))], points.at(-1)];
      if (!last || Math.abs(point[0] - last[0]) + Math.abs(point[1] - last[1]) > FINEST) points.push(point);
    }
    const d = points.map((point, n) => `${n ? "L" : "M"}${point[0].toFixed(1)} ${point[1].toFixed(1)}`).join("");
    inside.append(make("path", { d, stroke: colour, fill: "none", "stroke-linejoin": "round", ...style }));
  };
  if (run.reference) for (const curve of curves) line(run.reference, curve, { "stroke-width": 1.5, "stroke-dasharray": "4 3" });
  for (const curve of curves) line(run.states, curve, { "stroke-width": 2.5 });
  svg.append(inside);
  return svg;
}
