// The explorer's boxes and sliders. The text in a box is the value: a slider only writes to its box, and follows it.
const NOTCHES = 100;
const DRAG = 8; // pixels that a finger moves sideways before it moves a slider
const DECIMAL = String.raw`(?:\d+[.,]?\d*|[.,]\d+)`;
const NUMBER = new RegExp(String.raw`^([+-]?${DECIMAL})(?:(?:e| ?[×x*·] ?10\^?)([+-]?\d+))?(?: ?/ ?(${DECIMAL})| ?(%))?$`, "i");
const THOUSANDS = /(?:^[+-]?|\/ ?)[1-9]\d{0,2},\d{3} ?(?:$|[/%])/;

// The `value` of a number as people and papers write it, or else the `problem` with it.
function readNumber(typed) {
  const text = typed
    .replace(/[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/, "^$&")
    .normalize("NFKC")
    .replaceAll("−", "-")
    .trim();
  const [, digits, power = 0, divisor = "1", percent] = NUMBER.exec(text) ?? [];
  // Without a sign or a ^, "2*100" would be read as 2 × 10⁰.
  if (!digits || /[×x*·] ?10\d/i.test(text)) return { problem: "Type a number, such as 0.08, 0,08, 8e-2, 1/14 or 8%." };
  if (THOUSANDS.test(text)) return { problem: `This could be ${text.replace(",", ".")} or ${text.replace(",", "")}: type one of them.` };
  const value = Number(`${digits.replace(",", ".")}e${power - (percent ? 2 : 0)}`) / Number(divisor.replace(",", "."));
  return Number.isFinite(value) ? { value } : { problem: "Type a finite number." };
}

// The ends of a slider for these values. One that spans many powers of ten is logarithmic, with zero at its left end.
function scaleFor(values) {
  const sizes = values.some(Boolean) ? values.filter(Boolean).map(Math.abs) : [1];
  const [least, most] = [Math.min(...sizes), Math.max(...sizes)];
  const low = Math.min(0, 2 * Math.min(...values));
  const high = Math.min(Number((3 * most).toPrecision(1)), most <= 1 ? 1 : Infinity);
  return low === 0 && most > 30 * least ? { low: 10 ** Math.floor(Math.log10(least) - 1), high, log: true, zero: true } : { low, high };
}

// A browser moves a slider as soon as a finger lands on it. The result says whether that finger may yet be scrolling.
function watchForScrolling(range) {
  let landed = null;
  range.addEventListener("touchstart", ({ touches }) => (landed = touches[0]), { passive: true });
  range.addEventListener("touchmove", ({ touches: [now] }) => {
    if (landed && Math.abs(now.screenX - landed.screenX) > DRAG + Math.abs(now.screenY - landed.screenY)) landed = null;
  }, { passive: true });
  for (const end of ["touchend", "touchcancel"]) range.addEventListener(end, () => setTimeout(() => (landed = null)));
  return () => landed !== null;
}

// A slider beside a box for typing the exact value.
function control({ name, label, meaning }, { low, high, log, zero }, changed) {
  const range = make("input", { type: "range", min: 0, max: NOTCHES, autocomplete: "off", "aria-label": `${label} ${meaning}`, "data-name": name });
  const box = make("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: false, "aria-label": `Exact value of ${label}` });
  const [base, ...below] = label.split("_");
  const title = make("span", {}, make("b", {}, base, make("sub", {}, below.join())), " ", make("small", {}, meaning));
  const message = make("small", { class: "epi-problem" });
  const row = make("div", { class: "epi-slider" }, title, range, box, message);
  const mayBeScrolling = watchForScrolling(range);
  const set = (value) => (box.value = value);
  const follow = () => {
    const { value } = readNumber(box.value);
    if (value === undefined) return;
    range.value = NOTCHES * (log ? Math.log(Math.max(value, low) / low) / Math.log(high / low) : (value - low) / (high - low));
    range.setAttribute("aria-valuetext", value);
  };
  // `objection` says what is wrong with a value, if anything.
  const read = (objection) => {
    const { value, problem = objection(value) } = readNumber(box.value);
    message.textContent = problem || "";
    box.setAttribute("aria-invalid", Boolean(problem));
    follow();
    return problem ? NaN : value;
  };
  const slideTo = (notch) => {
    const share = notch / NOTCHES;
    const value = log ? (zero && !share ? 0 : low * (high / low) ** share) : low + share * (high - low);
    set(Number(value.toPrecision(log ? 3 : 10)));
    changed();
  };
  let touched = null; // the notch under such a finger, which counts only if it turns out to be a tap
  range.oninput = () => {
    touched = mayBeScrolling() ? range.value : null;
    if (touched === null) slideTo(range.value);
    else follow();
  };
  range.onpointerdown = () => (touched = null);
  range.onpointerup = () => touched !== null && slideTo(touched); // scrolling ends in pointercancel instead
  box.oninput = changed;
  return { label, row, box, message, set, read };
}
