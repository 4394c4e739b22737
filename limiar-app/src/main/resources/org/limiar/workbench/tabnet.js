// Fills the guided form from exported tables: cases by place, and population by place.

import { call, store } from "./api.js";
import { control, h, icon, update } from "./dom.js";
import { complain, notify, progressBar } from "./notices.js";
import { folded, numberOf, shown, t } from "./words.js";

export const DATA_FILES = ".csv,.tsv,.txt,.prn,.tab,.xls,.xlsx,.ods";

const YEAR = /^(19|20)\d\d$/;
const CODE = /^\.*\s*(\d+)\s+/;

/** @typedef {{role: "cases" | "people", path: string, table: Bench.Table, row: string, column: number}} Choice */

/** @param {(key: string, value: string, source: string) => void} fill */
export function tabnetPicker(fill) {
  /** @type {{cases?: Choice, people?: Choice}} */
  const chosen = {};
  let years = "1";
  const root = h("div", { class: "tabnet" });

  /**
   * @param {"cases" | "people"} role
   * @param {File | undefined} file
   */
  async function take(role, file) {
    if (file) {
      const close = notify([t("web.reading", file.name), h("div", {}, progressBar(0))], undefined, "lasting");
      const { path, table } = await store(file.name, file).then((stored) => call("GET", "file", { path: stored })).finally(close);
      chosen[role] = { role, path, table, row: "", column: firstColumn(table) };
      follow(role === "cases" ? "people" : "cases");
      apply();
    }
  }

  /**
   * Picks the same place in the other file, or none.
   * @param {"cases" | "people"} leader
   */
  function follow(leader) {
    const [from, to] = leader === "cases" ? [chosen.cases, chosen.people] : [chosen.people, chosen.cases];
    if (from?.row && to && (leader === "cases" || !to.row)) {
      const same = rowsOf(to.table).filter(({ label }) => isSamePlace(label, from.row));
      to.row = same.length === 1 ? same[0].label : "";
    }
  }

  function apply() {
    const { cases, people } = chosen;
    const [count, size, span] = [valueOf(cases), valueOf(people), numberOf(years.replace(",", "."))];
    const row = cases?.row || people?.row;
    if (row) {
      fill("place", row.replace(CODE, ""), "");
    }
    if (people) {
      fill("population", size > 0 ? shown(String(size)) : "", size > 0 ? cite(people) : "");
    }
    if (cases && people) {
      const incidence = span > 0 ? (1e5 * count) / span / size : NaN;
      const known = Number.isFinite(incidence);
      fill("incidence", known ? shown(String(Number(incidence.toPrecision(6)))) : "", known ? t("guide.incidence_from", count, span, size, cite(cases)) : "");
    }
    render();
  }

  /** @param {"cases" | "people"} role */
  function slot(role) {
    const choice = chosen[role];
    const title = t(`guide.file.${role}`);
    const input = h("input", { type: "file", accept: DATA_FILES, "aria-label": title, "data-free": true });
    input.onchange = (event) => take(role, control(event).files?.[0]).catch(complain);
    const drop = h("label", { class: "drop" }, icon(choice ? "file" : "upload"), h("span", {}, h("strong", {}, title), h("small", {}, choice?.path ?? t("guide.drop"))), input);
    drop.ondrop = (event) => take(role, event.dataTransfer?.files[0]).catch(complain);
    return h("div", {}, drop, choice && pickers(choice));
  }

  /** @param {Choice} choice */
  function pickers(choice) {
    const { role, table } = choice;
    const pickRow = (/** @type {Event} */ event) => {
      choice.row = control(event).value;
      follow(role);
      apply();
    };
    const pickColumn = (/** @type {Event} */ event) => {
      choice.column = Number(control(event).value);
      years = role === "cases" ? String(yearsIn(choice)) : years;
      apply();
    };
    const setYears = (/** @type {Event} */ event) => [(years = control(event).value), apply()];
    const places = rowsOf(table).map(({ label }) => h("option", { value: label, selected: label === choice.row }, label));
    const columns = table.columns.map((label, i) => h("option", { value: i, selected: i === choice.column }, label));
    return [
      h("label", { class: "field" }, t(`guide.row.${role}`), h("select", { onchange: pickRow }, h("option", { value: "" }, t("web.choose")), places)),
      h("label", { class: "field" }, t(`guide.column.${role}`), h("select", { onchange: pickColumn }, columns)),
      role === "cases" && h("label", { class: "field" }, t("guide.years"), h("input", { value: years, inputmode: "decimal", onchange: setYears })),
      choice.row && Number.isNaN(valueOf(choice)) && h("small", { class: "error" }, t("guide.no_value")),
      table.warnings.map((warning) => h("small", { class: "caution" }, warning)),
    ];
  }

  function render() {
    const lacksPeople = chosen.cases && !chosen.people;
    update(root, h("div", { class: "grid two" }, slot("cases"), slot("people")), h("small", {}, t(lacksPeople ? "guide.need_people" : "guide.tabnet_note")));
  }

  render();
  return root;
}

/** @param {Bench.Table} table */
function rowsOf(table) {
  return [...table.rows, ...table.totals];
}

/**
 * The latest year, or else the total.
 * @param {Bench.Table} table
 */
function firstColumn({ columns, total_columns: totals }) {
  const years = columns.filter((label) => YEAR.test(label)).sort();
  return Math.max(0, columns.indexOf(years.at(-1) ?? totals[0]));
}

/**
 * How many years a column covers, as far as the headings tell.
 * @param {Choice} choice
 */
function yearsIn({ table, column }) {
  return (table.total_columns.includes(table.columns[column]) && table.columns.filter((label) => YEAR.test(label)).length) || 1;
}

/** @param {Choice | undefined} choice */
function valueOf(choice) {
  const rows = choice ? rowsOf(choice.table).filter(({ label }) => label === choice.row) : [];
  return (choice && rows.length === 1 ? rows[0].values[choice.column] : null) ?? NaN;
}

/** @param {Choice} choice */
function cite({ path, table, row, column }) {
  return `${path}: ${row}, ${table.columns[column]}`;
}

/**
 * By IBGE code where both have one (DATASUS leaves out its seventh digit), and otherwise by name.
 * The totals of two files need not cover the same area.
 * @param {string} a
 * @param {string} b
 */
function isSamePlace(a, b) {
  const [codeA, codeB] = [a, b].map((label) => CODE.exec(label)?.[1].slice(0, 6));
  const [nameA, nameB] = [a, b].map((label) => folded(label.replace(CODE, "")));
  return codeA && codeB ? codeA === codeB : nameA === nameB && nameA !== "total";
}
