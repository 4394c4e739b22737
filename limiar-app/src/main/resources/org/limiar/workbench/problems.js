// Problems as a list, each with its hint, its line, and the mend where there is an obvious one.

import { button, h, prose } from "./dom.js";
import { capitalised, t } from "./words.js";

const MOST_LISTED = 100;

/**
 * @param {Bench.Problem[]} problems
 * @param {Bench.Page} page
 */
export function problemList(problems, page) {
  const item = (/** @type {Bench.Problem} */ problem) => {
    const isHere = problem.file === page.draft.path && problem.line > 0;
    return h(
      "li",
      { class: problem.severity },
      h("p", {}, h("b", {}, `${t(`web.severity.${problem.severity}`)} ${problem.code}`), " ", prose(capitalised(problem.message))),
      problem.hint && h("p", { class: "hint" }, prose(capitalised(problem.hint))),
      isHere && button(t("web.show_line", String(problem.line)), () => page.showLine(problem), { class: "link" }),
      !isHere && problem.line > 0 && h("small", {}, `${problem.file}:${problem.line}`),
      mendButton(problem, page.draft, "link"),
    );
  };
  return h("ul", { class: "problems" }, problems.slice(0, MOST_LISTED).map(item));
}

/**
 * @param {Bench.Problem} problem
 * @param {import("./draft.js").Draft} draft
 * @param {string} look
 */
export function mendButton(problem, draft, look) {
  const mended = problem.file === draft.path && problem.suggestion && mend(problem, draft.text);
  return mended && button(t("web.use", problem.suggestion ?? ""), () => draft.replace(mended), { class: look });
}

/**
 * The text with the suggestion in place of the word that the message quotes, if that word is still at its place.
 * @param {Bench.Problem} problem
 * @param {string} text
 */
function mend({ message, suggestion, line, column }, text) {
  const lines = text.split("\n");
  const characters = [...(lines[line - 1] ?? "")];
  const [before, after] = [characters.slice(0, column - 1).join(""), characters.slice(column - 1).join("")];
  const quoted = [...message.matchAll(/["`]([^"`]+)["`]/g)].map(([, word]) => word);
  const wrong = quoted.find((word) => after.startsWith(word) && !/^[\p{L}\p{N}_]/u.test(after.slice(word.length)));
  if (!suggestion || !wrong || column < 1) {
    return "";
  }
  lines[line - 1] = before + suggestion + after.slice(wrong.length);
  return lines.join("\n");
}
