// An analysis's options as fields. A field left empty keeps the file's value, or else the default.

import { control, h } from "./dom.js";
import { at, keysAt, summary, textAt } from "./outline.js";
import { capitalised, setup, t, written } from "./words.js";

/** @type {Record<string, string[]>} The options that stand beside the Run button. */
const MAIN = {
  psa: ["draws", "seed"],
  voi: ["draws", "years"],
  tornado: ["strategy", "range"],
  threshold: ["parameter", "strategy"],
  sweep: ["vary"],
  "two-way": ["vary"],
};

/** @type {Record<string, string>} Options that name one of the model's things, with the section that lists them. */
const SECTIONS = { parameter: "parameters", strategy: "strategies", against: "strategies", vary: "parameters" };

/**
 * @param {Bench.Kind} kind
 * @param {Record<string, string>} typed which the fields write to
 * @param {Bench.Outline | null} outline
 * @param {Bench.Path} path of the analysis in the file
 */
export function optionFields(kind, typed, outline, path) {
  /**
   * @param {Bench.Option} option
   * @param {boolean} explained
   */
  const field = ({ key, shape, help }, explained, slot = key, inFile = summary(at(outline, [...path, key]))) => {
    const label = setup.messages[`web.option.${slot}`] ?? capitalised(key.replaceAll("_", " "));
    const oninput = (/** @type {Event} */ event) => (typed[slot] = shape === "flag" ? String(control(event).checked) : control(event).value);
    const note = explained && h("small", {}, help);
    if (shape === "flag") {
      return h("div", { class: "field" }, h("label", { class: "flag" }, h("input", { type: "checkbox", checked: (typed[slot] ?? inFile) === "true", oninput }), label), note);
    }
    const titled = (/** @type {string} */ name) => textAt(outline, [SECTIONS[key], name, "label"]) || name;
    const names = keysAt(outline, [SECTIONS[key]]).map((name) => h("option", { value: name, selected: name === typed[slot] }, titled(name)));
    const input = Object.hasOwn(SECTIONS, key)
      ? h("select", { oninput }, h("option", { value: "" }, inFile ? titled(inFile) : t(key === "strategy" || explained ? "web.default" : "web.choose")), names)
      : h("input", { value: typed[slot] ?? "", placeholder: inFile || t("web.default"), oninput });
    return h("div", { class: "field", title: explained ? undefined : help }, h("label", {}, h("span", {}, label), input), note);
  };
  /** @param {Bench.Option} option */
  const varied = (option) => {
    const given = at(outline, [...path, "vary"]);
    const names = given?.items?.map(summary) ?? given?.entries?.map(([name]) => name) ?? [summary(given)];
    return ["vary", "vary2"].slice(0, kind.name === "two-way" ? 2 : 1).map((slot, i) => [
      field(option, false, slot, names[i] ?? ""),
      field({ ...option, key: "values" }, false, `${slot}_values`, summary(given?.entries?.[i]?.[1])),
    ]);
  };
  const main = MAIN[kind.name] ?? [];
  return {
    main: main.flatMap((key) => kind.options.filter((option) => option.key === key)).map((option) => (option.key === "vary" ? varied(option) : field(option, false))),
    others: kind.options.filter(({ key }) => !main.includes(key)).map((option) => field(option, true)),
  };
}

/**
 * What was typed, as a model file would hold it. Throws where a number can be read in two ways.
 * @param {Bench.Kind} kind
 * @param {Record<string, string>} typed
 * @returns {Record<string, Bench.Value>}
 */
export function optionValues(kind, typed) {
  const given = kind.options.filter(({ key }) => typed[key]?.trim());
  return Object.fromEntries(given.map(({ key, shape }) => [key, key === "vary" ? varyValue(typed) : Object.hasOwn(SECTIONS, key) ? typed[key] : valueOf(typed[key], shape)]));
}

/** @param {Record<string, string>} typed */
function varyValue(typed) {
  const slots = ["vary", "vary2"].filter((slot) => typed[slot]);
  return Object.fromEntries(slots.map((slot) => [typed[slot], valueOf(typed[`${slot}_values`] ?? "", "value")]));
}

/**
 * Items are parted by semicolons, or stand in brackets; `name = value` items make a mapping.
 * @param {string} text
 * @param {Bench.Option["shape"]} shape
 * @returns {Bench.Value}
 */
function valueOf(text, shape) {
  const bracketed = /^\s*\[(.*)\]\s*$/.exec(text)?.[1];
  const items = (bracketed ?? text).split(bracketed === undefined || bracketed.includes(";") ? ";" : /,(?!\d)/).filter((item) => item.trim());
  if (shape === "named") {
    const pairs = items.map((item) => /^([^=]*)=?(.*)$/s.exec(item) ?? []);
    return Object.fromEntries(pairs.map(([, name = "", value = ""]) => [name.trim(), valueOf(value, "value")]));
  }
  return items.length > 1 || bracketed !== undefined ? items.map(written) : written(text);
}
