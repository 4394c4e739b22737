// Evaluated in a page: lists what a reader would see as broken.
(() => {
  const SLACK = 1.5;
  const flaws = [];
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
  const inside = (a, b) =>
    a.left > b.left - SLACK && a.right < b.right + SLACK && a.top > b.top - SLACK && a.bottom < b.bottom + SLACK;

  function labelFlaws(svg) {
    const edges = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")]
      .filter((text) => text.textContent.trim())
      .map((text) => ({ words: text.textContent, box: text.getBoundingClientRect() }));
    return labels.flatMap(({ words, box }, i) => [
      ...(inside(box, edges) ? [] : [`"${words}" is clipped`]),
      ...(/\b(NaN|undefined|null)\b/.test(words) ? [`"${words}" is no value`] : []),
      ...labels.slice(0, i).filter((other) => overlap(box, other.box)).map((other) => `"${words}" overlaps "${other.words}"`),
    ]);
  }

  function arrowFlaws(svg) {
    const obstacles = [...svg.querySelectorAll("[data-node] rect, [data-edge] text")].map((part) => part.getBBox());
    const within = ({ x, y }, box) =>
      x > box.x + SLACK && x < box.x + box.width - SLACK && y > box.y + SLACK && y < box.y + box.height - SLACK;
    return [...svg.querySelectorAll("[data-edge]")].flatMap((edge) => {
      const path = edge.querySelector("path");
      const length = path.getTotalLength();
      const points = Array.from({ length: 60 }, (_, i) => path.getPointAtLength((length * i) / 60));
      return points.some((point) => obstacles.some((box) => within(point, box)))
        ? [`arrow ${edge.dataset.edge} crosses a box or a label`]
        : [];
    });
  }

  // Axes and text are grey or black, so a chart with data has a colour or a marker in its plot.
  function isEmpty(svg) {
    const furniture = ["none", "transparent", "#fff", "#e6eaee", "#9aa5b0", "#1c2733", null];
    return ![...svg.querySelectorAll("path, polygon, circle")].some(
      (shape) => shape.getTotalLength() > 0 && ["fill", "stroke"].some((paint) => !furniture.includes(shape.getAttribute(paint))),
    );
  }

  for (const frame of document.querySelectorAll(".limiar .chart, .limiar .scroll:has(svg)")) {
    if (frame.checkVisibility()) {
      const svg = frame.querySelector("svg");
      const found = !svg || (frame.matches(".chart") && isEmpty(svg)) ? ["nothing is drawn"] : [...labelFlaws(svg), ...arrowFlaws(svg)];
      flaws.push(...found.map((flaw) => `${frame.closest("figure").dataset.file}: ${flaw}`));
    }
  }
  if (document.documentElement.scrollWidth > window.innerWidth) {
    flaws.push("the page is wider than the window");
  }
  return flaws;
})();
