// An analysis's options as fields. A field left empty keeps the file's value, or else the default.

import { control, h, prose } from "./dom.js";
import { at, keysAt, said, summary, textAt } from "./outline.js";
import { capitalised, setup, t, written } from "./words.js";

const VARIED = ["vary", "vary2"];

/** Whether an option takes a value for each strategy, and so gets a field for each. */
const isByStrategy = (/** @type {Bench.Option} */ { shape, section }) => shape === "named" && section === "strategies";

/** Whether an option names one of the model's parts, and so gets a list to choose from. */
const isChosen = (/** @type {Bench.Option} */ { shape, section }) => shape !== "named" && section !== "";

/** @typedef {{option: Bench.Option, slot: string, label: string, inFile: string}} Entry One field; `slot` is where its text goes. */

/**
 * @param {Bench.Analysis} kind
 * @param {Record<string, string>} typed which the fields write to
 * @param {Bench.Outline | null} outline
 * @param {Bench.Path} path of the analysis in the file
 */
export function optionFields(kind, typed, outline, path) {
  const names = kind.main_options;
  /** @type {(options: Bench.Option[], explained: boolean) => Node[]} */
  const fields = (options, explained) => options.flatMap((option) => entries(kind, option, outline, path)).map((entry) => field(entry, typed, outline, explained));
  return {
    main: fields(names.flatMap((name) => kind.options.filter(({ key }) => key === name)), false),
    others: fields(kind.options.filter(({ key }) => !names.includes(key)), true),
  };
}

/**
 * @param {Bench.Analysis} kind
 * @param {Bench.Option} option
 * @param {Bench.Outline | null} outline
 * @param {Bench.Path} path
 * @returns {Entry[]}
 */
function entries(kind, option, outline, path) {
  const { key } = option;
  const given = at(outline, [...path, key]);
  if (key === "vary") {
    const names = given?.items?.map(summary) ?? given?.entries?.map(([name]) => name) ?? [summary(given)];
    return VARIED.slice(0, kind.name === "two-way" ? 2 : 1).flatMap((slot, i) => [
      { option: { ...option, shape: "value" }, slot, label: t(`web.option.${slot}`), inFile: names[i] ?? "" },
      { option: { ...option, key: "values" }, slot: `${slot}_values`, label: t(`web.option.${slot}_values`), inFile: summary(given?.entries?.[i]?.[1]) },
    ]);
  }
  if (isByStrategy(option)) {
    const rivals = keysAt(outline, ["strategies"]).slice(1);
    return rivals.map((name) => ({ option, slot: `${key}\n${name}`, label: t(`web.option.${key}`, said(outline, name)), inFile: summary(at(given, [name])) }));
  }
  return [{ option, slot: key, label: setup.messages[`web.option.${key}`] ?? capitalised(key.replaceAll("_", " ")), inFile: summary(given) }];
}

/**
 * @param {Entry} entry
 * @param {Record<string, string>} typed
 * @param {Bench.Outline | null} outline
 * @param {boolean} explained whether the help is written out, or only a tooltip
 */
function field({ option, slot, label, inFile }, typed, outline, explained) {
  const { key, shape, help, section } = option;
  const oninput = (/** @type {Event} */ event) => (typed[slot] = shape === "flag" ? String(control(event).checked) : control(event).value);
  const note = explained && h("small", {}, prose(help));
  if (shape === "flag") {
    return h("div", { class: "field" }, h("label", { class: "flag" }, h("input", { type: "checkbox", checked: (typed[slot] ?? inFile) === "true", oninput }), label), note);
  }
  const titled = (/** @type {string} */ name) => said(outline, textAt(outline, [section, name, "label"]) || name);
  const names = keysAt(outline, [section]).map((name) => h("option", { value: name, selected: name === typed[slot] }, titled(name)));
  const input = isChosen(option)
    ? h("select", { oninput }, h("option", { value: "" }, inFile ? titled(inFile) : t(key === "strategy" || explained ? "web.default" : "web.choose")), names)
    : h("input", { value: typed[slot] ?? "", placeholder: inFile || (setup.messages[`web.example.${key}`] ?? t("web.default")), oninput });
  return h("div", { class: "field", title: explained ? undefined : help }, h("label", {}, h("span", {}, label), input), note);
}

/**
 * What was typed, as a model file would hold it; a field that was left alone adds what the file says, where the two
 * make one option. Throws where a number can be read in two ways.
 * @param {Bench.Analysis} kind
 * @param {Record<string, string>} typed
 * @param {Bench.Outline | null} outline
 * @param {Bench.Path} path
 * @returns {Record<string, Bench.Value>}
 */
export function optionValues(kind, typed, outline, path) {
  /** @type {Record<string, Bench.Value>} */
  const values = {};
  for (const option of kind.options) {
    const parts = entries(kind, option, outline, path);
    const texts = parts.map(({ slot }) => typed[slot]?.trim() ?? "");
    const value = (/** @type {number} */ i) => (texts[i] ? valueOf(texts[i], "value") : fromFile(parts[i].inFile));
    if (!texts.some(Boolean)) {
      continue;
    } else if (option.key === "vary") {
      const chosen = [0, 2].filter((i) => texts[i] || parts[i]?.inFile);
      values.vary = Object.fromEntries(chosen.map((i) => [texts[i] || parts[i].inFile, texts[i] && !texts[i + 1] ? "" : value(i + 1)]));
    } else if (isByStrategy(option)) {
      values[option.key] = Object.fromEntries(parts.map(({ slot }, i) => [slot.split("\n")[1], value(i)]).filter(([, shares]) => shares !== ""));
    } else {
      values[option.key] = isChosen(option) ? texts[0] : valueOf(texts[0], option.shape);
    }
  }
  return values;
}

/** @param {string} text as `summary` writes it */
function fromFile(text) {
  return /^\[(.*)\]$/.exec(text)?.[1].split("; ") ?? text;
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
