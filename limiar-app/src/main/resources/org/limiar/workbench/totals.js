// The form of a model that gives a formula for the total of each outcome.

/** @type {Bench.StructureKind} */
export const totals = { overview: (form) => form.field(["totals"]) };
