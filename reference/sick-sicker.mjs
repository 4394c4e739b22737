// The exact expectations of the two Sick-Sicker microsimulations of Krijkamp and others (2018).
// The cohort is divided by state and by years ill. Times 0 to 30 are counted, with discounting at 3%.

/**
 * @param {boolean} treated
 * @param {boolean} memory whether the years ill raise mortality and lower the benefit of treatment
 */
function run(treated, memory) {
  let healthy = 1;
  /** @type {{sick: number, sicker: number}[]} by years ill, from the first */
  let ill = [];
  let cost = 0;
  let qalys = 0;
  for (let year = 0; year <= 30; year++) {
    const discount = 1.03 ** -year;
    const treatment = treated ? 12000 : 0;
    cost += discount * healthy * 2000;
    qalys += discount * healthy;
    const next = [{ sick: 0.15 * healthy, sicker: 0 }];
    healthy *= 1 - 0.15 - 0.005;
    for (const [earlierYears, { sick, sicker }] of ill.entries()) {
      // Each patient's own factor on the treated utility has a mean of 1, so it drops out.
      const sickUtility = treated ? 0.95 - (memory ? 0.03 * earlierYears : 0) : 0.75;
      cost += discount * (sick * (4000 + treatment) + sicker * (15000 + treatment));
      qalys += discount * (sick * sickUtility + sicker * 0.5);
      const hazardRatio = memory ? 1 + 0.2 * (earlierYears + 1) : 1;
      healthy += 0.5 * sick;
      next.push({
        sick: sick * (0.995 ** (3 * hazardRatio) - 0.5 - 0.105),
        sicker: sick * 0.105 + sicker * 0.995 ** (10 * hazardRatio),
      });
    }
    ill = next;
  }
  return `${cost.toPrecision(12)}, ${qalys.toPrecision(12)}`;
}

console.log(`Simple: untreated ${run(false, false)}; treated ${run(true, false)}`);
console.log(`With memory: untreated ${run(false, true)}; treated ${run(true, true)}`);
