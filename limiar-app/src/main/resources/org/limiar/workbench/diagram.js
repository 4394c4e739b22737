// Makes the nodes and arrows of a diagram open their forms.

import { kindsIn } from "./kinds.js";

/** In pixels. A diagram that is less tall than this may be drawn larger than its own size. */
const TALLEST_ENLARGED = 320;

/**
 * @param {HTMLElement} frame
 * @param {Bench.Page} page
 */
export function bindDiagrams(frame, page) {
  const outline = page.draft.outline ?? page.draft.saved.outline;
  const selected = page.left.current === "structure" ? page.selection.join("\n") : "";
  frame.querySelectorAll(".diagram:not(.vast)").forEach((svg) => svg.classList.toggle("small", Number(svg.getAttribute("height")) < TALLEST_ENLARGED));
  for (const diagram of kindsIn(outline).flatMap((kind) => kind.diagram ?? [])) {
    for (const part of /** @type {NodeListOf<SVGElement>} */ (frame.querySelectorAll(`[data-file="${diagram.id}.svg"] :is([data-node], [data-edge])`))) {
      const { node, edge = "" } = part.dataset;
      const path = node === undefined ? (diagram.arrow?.(outline, edge.split("\n")) ?? []) : diagram.node(outline, node.split("\n"));
      part.classList.toggle("selected", selected !== "" && path.join("\n") === selected);
      makeButton(part, () => page.select(path));
    }
  }
}

/**
 * @param {SVGElement} part
 * @param {() => void} open
 */
function makeButton(part, open) {
  part.setAttribute("tabindex", "0");
  part.setAttribute("role", "button");
  part.setAttribute("aria-label", part.querySelector("title")?.textContent || (part.closest("[aria-label]")?.ariaLabel ?? ""));
  part.onclick = open;
  part.onkeydown = (event) => {
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      open();
    }
  };
}
