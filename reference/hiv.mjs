// Combination therapy for HIV (Chancellor and others, 1997), as taught by Briggs, Claxton and Sculpher (2006).
// The states are A, B, C and dead. Each of 20 years is counted at its end, and only costs are discounted.
import { advance, dot } from "./cohort.mjs";

const MATRIX = [
  [0.721, 0.202, 0.067, 0.01],
  [0, 0.581, 0.407, 0.012],
  [0, 0, 0.75, 0.25],
  [0, 0, 0, 1],
];
const MEDICAL_COSTS = [1701, 1774, 6948, 0];
const COMMUNITY_COSTS = [1055, 1278, 2059, 0];
const ZIDOVUDINE = 2278;
const LAMIVUDINE = 2086;
const RELATIVE_RISK = 0.509;

/** Lamivudine multiplies the chance of every move by the relative risk. */
const COMBINED_MATRIX = MATRIX.map((row, from) =>
  row.map((p, to) => (to === from ? 1 - RELATIVE_RISK * (1 - p) : RELATIVE_RISK * p)),
);

/** @param {number} yearsCombined */
function run(yearsCombined) {
  let shares = [1, 0, 0, 0];
  let cost = 0;
  let lifeYears = 0;
  for (let year = 1; year <= 20; year++) {
    const combined = year <= yearsCombined;
    shares = advance(shares, combined ? COMBINED_MATRIX : MATRIX);
    const alive = 1 - shares[3];
    const drugs = alive * (ZIDOVUDINE + (combined ? LAMIVUDINE : 0));
    cost += (dot(shares, MEDICAL_COSTS) + dot(shares, COMMUNITY_COSTS) + drugs) / 1.06 ** year;
    lifeYears += alive;
  }
  return { cost, lifeYears };
}

const mono = run(0);
const combination = run(2);
console.log(`Monotherapy: ${mono.cost.toFixed(6)}, ${mono.lifeYears.toFixed(6)}`);
console.log(`Combination: ${combination.cost.toFixed(6)}, ${combination.lifeYears.toFixed(6)}`);
console.log(`ICER: ${((combination.cost - mono.cost) / (combination.lifeYears - mono.lifeYears)).toFixed(4)}`);
