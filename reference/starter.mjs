// The invented model that `limiar new` writes, at the means of its inputs.
// The states are well, ill and dead. There are 50 years from age 60, with a half-cycle correction.
import { advance, dot } from "./cohort.mjs";

/** The yearly risk of death, by ten-year bands from age 60. */
const MORTALITY = [0.013, 0.03, 0.075, 0.2, 0.5];
const INCIDENCE = 0.03;
const FATALITY = 0.02;
const ILLNESS_COST = 1500;
const UTILITIES = [1, 0.9, 0];

/**
 * @param {number} price
 * @param {number} efficacy which lasts ten years
 */
function run(price, efficacy) {
  let shares = [1, 0, 0];
  let cost = price;
  let qalys = 0;
  for (let year = 0; year < 50; year++) {
    const live = 1 - MORTALITY[Math.floor(year / 10)];
    const ill = live * INCIDENCE * (year < 10 ? 1 - efficacy : 1);
    const next = advance(shares, [
      [live - ill, ill, 1 - live],
      [live * (1 - FATALITY), 0, 1 - live * (1 - FATALITY)],
      [0, 0, 1],
    ]);
    cost += (shares[0] * ill * ILLNESS_COST) / 1.05 ** (year + 0.5);
    qalys += (dot(shares, UTILITIES) + dot(next, UTILITIES) / 1.05) / 2 / 1.05 ** year;
    shares = next;
  }
  return { cost, qalys };
}

const none = run(0, 0);
const vaccine = run(900, 0.7);
console.log(`No vaccine: ${none.cost.toFixed(6)}, ${none.qalys.toFixed(6)}`);
console.log(`Vaccine: ${vaccine.cost.toFixed(6)}, ${vaccine.qalys.toFixed(6)}`);
console.log(`ICER: ${((vaccine.cost - none.cost) / (vaccine.qalys - none.qalys)).toFixed(2)}`);
