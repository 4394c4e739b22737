// Total hip replacement (Briggs, Claxton and Sculpher, 2006), with no rounding.
// The states are surgery, well, revision, revised and dead. Each of 60 years is counted at its end.
import { advance, dot } from "./cohort.mjs";

/** @typedef {"women" | "men"} Sex */
/** @typedef {{price: number, hazardRatio: number}} Prosthesis */

const STANDARD = { price: 394, hazardRatio: 1 };
const NEW = { price: 579, hazardRatio: 0.260676788 };
/** The yearly risk of death, by ten-year bands from age 35. */
const MORTALITY = {
  women: [0.00099, 0.0026, 0.0067, 0.0193, 0.0535, 0.1548],
  men: [0.00151, 0.00393, 0.0109, 0.0316, 0.0801, 0.1879],
};
const SURGICAL_DEATH = 0.02;
const SECOND_REVISION = 0.04;
const COSTS = [0, 0, 5294, 0, 0];
const UTILITIES = [0, 0.85, 0.3, 0.75, 0];
const THRESHOLD = 19900;

/**
 * @param {Prosthesis} prosthesis
 * @param {Sex} sex
 * @param {number} age at surgery
 */
function run(prosthesis, sex, age) {
  // The time to failure is Weibull.
  const shape = Math.exp(0.3740968);
  const scale = prosthesis.hazardRatio * Math.exp(-5.490935 - 0.0367022 * age + (sex === "men" ? 0.768536 : 0));
  const survival = (/** @type {number} */ years) => Math.exp(-scale * years ** shape);
  let shares = [1, 0, 0, 0, 0];
  let cost = prosthesis.price;
  let qalys = 0;
  for (let year = 1; year <= 60; year++) {
    const die = MORTALITY[sex][Math.min(5, Math.floor((age + year - 35) / 10))];
    const fail = 1 - survival(year) / survival(year - 1);
    shares = advance(shares, [
      [0, 1 - SURGICAL_DEATH, 0, 0, SURGICAL_DEATH],
      [0, 1 - fail - die, fail, 0, die],
      [0, 0, 0, 1 - SURGICAL_DEATH - die, SURGICAL_DEATH + die],
      [0, 0, SECOND_REVISION, 1 - SECOND_REVISION - die, die],
      [0, 0, 0, 0, 1],
    ]);
    cost += dot(shares, COSTS) / 1.06 ** year;
    qalys += dot(shares, UTILITIES) / 1.015 ** year;
  }
  return { cost, qalys };
}

/**
 * @param {Sex} sex
 * @param {number} age
 */
function icer(sex, age) {
  const before = run(STANDARD, sex, age);
  const after = run(NEW, sex, age);
  return (after.cost - before.cost) / (after.qalys - before.qalys);
}

/** @param {Sex} sex */
function oldestWorthIt(sex) {
  let age = 35;
  while (icer(sex, age + 1) <= THRESHOLD) {
    age++;
  }
  return age;
}

for (const [name, prosthesis] of Object.entries({ Standard: STANDARD, New: NEW })) {
  const { cost, qalys } = run(prosthesis, "women", 60);
  console.log(`${name}, women of 60: ${cost.toFixed(6)}, ${qalys.toFixed(6)}`);
}
for (const age of [35, 45, 55, 60, 65, 75, 85]) {
  console.log(`ICER at ${age}: women ${icer("women", age).toFixed(2)}, men ${icer("men", age).toFixed(2)}`);
}
console.log(`Worth it up to age: women ${oldestWorthIt("women")}, men ${oldestWorthIt("men")}`);
