// Reference lines, and the labels inside the plot, each put where it covers no other.

import { EDGE, INK, MUTED } from "./palette.js";
import { LINE, centredText, widest, wrap } from "./text.js";

const MARK_RADIUS = 7;
const MOST_MARKS_ALL_LABELLED = 25;
const AROUND = [[1, 0], [0, -1], [-1, 0], [0, 1], [1, -1], [-1, -1], [1, 1], [-1, 1]];

/**
 * A place for a label: on the side (dx, dy) of the point (x, y), at some distance from it.
 * @typedef {{x: number, y: number, dx: number, dy: number, gap: number}} Spot
 */

/**
 * @param {Chart.Box} a
 * @param {Chart.Box} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/** The graphic elements drawn over a plot. */
class Overlay {
  /** @param {Chart.Frame} frame */
  constructor(frame) {
    this.frame = frame;
    /** @type {Chart.Option[]} */
    this.elements = [];
    /** @type {Chart.Box[]} What a label must not cover. */
    this.taken = [];
    /** @type {number[][]} Points of lines, which a label had better not cover. */
    this.inked = [];
  }

  /**
   * @param {number[]} from
   * @param {number[]} to
   */
  ink([x1, y1], [x2, y2]) {
    const steps = Math.min(300, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 5));
    for (let i = 0; i < steps; i++) {
      this.inked.push([x1 + ((x2 - x1) * i) / steps, y1 + ((y2 - y1) * i) / steps]);
    }
  }

  /**
   * @param {number[]} from
   * @param {number[]} to
   * @param {Chart.Option} style
   */
  line([x1, y1], [x2, y2], style) {
    this.ink([x1, y1], [x2, y2]);
    this.elements.push({ type: "line", z: style.lineDash ? 5 : 1.5, silent: true, shape: { x1, y1, x2, y2 }, style });
  }

  /**
   * Writes a label at the free spot that covers the fewest points of lines, preferring earlier spots. Writes nothing if none is free.
   * @param {string} text
   * @param {Spot[]} spots
   * @param {{fill: string, width?: number, allows?: (box: Chart.Box) => boolean}} wishes
   */
  label(text, spots, { fill, width = 170, allows = (box) => this.holds(box) }) {
    const lines = wrap(text, width, 2);
    const [halfWidth, halfHeight] = [widest(lines) / 2 + 2, (lines.length * LINE) / 2];
    let best = null;
    for (const spot of lines.length ? spots : []) {
      const gap = spot.dx && spot.dy ? spot.gap * 0.8 : spot.gap;
      const [x, y] = [spot.x + spot.dx * (gap + halfWidth), spot.y + spot.dy * (gap + halfHeight)];
      const box = { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
      if (allows(box) && !this.taken.some((other) => overlap(box, other))) {
        const covered = this.inked.filter(([a, b]) => a > box.left && a < box.right && b > box.top && b < box.bottom);
        const cost = covered.length + spot.gap / 12;
        best = best && best.cost <= cost ? best : { cost, box, spot, gap, x, y };
      }
    }
    if (best) {
      const { spot, gap } = best;
      const halo = spot.gap ? { stroke: "#fff", lineWidth: 3 } : {};
      this.taken.push(best.box);
      this.elements.push(centredText(lines, best.x, best.y, { fill, ...halo }));
      if (spot.gap > 2 * MARK_RADIUS) {
        this.line([spot.x, spot.y], [spot.x + spot.dx * gap, spot.y + spot.dy * gap], { stroke: EDGE });
      }
    }
  }

  /** @param {Chart.Box} box */
  holds(box) {
    const { plot, width } = this.frame;
    return box.left > plot.left && box.right < width && box.top > plot.top && box.bottom < plot.bottom;
  }
}

/**
 * @param {Chart.Description} chart
 * @param {Chart.Frame} frame
 */
export function overlayOf(chart, frame) {
  const overlay = new Overlay(frame);
  const marks = chart.layers.flatMap((layer) => (layer.kind === "marks" ? layer.marks : []))
    .flatMap((mark) => (mark.x === null || mark.y === null ? [] : [{ ...mark, at: frame.pixel(mark.x, mark.y) }]));
  for (const { at: [x, y] } of marks) {
    overlay.taken.push({ left: x - MARK_RADIUS, right: x + MARK_RADIUS, top: y - MARK_RADIUS, bottom: y + MARK_RADIUS });
  }
  chart.layers.forEach((layer) => inkSeries(layer, overlay));
  zeroLines(chart, overlay);
  const guides = chart.layers.flatMap((layer) => guideOf(layer, frame));
  guides.forEach(({ from, to }) => overlay.line(from, to, { stroke: INK, lineWidth: 1.1, lineDash: [5, 4] }));
  guides.forEach((guide) => labelGuide(guide, overlay));
  for (const mark of marks.sort((a, b) => Number(a.hollow) - Number(b.hollow))) {
    const minor = mark.hollow && marks.length > MOST_MARKS_ALL_LABELLED;
    const [x, y] = mark.at;
    // A label beside two points would not show which one it names.
    const crowded = minor && marks.some(({ at }) => at !== mark.at && Math.hypot(at[0] - x, at[1] - y) < 4 * MARK_RADIUS);
    const spots = (crowded ? [] : minor ? [9] : [9, 24, 44, 70]).flatMap((gap) => AROUND.map(([dx, dy]) => ({ x, y, dx, dy, gap })));
    overlay.label(mark.label, spots, { fill: mark.hollow ? MUTED : INK });
  }
  chart.layers.forEach((layer) => layer.kind === "regions" && labelRegions(layer, overlay));
  return overlay.elements;
}

/**
 * @param {Chart.Layer} layer
 * @param {Overlay} overlay
 */
function inkSeries(layer, overlay) {
  if (layer.kind === "line" || layer.kind === "dashed" || layer.kind === "cloud") {
    const stride = Math.ceil(layer.x.length / 400);
    const points = layer.x.flatMap((x, i) => {
      const y = layer.y[i];
      return i % stride || x === null || y === null ? [] : [overlay.frame.pixel(x, y)];
    });
    points.slice(1).forEach((point, i) => (layer.kind === "cloud" ? overlay.inked.push(point) : overlay.ink(points[i], point)));
  }
}

/**
 * @param {Chart.Description} chart
 * @param {Overlay} overlay
 */
function zeroLines(chart, overlay) {
  const { x, y, pixel } = overlay.frame;
  if (chart.x.format !== "category" && x.min < 0 && x.max > 0) {
    overlay.line(pixel(0, y.min), pixel(0, y.max), { stroke: EDGE });
  }
  if (chart.y.format !== "category" && y.min < 0 && y.max > 0) {
    overlay.line(pixel(x.min, 0), pixel(x.max, 0), { stroke: EDGE });
  }
}

/** @typedef {{label: string, from: number[], to: number[]}} Guide */

/**
 * The part of a reference line that lies in the plot.
 * @param {Chart.Layer} layer
 * @param {Chart.Frame} frame
 * @returns {Guide[]}
 */
function guideOf(layer, { x, y, plot, pixel }) {
  const upright = (/** @type {string} */ label, /** @type {Chart.Value} */ value) => {
    const [at] = pixel(value ?? NaN, y.min);
    return at > plot.left - 1 && at < plot.right + 1 ? [{ label, from: [at, plot.bottom], to: [at, plot.top] }] : [];
  };
  const level = (/** @type {string} */ label, /** @type {Chart.Value} */ value) =>
    value !== null && value >= y.min && value <= y.max ? [{ label, from: pixel(x.min, value), to: pixel(x.max, value) }] : [];
  if (layer.kind === "tornado") {
    return upright(layer.label, layer.base);
  }
  if (layer.kind === "rule") {
    return (layer.vertical ? upright : level)(layer.label, layer.value);
  }
  if (layer.kind !== "ray" || layer.x === null || layer.y === null || layer.slope === null) {
    return [];
  }
  const { label, x: x0, y: y0, slope } = layer;
  if (slope === 0) {
    return level(label, y0);
  }
  const crossings = [y.min, y.max].map((edge) => x0 + (edge - y0) / slope);
  const ends = [Math.max(x.min, Math.min(...crossings)), Math.min(x.max, Math.max(...crossings))];
  const [from, to] = ends.map((end) => pixel(end, y0 + slope * (end - x0)));
  return ends[0] < ends[1] ? [{ label, from, to }] : [];
}

/**
 * @param {Guide} guide
 * @param {Overlay} overlay
 */
function labelGuide({ label, from, to }, overlay) {
  const { plot, width } = overlay.frame;
  const upright = from[0] === to[0];
  const above = upright ? [0, 1, -1].map((dx) => ({ x: to[0], y: plot.top, dx, dy: -1, gap: dx ? 5 : 4 })) : [];
  const along = Array.from({ length: 20 }, (_, i) => i / 20).flatMap((back) => {
    const [x, y] = [0, 1].map((i) => to[i] + (from[i] - to[i]) * back);
    return [[-1, -1], [1, 1], [-1, 1], [1, -1]].map(([dx, dy]) => ({ x, y, dx, dy, gap: 5 + back }));
  });
  const overPlot = (/** @type {Chart.Box} */ box) => upright && box.left > plot.left && box.right < width && box.top > plot.top - 22 && box.bottom < plot.top;
  overlay.label(label, [...above, ...along], { fill: INK, width: 320, allows: (box) => overlay.holds(box) || overPlot(box) });
}

/**
 * Names each region inside it, so that the map does not rest on colour alone.
 * @param {Chart.Regions} layer
 * @param {Overlay} overlay
 */
function labelRegions(layer, overlay) {
  const { pixel } = overlay.frame;
  const xs = layer.x.map((x) => pixel(x, layer.y[0])[0]);
  const ys = layer.y.map((y) => pixel(layer.x[0], y)[1]);
  const nearest = (/** @type {number[]} */ places, /** @type {number} */ at) =>
    places.reduce((best, place, i) => (Math.abs(place - at) < Math.abs(places[best] - at) ? i : best), 0);
  layer.names.forEach((name, index) => {
    const cells = xs.flatMap((x, i) => ys.flatMap((y, j) => (layer.cells[i][j] === index ? [{ x, y }] : [])));
    const centre = cells.reduce((sum, cell) => [sum[0] + cell.x / cells.length, sum[1] + cell.y / cells.length], [0, 0]);
    const distance = (/** @type {{x: number, y: number}} */ cell) => Math.hypot(cell.x - centre[0], cell.y - centre[1]);
    const spots = cells.sort((a, b) => distance(a) - distance(b)).slice(0, 200).map((cell) => ({ ...cell, dx: 0, dy: 0, gap: 0 }));
    const allows = (/** @type {Chart.Box} */ box) => overlay.holds(box) &&
      [box.left, box.right].every((x) => [box.top, box.bottom].every((y) => layer.cells[nearest(xs, x)][nearest(ys, y)] === index));
    overlay.label(name, spots, { fill: INK, allows });
  });
}
