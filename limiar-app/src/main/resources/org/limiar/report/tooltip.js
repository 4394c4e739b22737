// Tooltips are built from elements and text nodes, never from markup, so names stay text.

import { colourOf } from "./palette.js";

const MOST_TIP_ROWS = 14;

/** @typedef {{name: string, value: string, colour?: string}} TipRow */

/**
 * @param {string} title
 * @param {TipRow[]} rows
 */
export function tip(title, rows) {
  const box = document.createElement("div");
  box.className = "tip";
  box.appendChild(document.createElement("strong")).textContent = title;
  for (const { name, value, colour } of rows) {
    const row = box.appendChild(document.createElement("div"));
    if (colour) {
      row.appendChild(document.createElement("i")).style.background = colour;
    }
    row.append(name);
    row.appendChild(document.createElement("b")).textContent = value;
  }
  return box;
}

/**
 * Every layer's value at one place along the x axis, or in one category.
 * @param {Chart.Description} chart
 * @param {Chart.Frame} frame
 * @param {number} place as ECharts has it
 */
export function axisTip(chart, frame, place) {
  const rows = chart.y.format === "category";
  const [axis, along, across] = rows ? [chart.y, frame.y, frame.x] : [chart.x, frame.x, frame.y];
  let at = /** @type {Chart.Value} */ (place);
  const found = chart.layers.flatMap((layer) => {
    if (!("name" in layer)) {
      return [];
    }
    const i = layer.kind === "bars" ? place : layer.x.findIndex((x) => along.datum(x) === place);
    if (i < 0) {
      return [];
    }
    at = layer.kind === "bars" ? place : layer.x[i];
    const values = layer.kind === "band" ? [layer.low[i], layer.high[i]] : [(layer.kind === "bars" ? layer.values : layer.y)[i]];
    return [{ name: layer.name, colour: colourOf(layer.colour), value: values.map(across.format).join(" – "), size: Math.abs(values[0] ?? 0) }];
  });
  const largest = found.length > MOST_TIP_ROWS ? found.sort((a, b) => b.size - a.size).slice(0, MOST_TIP_ROWS) : found;
  return tip((axis.label ? `${axis.label}: ` : "") + along.format(at), largest);
}
