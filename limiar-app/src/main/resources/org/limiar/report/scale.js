// The limits, ticks and number format of each axis.

const DAY = 86_400_000;
const ROOM_FOR_DOTS = 0.08;

/**
 * What each axis must hold to show these layers.
 * @param {Chart.Description} chart
 */
export function extents(chart) {
  const [x, y] = [0, 1].map(() => ({ min: Infinity, max: -Infinity, dots: false }));
  const hold = (/** @type {Chart.Extent} */ extent, /** @type {Chart.Value[]} */ values) => {
    const log = (extent === x ? chart.x : chart.y).log;
    for (const value of values) {
      if (value !== null && (value > 0 || !log)) {
        extent.min = Math.min(extent.min, value);
        extent.max = Math.max(extent.max, value);
      }
    }
  };
  const heights = chart.y.format === "category" ? x : y;
  /** @type {number[][]} */
  const [above, below] = [[], []];
  const stack = (/** @type {Chart.Value[]} */ values) =>
    values.map((value, i) => {
      const sums = (value ?? 0) < 0 ? below : above;
      return (sums[i] = (sums[i] ?? 0) + (value ?? 0));
    });
  for (const layer of chart.layers) {
    if (layer.kind === "bars") {
      hold(heights, [0, ...layer.values]);
    } else if (layer.kind === "tornado") {
      hold(x, [layer.base, ...layer.swings.flatMap((swing) => swing.results)]);
    } else if (layer.kind === "rule") {
      hold(layer.vertical ? x : y, [layer.value]);
    } else if (layer.kind === "marks") {
      hold(x, layer.marks.map((mark) => mark.x));
      hold(y, layer.marks.map((mark) => mark.y));
    } else if (layer.kind === "band") {
      hold(x, layer.x);
      hold(y, layer.low.concat(layer.high));
    } else if (layer.kind !== "ray") {
      hold(x, layer.x);
      hold(y, layer.kind === "area" ? [0, ...stack(layer.y)] : layer.y);
    }
  }
  const kinds = new Set(chart.layers.map((layer) => layer.kind));
  x.dots = y.dots = (kinds.has("marks") || kinds.has("cloud")) && !kinds.has("regions");
  return { x, y };
}

/**
 * @param {Chart.Axis} axis
 * @param {Chart.Extent} extent
 * @param {{locale: string, ticks: number, tight: boolean}} wishes tight: end at the data, not at a tick
 * @returns {Chart.Scale}
 */
export function scaleOf(axis, extent, { locale, ticks, tight }) {
  if (axis.format === "category") {
    return categoryScale(axis);
  }
  const known = extent.min <= extent.max ? extent : { min: 1, max: 1, dots: false };
  if (axis.format === "date") {
    return dateScale(axis, known, locale, ticks);
  }
  return axis.log ? logScale(axis, known, locale, tight) : linearScale(axis, known, locale, ticks, tight);
}

/**
 * @param {Chart.Axis} axis
 * @param {string} locale
 * @param {Intl.NumberFormatOptions} options
 * @returns {(value: Chart.Value) => string}
 */
export function numberFormat(axis, locale, options) {
  const style = axis.format === "percent" ? "percent" : "decimal";
  const format = new Intl.NumberFormat(locale, { style, ...options });
  return (value) => (value === null ? "–" : (value < 0 ? "-" : "") + axis.prefix + format.format(Math.abs(value)));
}

/**
 * Formats a value for a tooltip, as the tables would write it.
 * @param {Chart.Axis} axis
 * @param {string} locale
 */
function exactFormat(axis, locale) {
  const digits = axis.format === "money" ? 2 : 0;
  const large = numberFormat(axis, locale, { minimumFractionDigits: digits, maximumFractionDigits: digits });
  const small = numberFormat(axis, locale, { maximumSignificantDigits: axis.format === "percent" ? 4 : 6 });
  return (/** @type {Chart.Value} */ value) => (Math.abs(value ?? 0) >= (digits ? 1 : 1e6) ? large : small)(value);
}

/**
 * @param {Chart.Axis} axis
 * @param {string} locale
 * @param {number} step
 */
function tickFormat(axis, locale, step) {
  const notation = step < 1e-6 || step >= 1e15 ? "scientific" : step >= 2e5 ? "compact" : "standard";
  const decimals = Math.max(0, Math.ceil(-Math.log10(axis.format === "percent" ? step * 100 : step) - 1e-9));
  const cents = axis.format === "money" && decimals === 1 ? 2 : decimals;
  const format = numberFormat(axis, locale, notation === "standard"
    ? { minimumFractionDigits: cents, maximumFractionDigits: cents }
    : { notation, maximumSignificantDigits: 12 });
  const zero = numberFormat(axis, locale, {})(0);
  return (/** @type {number} */ value) => (Math.abs(value) < step / 1e6 ? zero : format(value));
}

/**
 * @param {Chart.Axis} axis
 * @param {Chart.Extent} extent
 * @param {string} locale
 * @param {number} ticks
 * @param {boolean} tight
 * @returns {Chart.Scale}
 */
function linearScale(axis, extent, locale, ticks, tight) {
  const size = Math.max(Math.abs(extent.min), Math.abs(extent.max));
  const flat = extent.max - extent.min <= size * 1e-10;
  const room = flat ? size / 10 || 1 : extent.dots ? (extent.max - extent.min) * ROOM_FOR_DOTS : 0;
  let low = axis.min ?? (flat && size === 0 && !extent.dots ? 0 : extent.min - room);
  let high = axis.max ?? extent.max + room;
  if (high <= low) {
    [low, high] = axis.max === null ? [low, low + (Math.abs(low) || 1)] : [high - (Math.abs(high) || 1), high];
  }
  const rough = (high - low) / ticks;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const round = Number((unit * ([1, 2, 5].find((factor) => factor * unit >= rough * 0.8) ?? 10)).toPrecision(1));
  const step = axis.format === "whole" ? Math.max(1, round) : round;
  const exact = tight || extent.dots;
  const min = exact || axis.min !== null ? low : Math.floor(low / step + 1e-6) * step;
  const max = exact || axis.max !== null ? high : Math.max(min + step, Math.ceil(high / step - 1e-6) * step);
  const tick = tickFormat(axis, locale, step);
  const onTick = (/** @type {number} */ value) => Math.abs(value / step - Math.round(value / step)) < 1e-6;
  const first = Math.ceil(min / step - 1e-6);
  return {
    min,
    max,
    labels: Array.from({ length: Math.floor(max / step + 1e-6) - first + 1 }, (_, i) => tick((first + i) * step)),
    share: (value) => (value - min) / (max - min),
    datum: (value) => value,
    format: exactFormat(axis, locale),
    option: {
      type: "value", min, max, minInterval: step, maxInterval: step,
      axisLabel: { formatter: tick, showMinLabel: onTick(min), showMaxLabel: onTick(max) },
    },
  };
}

/**
 * @param {Chart.Axis} axis
 * @param {Chart.Extent} extent
 * @param {string} locale
 * @param {boolean} tight
 * @returns {Chart.Scale}
 */
function logScale(axis, extent, locale, tight) {
  const [low, high] = [Math.log10(axis.min || extent.min), Math.log10(axis.max || extent.max)];
  const exact = tight && high - low >= 2;
  const from = exact ? low : Math.floor(low);
  const to = exact ? high : Math.max(from + 1, Math.ceil(high));
  const tick = (/** @type {number} */ value) => tickFormat(axis, locale, value)(value);
  const step = Math.ceil((to - from) / 8);
  return {
    min: 10 ** from,
    max: 10 ** to,
    labels: Array.from({ length: Math.floor(to) - Math.ceil(from) + 1 }, (_, i) => tick(10 ** (Math.ceil(from) + i))),
    share: (value) => (Math.log10(Math.max(value, Number.MIN_VALUE)) - from) / (to - from),
    datum: (value) => (value !== null && value > 0 ? value : null),
    format: exactFormat(axis, locale),
    option: {
      type: "log", min: 10 ** from, max: 10 ** to, splitNumber: (to - from) / step,
      axisLabel: { formatter: tick, showMinLabel: Number.isInteger(from), showMaxLabel: Number.isInteger(to) },
    },
  };
}

/**
 * @param {Chart.Axis} axis
 * @param {Chart.Extent} extent
 * @param {string} locale
 * @param {number} ticks
 * @returns {Chart.Scale}
 */
function dateScale(axis, extent, locale, ticks) {
  const min = axis.min ?? extent.min;
  const max = Math.max(min + 1, axis.max ?? extent.max);
  /** @type {Intl.DateTimeFormatOptions} */
  const parts = max - min > 200 ? { month: "short", year: "numeric" } : { day: "numeric", month: "short" };
  const short = new Intl.DateTimeFormat(locale, { ...parts, timeZone: "UTC" });
  const long = new Intl.DateTimeFormat(locale, { dateStyle: "medium", timeZone: "UTC" });
  const tick = (/** @type {number} */ time) => short.format(time).replace(/\.| de/g, "");
  return {
    min,
    max,
    labels: [tick(max * DAY)],
    share: (value) => (value - min) / (max - min),
    datum: (value) => (value === null ? null : value * DAY),
    format: (value) => long.format((value ?? 0) * DAY),
    option: {
      type: "time", min: min * DAY, max: max * DAY, splitNumber: Math.max(2, ticks - 2), minInterval: DAY,
      // A year's first tick may fall right beside a month's; the spaces make their labels overlap, so that ECharts hides one.
      axisLabel: { formatter: (/** @type {number} */ time) => `\u00a0\u00a0${tick(time)}\u00a0\u00a0`, hideOverlap: true },
    },
  };
}

/**
 * @param {Chart.Axis} axis
 * @returns {Chart.Scale}
 */
function categoryScale({ categories }) {
  return {
    min: -0.5,
    max: categories.length - 0.5,
    labels: categories,
    share: (index) => (index + 0.5) / categories.length,
    datum: (index) => index,
    format: (index) => categories[index ?? 0],
    option: { type: "category", data: categories.map((_, i) => String(i)) },
  };
}
