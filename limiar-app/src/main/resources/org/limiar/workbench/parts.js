// The form of each part of a model.

import { button, control, h, iconButton } from "./dom.js";
import { group, labelled } from "./form.js";
import { complain } from "./notices.js";
import { at, contentOf, summary } from "./outline.js";
import { setup, shown, t, written } from "./words.js";

/** @typedef {import("./form.js").Form} Form */
/** @typedef {{kind: string, title: string, fields: Bench.Child, above?: Bench.Path, removable?: boolean}} Part */

const STATES = ["markov", "states"];

/** The keys that say when a move happens, each with its label. */
const WAYS = { p: "probability", rate_per_year: "rate_per_year", after_years: "after_years", curve: "curve" };

/**
 * @param {Form} form
 * @param {Bench.Path} path
 * @returns {Part}
 */
export function partAt(form, path) {
  const title = path[path.length - 1];
  const named = (/** @type {string} */ kind, /** @type {Bench.Child} */ fields) => ({ kind, title, fields: [form.name(path), fields] });
  switch (path[0]) {
    case "settings":
      return { kind: "settings", title: t("form.the_study"), fields: settings(form), removable: false };
    case "parameters":
      return named("parameter", parameter(form, path));
    case "formulas":
      return named("formula", form.field(path, "formula"));
    case "outcomes":
      return named("outcome", outcome(form, path));
    case "tables":
      return named("table", table(form, path));
    case "scenarios":
      return named("scenario", [form.field([...path, "label"]), replacements(form, path)]);
    case "markov":
      return path.length === 3 ? named("state", state(form, path)) : move(form, path);
    case "transmission":
      return path[1] === "flows" ? flow(form, path) : named("compartment", form.field(path, "size"));
    default:
      return path[0] === "strategies" && path.length === 2 ? named("strategy", strategy(form, path)) : branch(form, path);
  }
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function state(form, path) {
  const [own, row] = [path[2], [...path, "to"]];
  const targets = form.keys(row);
  const rows = targets.map((target) =>
    h(
      "div",
      { class: "row", "data-key": target },
      button(target === own ? t("form.stays") : `→ ${target}`, () => form.page.select([...row, target]), { class: "link clipped", title: target }),
      form.control([...row, target, wayOf(form, [...row, target])], { list: "names", "aria-label": t("form.move_to", target) }),
      iconButton("close", t("form.remove_move", target), () => form.remove([...row, target], `${own} → ${target}`)),
    ),
  );
  // A new move starts at 0, and a new row keeps everyone else where they are, so that the model goes on running.
  const add = (/** @type {string} */ target) => {
    const byRates = targets.some((other) => wayOf(form, [...row, other]) !== "p");
    /** @type {Bench.Edit[]} */
    const edits = [{ op: "add", path: [...row, target], value: byRates ? { rate_per_year: "0" } : "0" }];
    const stay = /** @type {Bench.Edit} */ ({ op: "add", path: [...row, own], value: "rest" });
    return form.draft.edit(targets.length > 0 ? edits : target === own ? [stay] : [...edits, stay]);
  };
  return [
    group("moves", [rows, form.picker(t("form.add.moves"), form.keys(STATES).filter((name) => !targets.includes(name)), add)]),
    form.fields(path, "per_year", "on_entry"),
    form.has([...path, "per_cycle"]) && form.field([...path, "per_cycle"]),
    form.field([...path, "start"], "start", { placeholder: "0" }),
    form.fields(path, "tunnel", "dead"),
  ];
}

/**
 * @param {Form} form
 * @param {Bench.Path} path of a move
 */
function wayOf(form, path) {
  return /** @type {keyof typeof WAYS} */ (Object.keys(WAYS).find((way) => form.has([...path, way])) ?? "p");
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function move(form, path) {
  const way = wayOf(form, path);
  const fields = [form.field([...path, way], WAYS[way]), form.field([...path, "pay"], "pay_move")];
  return { kind: "move", title: `${path[2]} → ${path[4]}`, fields, above: path.slice(0, 3) };
}

/**
 * A node's branches, with the way to add one. The first of a chance node takes the rest.
 * @param {Form} form
 * @param {Bench.Path} node
 */
export function branches(form, node) {
  const fork = ["chance", "choose"].find((key) => form.keys([...node, key]).length > 0);
  const links = fork && form.keys([...node, fork]).map((name) => form.link([...node, fork, name], name, shown(form.at([...node, fork, name, "p"]))));
  return (
    !form.has([...node, "enter"]) &&
    group("branches", [
      links,
      fork !== "choose" && form.adder([...node, "chance"], t("form.add.chance"), { p: fork ? "0" : "rest" }, false),
      fork !== "chance" && form.adder([...node, "choose"], t("form.add.choose"), {}, false),
    ])
  );
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function branch(form, path) {
  const isLeaf = !form.has([...path, "chance"]) && !form.has([...path, "choose"]);
  const above = path.slice(0, -2);
  const fields = [
    form.name(path),
    path.at(-2) === "chance" && form.field([...path, "p"], "probability"),
    form.field([...path, "pay"], "pay_branch"),
    isLeaf && form.has(["markov"]) && form.field([...path, "enter"]),
    branches(form, path),
  ];
  const isRoot = above.length === (path[0] === "tree" ? 1 : 3);
  return { kind: "branch", title: path[path.length - 1], fields, above: isRoot ? above.slice(0, -1) : above };
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
export function flowTitle(form, path) {
  return ["from", "to"].map((end) => summary(at(form.outline, [...path, end])) || t("form.outside")).join(" → ");
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function flow(form, path) {
  const fields = [form.fields(path, "from", "to", "per_capita", "total"), form.field([...path, "pay"], "pay_move")];
  return { kind: "flow", title: flowTitle(form, path), fields };
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function strategy(form, path) {
  const others = form.keys(["strategies"]).filter((name) => name !== path[1]);
  const isBare = form.keys(path).every((key) => key === "label");
  const mix = form.pairs([...path, "mix"], "mix", others, () => (form.has([...path, "mix"]) ? "0" : "rest"));
  const tree = form.has([...path, "tree"]) ? [...path, "tree"] : ["tree"];
  const copyTree = () => form.set([...path, "tree"], contentOf(at(form.draft.outline, ["tree"])));
  const own = [
    form.field([...path, "upfront"]),
    replacements(form, path),
    tree.length === 1 && form.has(tree) && h("p", { class: "caution" }, t("form.shared_tree"), " ", button(t("form.own_tree"), copyTree, { class: "link" })),
    form.has(tree) && [form.field([...tree, "pay"], "pay_root"), branches(form, tree)],
    isBare && others.length > 1 && mix,
  ];
  return [form.field([...path, "label"]), form.has([...path, "mix"]) ? mix : own];
}

/**
 * A replacement starts as the name itself, which means its present value.
 * @param {Form} form
 * @param {Bench.Path} path
 */
function replacements(form, path) {
  return form.pairs([...path, "set"], "set", [...form.keys(["parameters"]), ...form.keys(["formulas"])], (name) => name);
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function parameter(form, path) {
  const distribution = [...path, "distribution"];
  const onchange = (/** @type {Event} */ event) => form.set(distribution, control(event).value.trim());
  return [
    form.fields(path, "label", "value", "unit"),
    numbers(form, [...path, "range"], "range"),
    form.field(distribution, "distribution", { list: "distributions", onchange }),
    h("datalist", { id: "distributions" }, setup.distributions.map((value) => h("option", { value }))),
    form.fields(path, "source", "assumed"),
  ];
}

/**
 * A list typed with semicolons, which no decimal mark can be taken for.
 * @param {Form} form
 * @param {Bench.Path} path
 * @param {string} key
 */
function numbers(form, path, key) {
  const value = at(form.outline, path)?.items?.map((item) => shown(summary(item))).join("; ") ?? shown(form.at(path));
  const onchange = (/** @type {Event} */ event) => {
    try {
      const items = control(event).value.split(";").map(written).filter(Boolean);
      void form.set(path, items.length === 0 || /^(±|\+\/?-)/.test(items[0]) ? items.join(" ") : items);
    } catch (error) {
      complain(error);
    }
  };
  return labelled(key, h("input", { value, onchange }), path);
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function outcome(form, path) {
  return [form.fields(path, "label", "role"), form.field([...path, "discount"], "discount", { placeholder: "0" })];
}

/**
 * @param {Form} form
 * @param {Bench.Path} path
 */
function table(form, path) {
  if (form.has([...path, "file"])) {
    return form.fields(path, "file", "as", "column");
  }
  const rows = form.keys([...path, "rows"]).map((key) => h("label", { class: "row" }, h("span", {}, shown(key)), form.control([...path, "rows", key])));
  return group("rows", rows);
}

/** @param {Form} form */
function settings(form) {
  return [
    form.fields([], "title", "description"),
    numbers(form, ["thresholds"], "thresholds"),
    form.fields([], "population", "currency", "price_year"),
    form.has(["markov"]) && form.fields(["markov"], "cycle", "cycles", "count"),
    form.has(["transmission"]) && [form.field(["transmission", "unit"], "time_unit"), form.field(["transmission", "horizon"])],
  ];
}
