// Layers as ECharts series. Users' words reach ECharts only through formatter functions, where
// nothing is taken for a template.

import { barLabeller, barsAbreast } from "./frame.js";
import { EDGE, MUTED, colourOf, dashOf, markerOf, markerSize, tintOf } from "./palette.js";
import { FONT, widest } from "./text.js";
import { tip } from "./tooltip.js";

const MARKERS_A_LINE = 7;
const MOST_MARKED_LINES = 12;
const MOST_COLOURED_MARKS = 12;
const CLOUD_SHEETS = 6;

/**
 * @param {Chart.Description} chart
 * @param {Chart.Frame} frame
 * @returns {Chart.Option[]}
 */
export function seriesOf(chart, frame) {
  /** @type {number[][]} */
  const piles = [[], []];
  /** @type {Chart.Layer[]} */
  const lines = chart.layers.filter((layer) => ["line", "dashed"].includes(layer.kind) && "colour" in layer && layer.colour >= 0);
  // The first series of a name gives the legend its icon, which should be the line, not its band.
  const ordered = [...chart.layers].sort((a, b) => Number(a.kind === "band") - Number(b.kind === "band"));
  return ordered.flatMap(/** @returns {Chart.Option[]} */ (layer) => {
    switch (layer.kind) {
      case "line":
      case "dashed": {
        const marked = lines.length > 1 && lines.length <= MOST_MARKED_LINES && lines.includes(layer);
        return lineSeries(layer, frame, marked ? (lines.indexOf(layer) + 0.5) / lines.length : null);
      }
      case "area":
        return areaSeries(layer, frame, piles);
      case "band":
        return surface(layer, frame, { color: colourOf(layer.colour), opacity: 0.18 });
      case "points":
        return [{ ...dotSeries(layer, frame, layer.x.length > 80 ? 4 : 7), z: 3 }];
      case "cloud":
        return cloudSeries(layer, frame);
      case "marks":
        return [markSeries(layer, chart, frame)];
      case "bars":
        return [barSeries(layer, chart, frame)];
      case "tornado":
        return [0, 1].map((end) => tornadoSeries(layer, end, frame));
      case "regions":
        return layer.names.map((_, index) => regionSeries(layer, index, frame));
      default:
        return [];
    }
  });
}

/**
 * @param {Chart.Series} layer
 * @param {Chart.Frame} frame
 * @param {number} size
 */
function dotSeries(layer, frame, size) {
  return {
    type: "scatter", name: frame.keys.get(layer.name), silent: true,
    data: layer.x.map((x, i) => [frame.x.datum(x), frame.y.datum(layer.y[i])]),
    symbol: markerOf(layer.colour), symbolSize: markerSize(layer.colour, size),
    itemStyle: { color: colourOf(layer.colour), opacity: 1 },
  };
}

/**
 * @param {Chart.Series} layer
 * @param {Chart.Frame} frame
 * @param {number | null} phase where its few markers fall, so that those of other lines miss them
 */
function lineSeries(layer, frame, phase) {
  const dots = { ...dotSeries(layer, frame, 7), z: 4 };
  const line = {
    ...dots, type: "line", showSymbol: layer.x.length === 1,
    symbol: phase === null && layer.x.length > 1 ? "none" : dots.symbol,
    lineStyle: { width: layer.colour < 0 ? 1.5 : 2, type: layer.kind === "dashed" ? [6, 4] : dashOf(layer.colour) },
  };
  const stride = Math.ceil(layer.x.length / MARKERS_A_LINE);
  return phase === null ? [line] : [line, { ...dots, data: dots.data.filter((_, i) => i % stride === Math.floor(phase * stride)) }];
}

/**
 * A cloud is a few translucent paths: far quicker than one element for each dot, and still darker where
 * dots pile up.
 * @param {Chart.Series} layer
 * @param {Chart.Frame} frame
 */
function cloudSeries(layer, frame) {
  const dots = dotSeries(layer, frame, 4.5);
  const sheets = Array.from({ length: CLOUD_SHEETS }, (_, sheet) => ({
    ...dots, large: true, largeThreshold: 1, progressive: 0,
    data: dots.data.filter((_, i) => i % CLOUD_SHEETS === sheet),
    itemStyle: { ...dots.itemStyle, opacity: layer.x.length > 300 ? 0.28 : 0.6 },
  }));
  return [{ ...dots, data: [] }, ...sheets];
}

/**
 * ECharts stacks only along categories and times, so areas are stacked here.
 * @param {Chart.Series} layer
 * @param {Chart.Frame} frame
 * @param {number[][]} piles the sums so far, above zero and below it
 */
function areaSeries(layer, frame, piles) {
  const pile = layer.y.map((y) => piles[Number((y ?? 0) < 0)]);
  const low = pile.map((sums, i) => sums[i] ?? 0);
  const high = pile.map((sums, i) => (sums[i] = low[i] + (layer.y[i] ?? 0)));
  return surface({ ...layer, kind: "band", low, high }, frame, { color: tintOf(layer.colour, layer.colour < 0 ? 0.4 : 0.72), opacity: 1 });
}

/**
 * @param {Chart.Band} band
 * @param {Chart.Frame} frame
 * @param {{color: string, opacity: number}} itemStyle
 */
function surface(band, frame, itemStyle) {
  /** @type {{upper: number[][], lower: number[][]}[]} */
  const pieces = [{ upper: [], lower: [] }];
  band.x.forEach((x, i) => {
    const [low, high, piece] = [band.low[i], band.high[i], pieces[pieces.length - 1]];
    if (x === null || low === null || high === null) {
      pieces.push({ upper: [], lower: [] });
    } else {
      piece.upper.push(frame.pixel(x, high));
      piece.lower.push(frame.pixel(x, low));
    }
  });
  const style = { fill: itemStyle.color, opacity: itemStyle.opacity };
  const children = pieces.map(({ upper, lower }) => ({ type: "polygon", style, shape: { points: upper.concat(lower.reverse()) } }));
  const name = frame.keys.get(band.name);
  const data = band.x.map((x, i) => [frame.x.datum(x), frame.y.datum(band.high[i])]);
  return [
    { type: "custom", name, itemStyle, z: 1, clip: true, silent: true, data: data.slice(0, 1), renderItem: () => ({ type: "group", children }) },
    // This line separates neighbouring areas, and gives the tooltip points to snap to.
    { type: "line", name, data, z: 1, symbol: "none", silent: true, lineStyle: { color: "#fff", width: itemStyle.opacity < 1 ? 0 : 0.6 } },
  ];
}

/**
 * @param {Chart.Marks} layer
 * @param {Chart.Description} chart
 * @param {Chart.Frame} frame
 */
function markSeries({ marks }, chart, frame) {
  const crowded = marks.length > MOST_COLOURED_MARKS;
  const data = marks.map((mark) => {
    const color = crowded && mark.hollow ? EDGE : colourOf(mark.colour);
    return {
      value: [frame.x.datum(mark.x), frame.y.datum(mark.y)],
      symbol: markerOf(mark.colour), symbolSize: markerSize(mark.colour, crowded && mark.hollow ? 7 : 12),
      itemStyle: { opacity: 1, color: mark.hollow ? "#fff" : color, borderColor: mark.hollow ? color : "#fff", borderWidth: mark.hollow ? 1.8 : 1 },
    };
  });
  const tooltip = itemTip((i) => tip(marks[i].label, [
    { name: chart.x.label, value: frame.x.format(marks[i].x) },
    { name: chart.y.label, value: frame.y.format(marks[i].y) },
  ]));
  return { type: "scatter", z: 8, data, tooltip };
}

/**
 * @param {Chart.Bars} layer
 * @param {Chart.Description} chart
 * @param {Chart.Frame} frame
 */
function barSeries(layer, chart, frame) {
  const rows = chart.y.format === "category";
  const labeller = barLabeller(chart);
  const slot = (frame.plot.right - frame.plot.left) / (layer.values.length * barsAbreast(chart));
  const all = chart.layers.flatMap((other) => (other.kind === "bars" ? other.values : []));
  const show = labeller !== null && (rows || widest(all.map(labeller)) < (barsAbreast(chart) > 1 ? Math.min(62, slot * 0.7) : slot - 8));
  const position = (/** @type {number} */ value) => (rows ? (value < 0 ? "left" : "right") : value < 0 ? "insideBottom" : "top");
  return {
    type: "bar", name: frame.keys.get(layer.name),
    barGap: "8%", barCategoryGap: "28%", barMaxWidth: rows ? 24 : 60,
    itemStyle: { color: tintOf(layer.colour, 1) },
    label: {
      show: show && (rows || all.every((value) => (value ?? 0) >= 0)), color: MUTED, fontSize: 11, distance: 4,
      formatter: (/** @type {{dataIndex: number}} */ item) => labeller?.(layer.values[item.dataIndex]),
    },
    data: layer.values.map((value) => ({ value, label: { position: position(value ?? 0) } })),
  };
}

/**
 * @param {Chart.Tornado} layer
 * @param {number} end 0 for the inputs' low ends, 1 for the high ones
 * @param {Chart.Frame} frame
 */
function tornadoSeries({ base, swings, names }, end, frame) {
  const color = colourOf(end);
  const bar = (/** @type {number} */ row) => {
    const { inputs, results } = swings[row];
    const [own, other] = [results[end], results[1 - end]].map((result) => Math.sign((result ?? base) - base));
    const [from, middle] = frame.pixel(base, row);
    const [to] = frame.pixel(results[end] ?? base, row);
    // When both ends move the result the same way, they share the row instead of hiding each other.
    const shared = own !== 0 && own === other;
    const [y, height] = shared ? [middle + (end ? 7 : -7), 11] : [middle, 18];
    const side = own || -other || (end ? 1 : -1);
    const text = { text: inputs[end], fill: MUTED, fontFamily: FONT, fontSize: 11, verticalAlign: "middle", align: side < 0 ? "right" : "left" };
    return {
      type: "group",
      children: [
        { type: "rect", shape: { x: Math.min(from, to), y: y - height / 2, width: Math.abs(to - from), height }, style: { fill: color } },
        { type: "text", x: to + side * 5, y, style: text },
      ],
    };
  };
  return {
    type: "custom", name: frame.keys.get(names[end]), itemStyle: { color },
    data: swings.map((_, row) => [base, row]),
    renderItem: (/** @type {{dataIndex: number}} */ item) => bar(item.dataIndex),
    tooltip: itemTip((row) => tip(swings[row].label,
      swings[row].inputs.map((name, i) => ({ name, colour: colourOf(i), value: frame.x.format(swings[row].results[i]) })))),
  };
}

/**
 * @param {Chart.Regions} layer
 * @param {number} index
 * @param {Chart.Frame} frame
 */
function regionSeries(layer, index, frame) {
  const color = tintOf(index, 0.5);
  const edges = (/** @type {number[]} */ at, /** @type {number[]} */ ends) =>
    [ends[0], ...at.slice(1).map((place, i) => (place + at[i]) / 2), ends[1]].map(Math.round);
  const { left, right, top, bottom } = frame.plot;
  const xs = edges(layer.x.map((x) => frame.pixel(x, layer.y[0])[0]), [left, right]);
  const ys = edges(layer.y.map((y) => frame.pixel(layer.x[0], y)[1]), [bottom, top]);
  // One path for all cells leaves no seams between them.
  const pathData = layer.cells.flatMap((column, i) => column.flatMap((cell, j) =>
    (cell === index ? [`M${xs[i]} ${ys[j]}H${xs[i + 1]}V${ys[j + 1]}H${xs[i]}Z`] : []))).join("");
  return {
    type: "custom", name: frame.keys.get(layer.names[index]), itemStyle: { color }, z: 1,
    data: pathData ? [[layer.x[0], layer.y[0]]] : [],
    renderItem: () => ({ type: "path", shape: { pathData }, style: { fill: color } }),
    tooltip: itemTip(() => tip(layer.names[index], [])),
  };
}

/** @param {(index: number) => HTMLElement} content */
function itemTip(content) {
  return { trigger: "item", formatter: (/** @type {{dataIndex: number}} */ item) => content(item.dataIndex) };
}
