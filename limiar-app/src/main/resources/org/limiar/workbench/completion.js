// Completes keys from the format's schema, and names from the model itself.

import { definedNames, keysAt, textAt } from "./outline.js";
import { setup, t } from "./words.js";

const TIME = ["time", "cycle", "cycle_length", "stay", "rest"];
const STATES = ["markov", "states"];
const ITEM = "0";

/** @type {Record<string, Bench.Path[]>} By a definition of the schema, the sections whose names it takes as keys. */
const NAMED_KEYS = { amounts: [["outcomes"]], moves: [STATES], set: [["parameters"], ["formulas"], ["tables"]], mix: [["strategies"]] };

/** @type {Record<string, Bench.Path>} By key, the section whose names are its values. */
const NAMED_VALUES = { enter: STATES, strategy: ["strategies"], against: ["strategies"], scenario: ["scenarios"], from: ["transmission", "compartments"], to: ["transmission", "compartments"], infected: ["transmission", "compartments"], infection_free: ["transmission", "compartments"] };

/**
 * @param {Bench.Schema} schema
 * @param {() => Bench.Outline | null} outline
 */
export function completer(schema, outline) {
  return {
    identifierRegexps: [/[\p{L}\p{N}_]/u],
    /**
     * @param {unknown} _editor
     * @param {any} session
     * @param {{row: number, column: number}} cursor
     * @param {string} _prefix
     * @param {(error: null, found: object[]) => void} give
     */
    getCompletions(_editor, session, cursor, _prefix, give) {
      const place = placeOf([...session.getLines(0, cursor.row).slice(0, -1), session.getLine(cursor.row).slice(0, cursor.column)]);
      give(null, place ? suggestions(schema, outline(), place) : []);
    },
  };
}

/**
 * The keys that lead to the end of these lines. They are read loosely, since a text that is being typed is seldom YAML.
 * @param {string[]} lines
 * @returns {{path: Bench.Path, isKey: boolean} | null} null in a comment
 */
function placeOf(lines) {
  /** @type {{indent: number, key: string}[]} */
  let blocks = [];
  /** @type {(string | null)[]} For each open brace or bracket, the key whose value is being written. */
  const flows = [];
  let [isKey, inComment] = [true, false];
  lines.forEach((whole, row) => {
    const bare = whole.replace(/"(\\.|[^"])*"/g, (quoted) => quoted.replace(/[{}[\],:#]/g, "_"));
    const line = bare.replace(/(^|\s)#.*/, "");
    inComment = line !== bare;
    if (!line.trim() && row < lines.length - 1) {
      return;
    }
    let rest = line;
    if (flows.length === 0) {
      const [head = "", spaces = "", dash = "", key] = /^( *)(- +)?(?:([^{[:]+):(?=\s|$))?/.exec(line) ?? [];
      blocks = blocks.filter((block) => block.indent < spaces.length || (dash && block.indent === spaces.length && block.key !== ITEM));
      blocks.push(...(dash ? [{ indent: spaces.length, key: ITEM }] : []), ...(key ? [{ indent: spaces.length + dash.length, key: key.trim() }] : []));
      [isKey, rest] = [!key, line.slice(head.length)];
    }
    for (const [token] of rest.matchAll(/[{}[\]]|\([^)]*\)?|,|[^{}[\](),:]+:/g)) {
      if (token === "{" || token === "[") {
        flows.push(token === "[" ? ITEM : null);
      } else if (token === "}" || token === "]") {
        flows.pop();
      } else if (flows.length > 0 && flows.at(-1) !== ITEM && !token.startsWith("(")) {
        flows[flows.length - 1] = token === "," ? null : token.slice(0, -1).trim();
      }
    }
  });
  const path = [...blocks.map(({ key }) => key), ...flows.flatMap((key) => (key === null ? [] : [key]))];
  return inComment ? null : { path, isKey: flows.length ? flows.at(-1) === null : isKey };
}

/**
 * @param {Bench.Schema} root
 * @param {Bench.Outline | null} outline
 * @param {{path: Bench.Path, isKey: boolean}} place
 */
function suggestions(root, outline, { path, isKey }) {
  /** @type {(schema: Bench.Schema | boolean | undefined) => Bench.Schema[]} */
  const forms = (schema) => (typeof schema === "object" ? [schema, ...[root.$defs?.[definitionOf(schema)], ...(schema.anyOf ?? [])].flatMap(forms)] : []);
  const here = path.reduce((schemas, step) => schemas.flatMap((schema) => forms(schema.items ?? schema.properties?.[step] ?? schema.additionalProperties)), forms(root));
  /** @type {(values: string[], meta: string, score: number, ending?: string) => object[]} */
  const offer = (values, meta, score, ending = "") => [...new Set(values)].map((value) => ({ caption: value, value: value + ending, meta: t(`web.complete.${meta}`), score }));
  if (isKey) {
    const names = here.flatMap((schema) => NAMED_KEYS[definitionOf(schema)] ?? []).flatMap((section) => keysAt(outline, section));
    const keys = here.flatMap((schema) => Object.keys(schema.properties ?? {})).filter((key) => suits(key, path, outline));
    return [...offer(keys, "key", 3, ": "), ...offer(names, "name", 2, ": ")];
  }
  const key = path[path.length - 1];
  const words = [...here.flatMap((schema) => schema.enum ?? []).map(String), ...(Object.hasOwn(NAMED_VALUES, key) ? keysAt(outline, NAMED_VALUES[key]) : [])];
  if (words.length > 0 || (here.length > 0 && !here.some((schema) => definitionOf(schema) === "formula") && key !== "parameter")) {
    return offer(words, "name", 3);
  }
  const calls = (key === "distribution" ? setup.distributions : setup.functions).map((caption) => ({
    caption,
    value: key === "distribution" ? caption : caption.replace(/\(.*/, "("),
    meta: t("web.complete.function"),
    score: key === "distribution" ? 4 : 1,
  }));
  return [...offer(definedNames(outline), "name", 3), ...offer(TIME, "name", 2), ...calls];
}

/**
 * The schema lists the options of all analyses together.
 * @param {string} key
 * @param {Bench.Path} path
 * @param {Bench.Outline | null} outline
 */
function suits(key, path, outline) {
  const kind = path.length === 2 && path[0] === "analyses" && (textAt(outline, [...path, "analysis"]) || path[1]);
  const takers = setup.kinds.filter(({ options }) => options.some((option) => option.key === key));
  return !setup.kinds.some(({ name }) => name === kind) || takers.length === 0 || takers.some(({ name }) => name === kind);
}

/** @param {Bench.Schema} schema */
function definitionOf(schema) {
  return schema.$ref?.replace("#/$defs/", "") ?? "";
}
