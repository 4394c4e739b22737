// Hepatitis A vaccination at age 1 (Santos Jr., Instituto Nacional de Cardiologia, 2014), in Brazil and in its North.
// There are 150 cycles of two months, with a half-cycle correction. The assumptions are those of the example's README.
import { dot } from "./cohort.mjs";

/**
 * Cases are those reported in a cycle per 100 million people, at ages 1-4, 5-9, 10-14, 15-19 and from 20.
 * @typedef {object} Area
 * @property {number} coverage
 * @property {number} transplantAccess
 * @property {(age: number) => number} seronegative
 * @property {number[]} outpatient
 * @property {number[]} hospitalised
 */
/** @typedef {{doses: number, efficacy: number, years: number}} Schedule */
/** @typedef {{doseCost: number, discountPerCycle: number}} Reading */

/** @type {Record<string, Area>} */
const AREAS = {
  Brazil: {
    coverage: 0.7438,
    transplantAccess: 0.3613,
    seronegative: (age) => 0.8255 * Math.exp(-Math.exp(-5.4487) * age ** 1.7296),
    outpatient: [1256, 2275, 1102, 477, 593],
    hospitalised: [171, 264, 166, 151, 145],
  },
  North: {
    coverage: 0.7808,
    transplantAccess: 0.0025,
    seronegative: (age) => 1 - 0.668 / (1 + 5.8557 * Math.exp(-0.25617 * age)),
    outpatient: [3168, 6226, 2872, 1414, 854],
    hospitalised: [610, 942, 587, 546, 439],
  },
};
const FULMINANT = [3.01, 2.23, 1.55, 1.18, 0.42];
const UNDER_REPORTING = 10;
/** Deaths per 1,000 a year, from age 1 (IBGE, 2010). */
const DEATHS = [
  2.026, 1.075, 0.716, 0.529, 0.416, 0.343, 0.293, 0.26, 0.242, 0.238, 0.25, 0.284, 0.339, 0.471, 0.701, 0.87, 1.027,
  1.159, 1.271, 1.386, 1.5, 1.586, 1.636, 1.661, 1.677,
];
const ASSUMED = { hospitalCost: 150, hospitalFatality: 0.005, yearlyDeathAfterTransplant: 0.04 };

const NO_VACCINE = { doses: 0, efficacy: 0, years: 0 };
const SCHEDULES = [
  { doses: 1, efficacy: 0.8, years: 11 },
  { doses: 2, efficacy: 0.95, years: 25 },
];
/**
 * The study's text can be read in two ways. The example follows the first.
 * @type {Record<string, Reading>}
 */
const READINGS = {
  "Wastage on the whole dose, and 5%/6 a cycle": { doseCost: (24.35 + 1.76) / 0.95, discountPerCycle: 0.05 / 6 },
  "Wastage on the price alone, and 5% a year": { doseCost: 24.35 * 1.05 + 1.76, discountPerCycle: 1.05 ** (1 / 6) - 1 },
};

/** @param {number} yearlyRisk */
function survivesCycle(yearlyRisk) {
  return (1 - yearlyRisk) ** (1 / 6);
}

/**
 * @param {Area} area
 * @param {Schedule} schedule
 * @param {Reading} reading
 */
function run(area, schedule, reading) {
  const effectiveness = 1 - (1 - area.coverage * schedule.efficacy) ** 3.9;
  const operated = 0.5 * area.transplantAccess;
  const caseCosts = [schedule.doses > 0 ? 116.26 : 60.61, ASSUMED.hospitalCost, 11189.86 + operated * 63639.21];
  // Asymptomatic people and outpatients lose no health and become immune, so they are counted with the immune.
  let now = {
    susceptible: area.seronegative(1) * (1 - effectiveness),
    vaccinated: area.seronegative(1) * effectiveness,
    immune: 1 - area.seronegative(1),
    hospitalised: 0,
    fulminant: 0,
    /** @type {number[]} by cycles since the transplant */
    transplanted: [],
  };
  let cost = schedule.doses * area.coverage * reading.doseCost;
  let qalys = 0;
  for (let cycle = 0; cycle <= 150; cycle++) {
    const discount = (1 + reading.discountPerCycle) ** -cycle;
    const years = ((cycle === 0 || cycle === 150 ? 0.5 : 1) / 6) * discount;
    qalys += years * (now.susceptible + now.vaccinated + now.immune + 0.979 * now.hospitalised + 0.746 * now.fulminant);
    now.transplanted.forEach((share, stay) => {
      qalys += years * share * (stay < 6 ? 0.765 : stay < 18 ? 0.832 : 0.817);
      cost += years * share * 10416.81;
    });
    if (cycle === 150) {
      break;
    }

    const age = 1 + cycle / 6;
    const band = Math.min(4, Math.floor(age / 5));
    const live = survivesCycle(DEATHS[Math.floor(age) - 1] / 1000);
    const exposed = live * now.susceptible;
    const infected = exposed * (1 - area.seronegative(age + 1 / 6) / area.seronegative(age));
    const cases = [area.outpatient, area.hospitalised, FULMINANT].map(
      (reported) => (exposed * reported[band] * 1e-8 * UNDER_REPORTING) / area.seronegative(age),
    );
    const [, hospitalised, fulminant] = cases;
    // A case is paid for in the middle of the cycle in which it begins.
    cost += (dot(cases, caseCosts) * discount) / Math.sqrt(1 + reading.discountPerCycle);
    const waned = cycle + 1 >= 6 * schedule.years ? live * now.vaccinated : 0;
    const recovered = (1 - ASSUMED.hospitalFatality) * now.hospitalised + 0.5 * now.fulminant;
    now = {
      susceptible: exposed - infected + waned,
      vaccinated: live * now.vaccinated - waned,
      immune: live * (now.immune + recovered) + infected - hospitalised - fulminant,
      hospitalised,
      fulminant,
      transplanted: [
        live * now.fulminant * operated * 0.8,
        ...now.transplanted.map((share) => share * live * survivesCycle(ASSUMED.yearlyDeathAfterTransplant)),
      ],
    };
  }
  return { cost, qalys };
}

for (const [title, reading] of Object.entries(READINGS)) {
  console.log(title);
  for (const [name, area] of Object.entries(AREAS)) {
    const none = run(area, NO_VACCINE, reading);
    const [one, two] = SCHEDULES.map((schedule) => run(area, schedule, reading)).map(({ cost, qalys }) =>
      ((cost - none.cost) / (qalys - none.qalys)).toFixed(2),
    );
    console.log(`  ${name}: ICER ${one} for one dose and ${two} for two, against no vaccine`);
  }
}
