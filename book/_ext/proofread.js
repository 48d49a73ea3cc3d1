// What is wrong with the loaded page, as a list of "kind: detail", and where its links lead.
async () => {
  await window.MathJax?.startup?.promise;
  // Folded parts are held to the same standard as the rest.
  const folded = [...document.querySelectorAll("article details:not([open])")];
  for (const part of folded) part.open = true;
  await document.fonts.ready;
  // The page answers the opened folds in the frame after next.
  for (let frame = 0; frame < 3; frame++) await new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20)));

  const faults = [];
  const all = (selector) => [...document.querySelectorAll(selector)];
  const note = (kind, detail) => faults.push(`${kind}: ${detail.trim().replace(/\s+/g, " ").slice(0, 160)}`);

  for (const error of all("mjx-merror")) note("formula", error.dataset.mjxError ?? error.textContent);
  for (const formula of all(".math")) {
    if (!formula.querySelector("mjx-container")) note("formula", formula.textContent);
  }
  // Raw TeX may be spread over several tags, so join the text of each block first.
  const blocks = new Map();
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (parentElement.closest("script, style, pre, code, textarea, noscript, mjx-container, .math")) continue;
    const block = parentElement.closest(":not(span, a, em, strong, b, i)");
    blocks.set(block, (blocks.get(block) ?? "") + data);
  }
  for (const text of blocks.values()) {
    const tex = text.match(/\\[a-zA-Z]{2,}.*|\\[([].*|\$\$.*|\$[^\s$]([^$]*[^\s$])?\$(?!\d).*/s);
    if (tex) note("formula", tex[0]);
  }

  for (const image of all("img")) {
    // Sphinx fills in a missing alt text with the file's name.
    if (!image.alt.trim() || /\.(png|svg|jpe?g|gif)$/.test(image.alt)) note("alt text", image.outerHTML);
    if (image.complete && !image.naturalWidth && image.src) note("image", image.outerHTML);
  }
  for (const svg of all("article svg:not(svg svg, button svg)")) {
    const named = svg.querySelector(":scope > title") || svg.closest("[aria-label], [aria-labelledby]");
    if (!named && !svg.closest('[aria-hidden="true"]')) note("alt text", svg.outerHTML);
  }

  // The theme clips the article, so the page's own width does not tell all.
  const width = document.documentElement.clientWidth;
  if (document.documentElement.scrollWidth > width) note("overflow", "the page scrolls sideways");
  const article = document.querySelector("article") ?? document.body;
  const visit = (element) => {
    const box = element.getBoundingClientRect();
    const { overflowX, display } = getComputedStyle(element);
    const spills = overflowX === "visible" && display !== "inline" ? element.scrollWidth : 0;
    if (overflowX !== "visible" && element !== article) return box.right > width + 1 ? element : null;
    const inner = [...element.children].map(visit).find(Boolean);
    return inner ?? (Math.max(box.right, box.left + spills) > width + 1 ? element : null);
  };
  const wide = visit(article);
  if (wide) note("overflow", `<${wide.localName}> in "${(wide.closest("p, li, div") ?? wide).textContent}"`);

  for (const formula of all("article mjx-container")) {
    let box = formula;
    while (box !== article && getComputedStyle(box).overflowX === "visible") box = box.parentElement;
    if (box.scrollWidth <= box.clientWidth + 1 || !formula.offsetWidth) continue;
    const [item] = window.MathJax?.startup?.document?.getMathItemsWithin(formula) ?? [];
    const source = item?.math ?? formula.textContent;
    // A formula that is typed into the text can be broken by hand, unless it is a matrix or in a table.
    const isTyped = !formula.closest(".cell_output, table") && !/matrix\}/.test(source);
    if (!box.classList.contains("scrolls")) note("cut off", source);
    else if (isTyped) note("wide formula", source);
  }

  for (const part of folded) part.open = false;
  return { faults, links: all("a[href]").map((link) => new URL(link.getAttribute("href"), location).href) };
}
