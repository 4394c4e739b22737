// The model's parameters, each as a field with a slider.

import { button, control, h, iconButton, update } from "./dom.js";
import { Form } from "./form.js";
import { at, keysAt, said, summary, textAt } from "./outline.js";
import { notation, scaleOf, tidy } from "./slider.js";
import { figure, folded, numberOf, shown, t, written } from "./words.js";

const FEWEST_TO_SEARCH = 9;
const MOST_SHOWN = 150;

/** A base value this many standard deviations from its distribution's mean deserves a word. */
const OFF_CENTRE = 0.25;

/** @param {Bench.Input | undefined} input */
export function isOffCentre(input) {
  return Boolean(input && input.mean !== null && input.sd !== null && Math.abs(input.value - input.mean) > OFF_CENTRE * input.sd);
}

export class InputsPanel {
  #search = "";
  /** @type {Map<string, import("./slider.js").Scale & {range: string}>} Kept, so that a span does not follow its own slider. */
  #scales = new Map();
  /** @type {Map<string, string>} Values on their way to the draft. */
  #dragged = new Map();

  /**
   * @param {import("./model.js").Page} page
   * @param {HTMLElement} element
   */
  constructor(page, element) {
    this.page = page;
    this.element = element;
  }

  render() {
    const form = new Form(this.page);
    if (!form.outline) {
      update(this.element, form.unreadable());
      return;
    }
    const names = keysAt(form.outline, ["parameters"]);
    const found = names.filter((name) => folded(`${name} ${said(form.outline, form.at(["parameters", name, "label"]))}`).includes(folded(this.#search)));
    const search = (/** @type {Event} */ event) => [(this.#search = control(event).value), this.render()];
    update(
      this.element,
      (names.length >= FEWEST_TO_SEARCH || this.#search) &&
        h("input", { type: "search", "data-key": "search", "data-free": true, placeholder: t("web.find_input"), "aria-label": t("web.find_input"), oninput: search }),
      found.slice(0, MOST_SHOWN).map((name) => this.#card(form, name)),
      found.length > MOST_SHOWN && h("p", { class: "empty" }, t("web.more_inputs", found.length - MOST_SHOWN)),
      found.length === 0 && h("p", { class: "empty" }, t(names.length ? "web.no_match" : "web.no_inputs")),
      form.adder(["parameters"], t("form.add.parameters"), { value: "0", assumed: "true" }),
    );
  }

  /**
   * @param {Form} form
   * @param {string} name
   */
  #card(form, name) {
    const path = ["parameters", name];
    const valuePath = [...path, "value"];
    const [label, unit, source] = ["label", "unit", "source"].map((key) => said(form.outline, form.at([...path, key])));
    const title = label || said(form.outline, name);
    const input = this.page.preview.result?.inputs[name];
    const text = this.#dragged.get(name) ?? form.at(valuePath);
    const { outline: saved } = this.page.draft.saved;
    const original = textAt(saved, valuePath);
    const changed = Boolean(at(saved, path)) && text !== original;
    const isFormula = text !== "" && Number.isNaN(numberOf(text));
    const assumed = form.at([...path, "assumed"]) === "true";
    const reset = () => this.page.draft.edit([original ? { op: "set", path: valuePath, value: original } : { op: "remove", path: valuePath }]);
    return h(
      "div",
      { class: `input${changed ? " changed" : ""}${isFormula ? " formula" : ""}`, "data-key": name, role: "group", "aria-label": title },
      h(
        "label",
        {},
        h("span", { class: "grow", title: name }, title),
        h("span", { class: "with-unit" }, form.control(valuePath, { value: shown(text || (input ? String(Number(input.value.toPrecision(6))) : "")), "aria-label": title }), unit && h("span", { title: unit }, unit)),
      ),
      input && (!isFormula || input.low !== null) && this.#slider(form, name, title, input, text),
      h(
        "div",
        { class: "about" },
        isFormula && input && h("span", { class: "worked" }, `= ${figure(input.value)}`),
        assumed && h("span", { class: "tag warm" }, t("web.assumed")),
        h("span", { class: "grow", title: source }, source || (assumed ? "" : t("web.no_source"))),
        changed && iconButton("undo", t("web.reset", title), reset),
        iconButton("edit", t("web.edit", title), () => this.page.select(path)),
      ),
      changed && isOffCentre(input) && this.#offCentre(form, path, text),
    );
  }

  /**
   * @param {Form} form
   * @param {string} name
   * @param {string} title
   * @param {Bench.Input} input
   * @param {string} text
   */
  #slider(form, name, title, input, text) {
    const value = Number.isNaN(numberOf(text)) ? input.value : numberOf(text);
    const range = summary(at(form.outline, ["parameters", name, "range"]));
    let scale = this.#scales.get(name);
    if (!scale || scale.range !== range || value < scale.min || value > scale.max) {
      scale = { ...scaleOf({ ...input, value }, text), range };
      // Until the result has caught up, its range may be that of an earlier text.
      if (this.page.preview.judged === this.page.draft.text && !this.page.preview.isStale) {
        this.#scales.set(name, scale);
      }
    }
    const { min, max, step } = scale;
    const percent = text.endsWith("%");
    const end = (/** @type {number} */ limit) => h("small", {}, percent ? `${figure(tidy(100 * limit))}%` : figure(limit));
    const oninput = (/** @type {Event} */ event) => this.#drag(name, written(shown(notation(control(event).valueAsNumber, percent))));
    const slider = h("input", { type: "range", min, max, step, value, "aria-label": title, "aria-valuetext": shown(text) || undefined, oninput });
    return h("div", { class: "slider" }, end(min), slider, end(max));
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  async #drag(name, value) {
    this.#dragged.set(name, value);
    await this.page.draft.edit([{ op: "set", path: ["parameters", name, "value"], value }], `slider ${name}`);
    if (this.#dragged.get(name) === value) {
      this.#dragged.delete(name);
    }
  }

  /**
   * A slider moves the base case only, which the user should not learn from a PSA that disagrees with it.
   * @param {Form} form
   * @param {Bench.Path} path
   * @param {string} text
   */
  #offCentre(form, path, text) {
    const distribution = form.at([...path, "distribution"]);
    const centred = distribution.replace(/\bmean\s*=\s*[\d.e%+-]+(?=\s*(,\s*[a-z]|\)))/, () => `mean=${text}`);
    const centre = () => this.page.draft.edit([{ op: "set", path: [...path, "distribution"], value: centred }]);
    return h(
      "small",
      { class: "caution" },
      t("web.off_centre", this.page.preview.result?.inputs[path[1]].mean ?? NaN),
      " ",
      centred !== distribution && button(t("web.centre"), centre, { class: "link" }),
    );
  }
}
