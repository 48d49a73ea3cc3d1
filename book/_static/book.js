const SMALLEST_SCALE = 0.7; // of a formula that is too wide: below this it could not be read

const inArticle = (selector) => [...document.querySelectorAll(`.bd-article :is(${selector})`)];
const overflows = (box) => box.scrollWidth > box.clientWidth + 1;

// Scale down each formula that is too wide for its line. What still overflows scrolls, says so, and can be
// reached from the keyboard. Widths are known only once MathJax has run.
function fitWideBoxes() {
  for (const box of inArticle(".scaled, .scrolls, .too-wide")) box.classList.remove("scaled", "scrolls", "too-wide");

  const tooWide = inArticle('mjx-container:not([display="true"])').filter((formula) => {
    const line = formula.closest("p, li, dd, figcaption, summary, td, th, .text_html");
    if (formula.closest(".epi-scroll")) return false; // it has a box already
    return line && formula.querySelector("mjx-math")?.offsetWidth > line.clientWidth;
  });
  for (const formula of tooWide) formula.classList.add("too-wide");

  const formulas = inArticle("div.math, .too-wide, .epi-scroll:has(mjx-container):not(:has(table))").filter(overflows);
  const scales = formulas.map((box) => (box.clientWidth - 4) / box.scrollWidth);
  formulas.forEach((box, index) => {
    box.style.setProperty("--scale", Math.max(scales[index], SMALLEST_SCALE));
    box.classList.add("scaled");
  });

  const boxes = inArticle("div.math, .too-wide, .epi-scroll, .text_html, .pst-scrollable-table-container");
  for (const box of boxes.filter(overflows)) {
    box.classList.add("scrolls");
    box.tabIndex = 0;
  }
}

// A browser may break a line after a formula, which would leave a comma to start the next one.
function keepPunctuation() {
  for (const formula of document.querySelectorAll(".bd-article span.math:not(:has(.too-wide))")) {
    const next = formula.nextSibling;
    if (!formula.offsetWidth || formula.offsetWidth > 220) continue; // a wide one needs the whole line
    if (next?.nodeType !== Node.TEXT_NODE || !/^[,.;:?)]/.test(next.data)) continue;
    const pair = document.createElement("span");
    pair.style.whiteSpace = "nowrap";
    next.splitText(1);
    formula.before(pair);
    pair.append(formula, next);
  }
}

// A link may lead to a card inside a fold.
function revealTarget() {
  const target = document.querySelector(":target");
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target?.scrollIntoView({ behavior: "instant" });
}

addEventListener("hashchange", revealTarget);
addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  await document.fonts.ready;
  fitWideBoxes();
  keepPunctuation();
  let frame;
  const fitSoon = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(fitWideBoxes);
  };
  addEventListener("resize", fitSoon);
  document.addEventListener("toggle", fitSoon, true);
  matchMedia("print").addEventListener("change", fitWideBoxes);
  // Typesetting moves everything below it, so go to the linked row again.
  revealTarget();
});

// The theme leaves its drawer open over the page when a link in it leads to a heading.
addEventListener("click", (event) => event.target.closest?.("a[href]")?.closest("dialog")?.close());

// A page is printed light, with its folds open.
addEventListener("beforeprint", () => {
  const settings = document.documentElement.dataset;
  const { theme } = settings;
  const folds = inArticle("details:not([open])");
  settings.theme = "light";
  for (const fold of folds) fold.open = true;
  const restore = () => {
    settings.theme = theme;
    for (const fold of folds) fold.open = false;
  };
  addEventListener("afterprint", restore, { once: true });
});

// The script beside the notebook saves it, with the address of this site. Over file:// nothing else could.
addEventListener("click", (event) => {
  const link = event.target.closest?.("a.download-notebook");
  if (!link) return;
  event.preventDefault();
  window.saveNotebook = (text) => {
    const href = URL.createObjectURL(new Blob([text], { type: "application/x-ipynb+json" }));
    Object.assign(document.createElement("a"), { href, download: link.download }).click();
  };
  const src = link.href.replace(/\.ipynb$/, ".js");
  document.head.append(Object.assign(document.createElement("script"), { src }));
});
