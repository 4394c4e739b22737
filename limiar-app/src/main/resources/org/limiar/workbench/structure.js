// The model's parts as lists, or the form of the part that is selected.

import { store } from "./api.js";
import { button, control, h, icon } from "./dom.js";
import { Form, group } from "./form.js";
import { definedNames } from "./format.js";
import { complain } from "./notices.js";
import { at, summary } from "./outline.js";
import { branches, flowTitle, partAt } from "./parts.js";
import { DATA_FILES } from "./tabnet.js";
import { folded, t } from "./words.js";

const FLOWS = ["transmission", "flows"];

/** @param {import("./model.js").Page} page */
export function structurePanel(page) {
  const form = new Form(page);
  if (!form.outline) {
    return form.unreadable();
  }
  const names = h("datalist", { id: "names", "data-key": "names" }, [...definedNames(form.outline), "rest"].map((value) => h("option", { value })));
  const isOpen = page.selection.length > 0 && (page.selection[0] === "settings" || form.has(page.selection));
  return [isOpen ? inspector(form, page.selection) : h("div", { "data-key": "lists" }, lists(form)), names];
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function inspector(form, path) {
  const { page } = form;
  const { kind, title, fields, above = [], removable = true } = partAt(form, path);
  const back = () => {
    page.select(above);
    if (path[0] === "parameters") {
      page.left.choose("inputs");
      page.left.buttons.inputs.focus();
    }
  };
  const node = at(form.outline, path);
  return h(
    "div",
    { class: "inspector", "data-key": kind },
    button([icon("back"), t("form.back")], back, { class: "button bare back" }),
    h("h2", { tabindex: -1 }, h("small", {}, t(`form.kind.${kind}`)), title),
    fields,
    h(
      "div",
      { class: "actions" },
      node && button(t("form.in_code"), () => page.showLine(node)),
      removable && button(t("form.remove_this"), () => form.remove(path, title, back), { class: "button danger" }),
    ),
  );
}

/** @param {Form} form */
function lists(form) {
  /**
   * @param {Bench.Path} path
   * @param {Bench.Value} start
   * @param {(item: Bench.Path) => string} note
   */
  const list = (path, start, note = (item) => summary(at(form.outline, item))) => {
    const key = path[path.length - 1];
    return group(key, [form.keys(path).map((name) => form.link([...path, name], name, note([...path, name]))), form.adder(path, t(`form.add.${key}`), start)], path);
  };
  const label = (/** @type {Bench.Path} */ item) => form.at([...item, "label"]);
  const moves = (/** @type {Bench.Path} */ state) => {
    const targets = form.keys([...state, "to"]).filter((name) => name !== state[2]);
    return targets.length ? `→ ${targets.join(", ")}` : t("form.absorbing");
  };
  return [
    form.has(["tree"]) && branches(form, ["tree"]),
    form.has(["markov"]) && list(["markov", "states"], {}, moves),
    form.has(["transmission"]) && [list(["transmission", "compartments"], "0"), flows(form)],
    form.has(["totals"]) && form.field(["totals"]),
    list(["strategies"], {}, (item) => label(item) || (form.keys(["strategies"])[0] === item[1] ? t("form.comparator") : "")),
    list(["scenarios"], {}, label),
    list(["outcomes"], {}, (item) => t(`form.role.${form.at([...item, "role"]) || "none"}`)),
    list(["formulas"], "0"),
    tables(form),
    group("general", form.link(["settings"], t("form.kind.settings"), t("form.settings_note"))),
  ];
}

/** @param {Form} form */
function flows(form) {
  const add = async (/** @type {string} */ from) => {
    if (await form.draft.edit([{ op: "add", path: FLOWS, value: { from, per_capita: "0" } }])) {
      form.page.select([...FLOWS, String(form.keys(FLOWS).length)]);
    }
  };
  return group("flows", [
    form.keys(FLOWS).map((i) => form.link([...FLOWS, i], flowTitle(form, [...FLOWS, i]), form.at([...FLOWS, i, "per_capita"]) || form.at([...FLOWS, i, "total"]))),
    form.picker(t("form.add.flows"), form.keys(["transmission", "compartments"]), add),
  ]);
}

/** @param {Form} form */
function tables(form) {
  const upload = async (/** @type {File | undefined} */ file) => {
    if (file) {
      const folder = form.draft.path.replace(/[^/]*$/, "");
      const name = folded(file.name).replace(/\.[^.]*$/, "").replace(/\W+/g, "_").replace(/^(?=\d)/, "t_");
      const value = { file: (await store(folder + file.name, file)).slice(folder.length) };
      if (await form.draft.edit([{ op: "add", path: ["tables", name], value }])) {
        form.page.select(["tables", name]);
      }
    }
  };
  const input = h("input", { type: "file", accept: DATA_FILES, "data-free": true, onchange: (/** @type {Event} */ event) => upload(control(event).files?.[0]).catch(complain) });
  return group("tables", [
    form.keys(["tables"]).map((name) => form.link(["tables", name], name, form.at(["tables", name, "file"]))),
    h("label", { class: "drop" }, icon("upload"), t("form.add.tables"), input),
  ]);
}
