// Qdenga at ages 10 to 14 in Paraná (Vasconcelos, UNILA, 2025), as published and with three corrections.
// The states are healthy, symptomatic, severe and dead. Each of 16 years is counted at its start.
import { advance, dot } from "./cohort.mjs";

/** @typedef {{mild: number, severe: number, death: number}} Risks */
/** @typedef {{balanced?: boolean, deathOnce?: boolean, recovery?: boolean}} Corrections */

const UNVACCINATED = { mild: 0.05941428234, severe: 0.002224244262, death: 0.001327140013 };
const VACCINATED = { mild: 0.02376571294, severe: 0.000378121525, death: 0.0003736920777 };
const PRICE = 629.66;
const COSTS = [0, 15.6, 3488.52, 3855.53];
const UTILITIES = [1, 0.8, 0.5, 0];
const COVERAGE = 0.605;
const POPULATION = 29673;
const DEAD = 3;

/**
 * How often each state's cost and utility are counted, after discounting.
 * @param {Risks} risks
 * @param {Corrections} corrections
 * @param {number} rate the yearly discount rate
 */
function counts(risks, corrections, rate) {
  const { mild, severe, death } = risks;
  const healthy = [1 - mild - severe - death, mild, severe, death];
  // The study prints 0.9978 for the unvaccinated, so that their row sums to more than 1.
  const stay = risks === UNVACCINATED && !corrections.balanced ? 0.9978 : 1 - severe - death;
  const matrix = [
    healthy,
    corrections.recovery ? healthy : [0, stay, severe, death],
    corrections.recovery ? healthy : [0, 0, 1 - death, death],
    [0, 0, 0, 1],
  ];
  const total = [0, 0, 0, 0];
  let shares = [1, 0, 0, 0];
  for (let year = 0; year < 16; year++) {
    const next = advance(shares, matrix);
    // A death that is charged once is charged at the end of the year in which it happens.
    const dead = corrections.deathOnce ? (next[DEAD] - shares[DEAD]) / (1 + rate) : shares[DEAD];
    const counted = [...shares.slice(0, DEAD), dead];
    counted.forEach((share, state) => (total[state] += share / (1 + rate) ** year));
    shares = next;
  }
  return total;
}

/**
 * Prints the cost and QALYs per person of each strategy.
 * @param {string} title
 * @param {Corrections} corrections
 * @param {number} rate
 */
function print(title, corrections, rate = 0.05) {
  const none = counts(UNVACCINATED, corrections, rate);
  const vaccine = counts(VACCINATED, corrections, rate);
  const cost = dot(none, COSTS);
  const qalys = dot(none, UTILITIES);
  const added = PRICE + dot(vaccine, COSTS) - cost;
  const gain = dot(vaccine, UTILITIES) - qalys;
  console.log(title);
  for (const [name, share] of Object.entries({ "No vaccine": 0, Vaccine: 1, Programme: COVERAGE })) {
    console.log(`  ${name}: ${(cost + share * added).toFixed(6)}, ${(qalys + share * gain).toFixed(6)}`);
  }
  console.log(`  Vaccine's increment: ${added.toFixed(6)}, ${gain.toFixed(6)}; ratio ${(added / gain).toFixed(2)}`);
  console.log(`  For ${POPULATION} people: ${(POPULATION * added).toFixed(0)}, ${(POPULATION * gain).toFixed(0)}`);
  console.log(`  The vaccine saves money up to a price of ${(PRICE - added).toFixed(2)}`);
}

/**
 * The standard normal distribution function, by its power series (Abramowitz and Stegun, 26.2.11).
 * @param {number} z
 */
function normalCdf(z) {
  let sum = 0;
  for (let n = 1, term = z; n < 200; n += 2, term *= (z * z) / n) {
    sum += term;
  }
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** The price and the costs are normal, each with a deviation of a tenth of its mean, so the added cost is normal too. */
function chanceOfSaving() {
  const none = counts(UNVACCINATED, {}, 0.05);
  const terms = [PRICE, ...counts(VACCINATED, {}, 0.05).map((count, state) => (count - none[state]) * COSTS[state])];
  const mean = terms.reduce((sum, term) => sum + term);
  return normalCdf(-mean / (Math.hypot(...terms) / 10));
}

print("As published", {});
print("As published, undiscounted", {}, 0);
print("Rows balanced", { balanced: true });
print("Rows balanced, and a death charged once", { balanced: true, deathOnce: true });
print("Both, and the sick recover", { balanced: true, deathOnce: true, recovery: true });
console.log(`Chance that the vaccine saves money, as published: ${chanceOfSaving().toFixed(6)}`);
