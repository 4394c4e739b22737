// An analysis's options as fields. A field left empty keeps the file's value, or else the default.

import { control, h, prose } from "./dom.js";
import { at, keysAt, said, summary, textAt } from "./outline.js";
import { capitalised, setup, t, written } from "./words.js";

/** Whether an option takes a value for each strategy, and so gets a field for each. */
const isByStrategy = (/** @type {Bench.Option} */ { shape, section }) => shape === "named" && section === "strategies";

/** Whether an option names one of the model's parts, and so gets a list to choose from. */
const isChosen = (/** @type {Bench.Option} */ { shape, section }) => shape !== "named" && section !== "";

/** @typedef {{option: Bench.Option, slot: string, label: string, inFile: string}} Entry One field; `slot` is its key in `typed`. */

export class Options {
  /**
   * @param {import("./analysis.js").Choice} choice
   * @param {Record<string, string>} typed the text of each field, which the fields write to
   * @param {Bench.Outline | null} outline
   */
  constructor({ name, kind }, typed, outline) {
    this.kind = kind;
    this.typed = typed;
    this.outline = outline;
    this.inFile = at(outline, ["analyses", name]);
  }

  fields() {
    const { options, main_options: names } = this.kind;
    /** @type {(some: Bench.Option[], explained: boolean) => Node[]} */
    const fields = (some, explained) => some.flatMap((option) => this.#entries(option)).map((entry) => this.#field(entry, explained));
    return {
      main: fields(names.flatMap((name) => options.filter(({ key }) => key === name)), false),
      others: fields(options.filter(({ key }) => !names.includes(key)), true),
    };
  }

  /** What was typed, as a model file would hold it. Where several fields make one option, the empty ones keep the file's values. Throws if a number is ambiguous. */
  values() {
    /** @type {Record<string, Bench.Value>} */
    const values = {};
    for (const option of this.kind.options) {
      const entries = this.#entries(option);
      const texts = entries.map(({ slot }) => this.typed[slot]?.trim() ?? "");
      const value = (/** @type {number} */ i) => (texts[i] ? valueOf(texts[i], "value") : fromFile(entries[i].inFile));
      if (!texts.some(Boolean)) {
        continue;
      } else if (this.#isByInput(option)) {
        const chosen = [...texts.keys()].filter((i) => i % 2 === 0 && (texts[i] || entries[i].inFile));
        values[option.key] = Object.fromEntries(chosen.map((i) => [texts[i] || entries[i].inFile, texts[i] && !texts[i + 1] ? "" : value(i + 1)]));
      } else if (isByStrategy(option)) {
        values[option.key] = Object.fromEntries(entries.map(({ slot }, i) => [slot.split("\n")[1], value(i)]).filter(([, shares]) => shares !== ""));
      } else {
        values[option.key] = isChosen(option) ? texts[0] : valueOf(texts[0], option.shape);
      }
    }
    return values;
  }

  /**
   * Whether an option gets two fields for each varied input: its name and its values.
   * @param {Bench.Option} option
   */
  #isByInput({ key, section }) {
    return this.kind.varied_inputs > 0 && section === "parameters" && this.kind.main_options.includes(key);
  }

  /**
   * @param {Bench.Option} option
   * @returns {Entry[]}
   */
  #entries(option) {
    const { key } = option;
    const given = at(this.inFile, [key]);
    if (this.#isByInput(option)) {
      const names = given?.items?.map(summary) ?? given?.entries?.map(([name]) => name) ?? [summary(given)];
      return Array.from({ length: this.kind.varied_inputs }, (_, i) => (i ? `${key}${i + 1}` : key)).flatMap((slot, i) => [
        { option: { ...option, shape: "value" }, slot, label: t(`web.option.${slot}`), inFile: names[i] ?? "" },
        { option: { ...option, key: "values" }, slot: `${slot}_values`, label: t(`web.option.${slot}_values`), inFile: summary(given?.entries?.[i]?.[1]) },
      ]);
    }
    if (isByStrategy(option)) {
      const rivals = keysAt(this.outline, ["strategies"]).slice(1);
      return rivals.map((name) => ({ option, slot: `${key}\n${name}`, label: t(`web.option.${key}`, said(this.outline, name)), inFile: summary(at(given, [name])) }));
    }
    return [{ option, slot: key, label: setup.messages[`web.option.${key}`] ?? capitalised(key.replaceAll("_", " ")), inFile: summary(given) }];
  }

  /**
   * @param {Entry} entry
   * @param {boolean} explained whether the help is written out, or only a tooltip
   */
  #field({ option, slot, label, inFile }, explained) {
    const { typed, outline } = this;
    const { key, shape, help, section } = option;
    const oninput = (/** @type {Event} */ event) => (typed[slot] = shape === "flag" ? String(control(event).checked) : control(event).value);
    const note = explained && h("small", {}, prose(help));
    if (shape === "flag") {
      return h("div", { class: "field" }, h("label", { class: "flag" }, h("input", { type: "checkbox", checked: (typed[slot] ?? inFile) === "true", oninput }), label), note);
    }
    const titled = (/** @type {string} */ name) => said(outline, textAt(outline, [section, name, "label"]) || name);
    const names = keysAt(outline, [section]).map((name) => h("option", { value: name, selected: name === typed[slot] }, titled(name)));
    const input = isChosen(option)
      ? h("select", { oninput }, h("option", { value: "" }, inFile ? titled(inFile) : t(section === "strategies" || explained ? "web.default" : "web.choose")), names)
      : h("input", { value: typed[slot] ?? "", placeholder: inFile || (setup.messages[`web.example.${key}`] ?? t("web.default")), oninput });
    return h("div", { class: "field", title: explained ? undefined : help }, h("label", {}, h("span", {}, label), input), note);
  }
}

/** @param {string} text as `summary` writes it */
function fromFile(text) {
  return /^\[(.*)\]$/.exec(text)?.[1].split("; ") ?? text;
}

/**
 * Items are separated by semicolons, or stand in brackets; `name = value` items make a mapping.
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
