// Dengue in humans and mosquitoes, after Rodrigues, Monteiro and Torres (2014), with the example's illustrative prices.
// One year is solved by the classical Runge-Kutta method. Time is in days.

const STEP = 0.01;
const HUMANS = 480000;
const HUMAN_DEATH = 1 / (71 * 365);
const RECOVERY = 1 / 3;
/** Bites a day, times the chance that a bite infects. It is the same in both directions. */
const TRANSMISSION = 0.8 * 0.375;
const EGGS = 6;
const CAPACITY = 0.99 * 3 * HUMANS;
const MATURATION = 0.08;
const LARVAL_LOSS = 1 / 4 + 0.01;
const ADULT_LOSS = 1 / 10 + 0.01;
const COURSE_PRICE = 190;
const CASE_COST = 150;

/**
 * @param {number} rate vaccinations per susceptible person a day
 * @param {number} leak 1 - the vaccine's efficacy
 */
function run(rate, leak) {
  /** @type {(day: number, y: number[]) => number[]} */
  const slopes = (day, [susceptible, vaccinated, infected, larvae, adults, carriers]) => {
    const force = (TRANSMISSION * carriers) / HUMANS;
    const infections = force * (susceptible + leak * vaccinated);
    const newCarriers = (TRANSMISSION * infected * adults) / HUMANS;
    return [
      HUMAN_DEATH * HUMANS - (rate + force + HUMAN_DEATH) * susceptible,
      rate * susceptible - (leak * force + HUMAN_DEATH) * vaccinated,
      infections - (RECOVERY + HUMAN_DEATH) * infected,
      EGGS * (1 - larvae / CAPACITY) * (adults + carriers) - (MATURATION + LARVAL_LOSS) * larvae,
      MATURATION * larvae - newCarriers - ADULT_LOSS * adults,
      newCarriers - ADULT_LOSS * carriers,
      // The last two add up the cases, and the cost discounted at 5% a year.
      infections,
      (COURSE_PRICE * rate * susceptible + CASE_COST * infections) / 1.05 ** (day / 365.25),
    ];
  };
  let y = [HUMANS - 10, 0, 10, 3 * HUMANS, 6 * HUMANS, 0, 0, 0];
  let peak = { size: y[2], day: 0 };
  for (let step = 0; step < 365 / STEP; step++) {
    y = rungeKutta(slopes, step * STEP, y);
    if (y[2] > peak.size) {
      peak = { size: y[2], day: (step + 1) * STEP };
    }
  }
  return { peak, cases: y[6], cost: y[7] };
}

/**
 * @param {(time: number, y: number[]) => number[]} slopes
 * @param {number} time
 * @param {number[]} y
 */
function rungeKutta(slopes, time, y) {
  /** @type {(span: number, k: number[]) => number[]} */
  const ahead = (span, k) =>
    slopes(
      time + span,
      y.map((value, i) => value + span * k[i]),
    );
  const k1 = slopes(time, y);
  const k2 = ahead(STEP / 2, k1);
  const k3 = ahead(STEP / 2, k2);
  const k4 = ahead(STEP, k3);
  return y.map((value, i) => value + (STEP / 6) * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]));
}

const byRate = [0, 0.05, 0.1, 0.2, 0.5, 1].map((rate) => [rate, 0.2]);
const byLeak = [0, 0.1, 0.25, 0.5, 0.75, 1].map((leak) => [0.75, leak]);
for (const [rate, leak] of [...byRate, ...byLeak]) {
  const { peak, cases, cost } = run(rate, leak);
  console.log(
    `Rate ${rate}, leak ${leak}: peak ${peak.size.toFixed(2)} on day ${peak.day.toFixed(1)}, ` +
      `${cases.toFixed(2)} cases, cost ${cost.toFixed(0)}`,
  );
}
