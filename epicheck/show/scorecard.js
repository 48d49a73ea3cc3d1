// Filters the table that precedes this script.
((root) => {
  const filters = root.querySelector(".epi-filters");
  const menus = [...filters.querySelectorAll("select")];
  const rows = [...root.querySelectorAll("tbody tr")];
  const update = () => {
    for (const row of rows) row.hidden = menus.some((m) => m.value && m.value !== row.dataset[m.name]);
    const shown = rows.filter((row) => !row.hidden).length;
    filters.querySelector("output").textContent = `${shown} of ${rows.length} claims`;
  };
  filters.addEventListener("change", update);
  window.addEventListener("pageshow", update); // going back restores the menus
  filters.style.display = "flex";
  update();
})(document.currentScript.parentElement);
