// Filters the tables that precede this script, and counts what each has left.
((root) => {
  const filters = root.querySelector(".epi-filters");
  const menus = [...filters.querySelectorAll("select")];
  const tables = [...root.querySelectorAll("table")];
  const update = () => {
    for (const table of tables) {
      const rows = [...table.tBodies[0].rows];
      for (const row of rows) row.hidden = menus.some((m) => m.value && m.value !== row.dataset[m.name]);
      const shown = rows.filter((row) => !row.hidden).length;
      table.caption.lastElementChild.textContent = shown;
      table.hidden = shown === 0;
    }
    const counts = tables.filter((table) => !table.hidden).map((table) => table.caption.textContent);
    filters.querySelector("output").textContent = counts.join(" · ") || "No claim matches.";
  };
  filters.addEventListener("change", update);
  window.addEventListener("pageshow", update); // going back restores the menus
  filters.style.display = "flex";
  update();
})(document.currentScript.parentElement);
