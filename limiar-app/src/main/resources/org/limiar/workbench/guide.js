// The guided form: a few answers become an ordinary model file.

import { createAndOpen } from "./api.js";
import { h, icon } from "./dom.js";
import { siteHeader } from "./header.js";
import { complain } from "./notices.js";
import { tabnetPicker } from "./tabnet.js";
import { numberOf, setup, shown, t, written } from "./words.js";

const ANSWERS_KEY = "limiar.answers";
const PLACE = ["population", "incidence", "severe_share"];
const VACCINE = ["efficacy", "coverage", "dose_price", "doses"];

export function showGuide() {
  document.title = `${t("guide.heading")} · Limiar`;
  const others = setup.questions.map(({ key }) => key).filter((key) => ![...PLACE, ...VACCINE].includes(key));
  const form = h(
    "form",
    { novalidate: true, onsubmit: submit, oninput: remember },
    step(1, "place", [
      tabnetPicker(fill),
      h("div", { class: "grid two" }, field("disease", ""), field("place", "")),
      h("div", { class: "grid" }, PLACE.map(numberField)),
    ]),
    step(2, "vaccine", h("div", { class: "grid two" }, VACCINE.map(numberField))),
    step(3, "others", h("div", { class: "grid" }, others.map(numberField))),
    h("div", { class: "finish" }, h("p", {}, t("guide.writes")), h("button", { class: "button primary large" }, t("guide.submit"), icon("arrow"))),
  );
  document.body.replaceChildren(
    siteHeader(),
    h("main", { class: "sheet guide" }, h("h1", {}, t("guide.heading")), h("p", { class: "lead" }, t("guide.lead")), form),
  );
  for (const [key, [value, source]] of Object.entries(JSON.parse(sessionStorage.getItem(ANSWERS_KEY) ?? "{}"))) {
    fill(key, value, source);
  }
}

/**
 * @param {number} number
 * @param {string} name
 * @param {Bench.Child} content
 */
function step(number, name, content) {
  const head = h("div", {}, h("span", { class: "number" }, String(number)), h("h2", {}, t(`guide.step.${name}`)), h("p", {}, t(`guide.step.${name}.note`)));
  return h("section", { class: "step" }, head, h("div", {}, content));
}

/** @param {string} key */
function numberField(key) {
  const assumption = setup.questions.find((question) => question.key === key)?.assumption ?? "";
  const placeholder = assumption && t("guide.assumed", shown(assumption));
  return field(key, t(`guide.${key}.unit`), { inputmode: "decimal", required: !assumption, placeholder });
}

/**
 * @param {string} key
 * @param {string} unit
 * @param {Record<string, unknown>} attributes
 */
function field(key, unit, attributes = { placeholder: t("guide.optional") }) {
  const input = h("input", { id: key, "data-answer": true, autocomplete: "off", "aria-describedby": `${key}-unit ${key}-note`, ...attributes });
  input.oninput = () => fill(key, input.value, "");
  return h(
    "div",
    { class: "field" },
    h("label", { for: key }, t(`guide.${key}.label`)),
    h("div", { class: "with-unit" }, input, h("span", { id: `${key}-unit` }, unit)),
    h("small", { id: `${key}-note` }, setup.messages[`guide.${key}.help`]),
  );
}

/** @param {string} key */
function inputOf(key) {
  return /** @type {HTMLInputElement} */ (document.getElementById(key));
}

/**
 * @param {string} key
 * @param {string} value
 * @param {string} source empty for what the user typed
 */
function fill(key, value, source) {
  Object.assign(inputOf(key), inputOf(key).value === value ? {} : { value }).dataset.source = source;
  mark(key, "");
  remember();
}

/**
 * @param {string} key
 * @param {string} error
 */
function mark(key, error) {
  inputOf(key).setAttribute("aria-invalid", String(Boolean(error)));
  const note = /** @type {HTMLElement} */ (document.getElementById(`${key}-note`));
  note.textContent = error || inputOf(key).dataset.source || (setup.messages[`guide.${key}.help`] ?? "");
  note.className = error ? "error" : "";
}

function remember() {
  const inputs = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("[data-answer]")]);
  sessionStorage.setItem(ANSWERS_KEY, JSON.stringify(Object.fromEntries(inputs.map((input) => [input.id, [input.value, input.dataset.source ?? ""]]))));
}

/**
 * The answer as a plain number, or empty where it is left to the assumption. Throws what is wrong with it.
 * @param {Bench.Question} question
 */
function answer({ key, assumption, least, most }) {
  const typed = written(inputOf(key).value);
  const text = t(`guide.${key}.unit`).startsWith("%") ? typed.replace(/%$/, "") : typed;
  const value = text.endsWith("%") ? NaN : numberOf(text);
  if (!(value >= least && value <= most) && (text || !assumption)) {
    throw new Error(Number.isNaN(value) ? t("guide.need_number") : t("guide.between", least, most));
  }
  return text;
}

/** @param {Event} event */
function submit(event) {
  event.preventDefault();
  /** @type {Record<string, string>} */
  const sources = {};
  /** @type {Record<string, unknown>} */
  const vaccine = { disease: inputOf("disease").value, place: inputOf("place").value, sources };
  for (const question of setup.questions) {
    try {
      vaccine[question.key] = answer(question) || undefined;
      sources[question.key] = inputOf(question.key).dataset.source ?? "";
    } catch (error) {
      mark(question.key, /** @type {Error} */ (error).message);
    }
  }
  const wrong = document.querySelector("[aria-invalid=true]");
  if (wrong instanceof HTMLElement) {
    wrong.focus();
  } else {
    createAndOpen({ vaccine }).catch(complain);
  }
}
