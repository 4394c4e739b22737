// Saves figures and tables as files, and fits tables to the paper for printing.

const PAPER_WIDTH = 668;
const PAPER_ZOOM = 0.88;

/**
 * Saves the figure whose button was pressed.
 * @param {MouseEvent} event
 */
export function saveFigure({ target }) {
  const figure = target instanceof Element ? target.closest(".limiar .save")?.closest("figure") : null;
  if (!figure) {
    return;
  }
  const svg = figure.querySelector("svg");
  const content = svg
    ? new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" })
    : new Blob([figure.dataset.csv ?? ""], { type: "text/csv" });
  const link = document.createElement("a");
  link.download = figure.dataset.file ?? "";
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Paper does not scroll, so a table that cannot wrap to its width is scaled down. */
export function fitTablesToPaper() {
  for (const table of document.querySelectorAll("table")) {
    if (table.closest(".limiar")) {
      Object.assign(table.style, { width: "min-content", zoom: "1" });
      table.style.setProperty("--fit", String(Math.min(PAPER_ZOOM, PAPER_WIDTH / (table.offsetWidth * 1.02))));
      Object.assign(table.style, { width: "", zoom: "" });
    }
  }
}
