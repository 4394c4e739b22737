// The two steps that the cohort programs share.

/**
 * The sum of the products of two lists.
 * @param {number[]} a
 * @param {number[]} b
 */
export function dot(a, b) {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/**
 * The share of the cohort in each state, one cycle later.
 * @param {number[]} shares
 * @param {number[][]} matrix a row for each state that people leave, a column for each that they enter
 */
export function advance(shares, matrix) {
  return shares.map((_, to) => shares.reduce((sum, share, from) => sum + share * matrix[from][to], 0));
}
