// Makes a diagram's states, arrows and branches open their forms.

import { at, keysAt, textAt } from "./outline.js";

const PARTS = "[data-node], [data-edge]";
const TALLEST_ENLARGED = 320;

/**
 * @param {HTMLElement} frame
 * @param {import("./model.js").Page} page
 */
export function bindDiagrams(frame, page) {
  frame.querySelectorAll(".diagram:not(.vast)").forEach((svg) => svg.classList.toggle("small", Number(svg.getAttribute("height")) < TALLEST_ENLARGED));
  for (const part of /** @type {NodeListOf<SVGElement>} */ (frame.querySelectorAll(PARTS))) {
    const open = () => page.select(pathOf(part, page.draft.outline));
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
}

/**
 * @param {HTMLElement} frame
 * @param {import("./model.js").Page} page
 */
export function markSelection(frame, { selection, draft, left }) {
  const selected = left.current === "structure" ? selection.join("\n") : "";
  for (const part of frame.querySelectorAll(PARTS)) {
    part.classList.toggle("selected", selected !== "" && pathOf(part, draft.outline).join("\n") === selected);
  }
}

/**
 * An id holds names, with line breaks between them.
 * @param {Element} part
 * @param {Bench.Outline | null} outline
 * @returns {Bench.Path}
 */
function pathOf(part, outline) {
  const names = (part.getAttribute("data-node") ?? part.getAttribute("data-edge") ?? "").split("\n");
  if (part.closest("figure")?.dataset.file === "tree.svg") {
    return names[0] ? branchPath(names, outline) : [];
  }
  if (at(outline, ["transmission"])) {
    return part.hasAttribute("data-node") ? compartmentPath(names[0], outline) : flowPath(names, outline);
  }
  const state = ["markov", "states", names[0]];
  return names.length > 1 && at(outline, [...state, "to", names[1]]) ? [...state, "to", names[1]] : state;
}

/**
 * @param {string[]} names from the strategy on
 * @param {Bench.Outline | null} outline
 */
function branchPath([strategy, ...branches], outline) {
  const own = ["strategies", strategy, "tree"];
  const step = (/** @type {Bench.Path} */ node, /** @type {string} */ name) => [...node, at(outline, [...node, "choose"]) ? "choose" : "chance", name];
  return branches.length ? branches.reduce(step, at(outline, own) ? own : ["tree"]) : ["strategies", strategy];
}

/**
 * `S(age)` and its members are all `S`.
 * @param {string} name
 */
function family(name) {
  return name.replace(/\(.*/, "").trim();
}

/**
 * @param {string} name
 * @param {Bench.Outline | null} outline
 */
function compartmentPath(name, outline) {
  const parent = ["transmission", "compartments"];
  return [...parent, keysAt(outline, parent).find((key) => family(key) === family(name)) ?? name];
}

/**
 * The one flow between these ends; with several, the list of all.
 * @param {string[]} ends
 * @param {Bench.Outline | null} outline
 */
function flowPath(ends, outline) {
  const flows = keysAt(outline, ["transmission", "flows"]).map((place) => ["transmission", "flows", place]);
  const found = flows.filter((flow) => ["from", "to"].every((end, i) => family(textAt(outline, [...flow, end])) === family(ends[i] ?? "")));
  return found.length === 1 ? found[0] : [];
}
