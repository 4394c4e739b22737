// What the format of a model file says of each place in it. The server declares it, as a JSON Schema.

import { setup } from "./words.js";

const root = setup.format;

/** The keys that a bare value may stand for, as `price: 5` stands for `price: {value: 5}`. */
export const IMPLIED = Object.values(root.$defs).flatMap(forms).flatMap((form) => form.implied ?? []);

/** @type {WeakMap<Bench.Outline, {part: string, name: string}[]>} */
const declarations = new WeakMap();

/**
 * The ways in which the value at a path may be written.
 * @param {Bench.Path} path
 * @param {(form: Bench.Schema) => boolean} fits narrows the ways at each step
 */
export function formsAt(path, fits = () => true) {
  return path.reduce((above, step) => below(above, step).filter(fits), forms(root));
}

/**
 * A schema with those that it refers to or offers as alternatives.
 * @param {Bench.Schema | boolean | undefined} schema
 * @returns {Bench.Schema[]}
 */
export function forms(schema) {
  return typeof schema === "object" ? [schema, ...[root.$defs[definitionOf(schema)], ...(schema.anyOf ?? [])].flatMap(forms)] : [];
}

/**
 * Whether a value of these forms may be of one of these types, such as `formula` or `flag`.
 * @param {Bench.Schema[]} all
 * @param {string[]} types
 */
export function mayBe(all, ...types) {
  return all.some((form) => types.includes(definitionOf(form)));
}

/** @param {Bench.Schema[]} all */
export function choicesOf(all) {
  return all.flatMap((form) => form.enum ?? []);
}

/**
 * The model's names that a value of these forms may refer to.
 * @param {Bench.Schema[]} all
 * @param {Bench.Outline | null | undefined} outline
 */
export function namesFor(all, outline) {
  return namesOf(outline, all.flatMap((form) => form.part ?? []));
}

/**
 * The names that a formula may use.
 * @param {Bench.Outline | null | undefined} outline
 */
export function definedNames(outline) {
  return namesOf(outline, root.inFormulas);
}

/** @param {Bench.Path} path */
export function helpAt(path) {
  return formsAt(path).find((form) => form.description)?.description;
}

/**
 * @param {Bench.Outline | null | undefined} outline
 * @param {string[]} parts
 */
function namesOf(outline, parts) {
  if (!outline) {
    return [];
  }
  const all = declarations.get(outline) ?? declared(outline, forms(root));
  declarations.set(outline, all);
  return [...new Set(all.filter(({ part }) => parts.includes(part)).map(({ name }) => name))];
}

/**
 * @param {Bench.Outline} node
 * @param {Bench.Schema[]} all the node's forms
 * @returns {{part: string, name: string}[]}
 */
function declared(node, all) {
  const part = all.find((form) => form.declares)?.declares;
  return (node.entries ?? []).flatMap(([name, child]) => [...(part ? [{ part, name }] : []), ...(child.entries ? declared(child, below(all, name)) : [])]);
}

/**
 * @param {Bench.Schema[]} above
 * @param {string} step a key, or an index in a list
 */
function below(above, step) {
  return above.flatMap((form) => forms(form.items && /^\d+$/.test(step) ? form.items : (form.properties?.[step] ?? form.additionalProperties)));
}

/** @param {Bench.Schema} schema */
function definitionOf(schema) {
  return schema.$ref?.replace("#/$defs/", "") ?? "";
}
