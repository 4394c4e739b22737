// Measures and fits text, so that a chart can be laid out before it is drawn.

export const FONT = 'Arial, Helvetica, "Liberation Sans", sans-serif';
export const FONT_SIZE = 12;
export const LINE = 15;

const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = `${FONT_SIZE}px ${FONT}`;

/** @param {string} text */
export function textWidth(text) {
  return ruler.measureText(text).width;
}

/** @param {string[]} texts */
export function widest(texts) {
  return texts.reduce((most, text) => Math.max(most, textWidth(text)), 0);
}

/**
 * Cuts in the middle, since long names tend to differ at their ends.
 * @param {string} text
 * @param {number} width
 */
export function shorten(text, width) {
  const letters = [...text];
  let shown = text;
  for (let kept = Math.min(letters.length - 1, 200); kept > 1 && textWidth(shown) > width; kept--) {
    const tail = Math.ceil(kept / 3);
    shown = `${letters.slice(0, kept - tail).join("")}…${letters.slice(-tail).join("")}`;
  }
  return shown;
}

/**
 * @param {string} text
 * @param {number} width
 * @param {number} mostLines
 */
export function wrap(text, width, mostLines) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.match(/(?:\$ |\S)+/g) ?? []) {
    const last = lines.length - 1;
    if (last >= 0 && (lines.length === mostLines || textWidth(`${lines[last]} ${word}`) <= width)) {
      lines[last] += ` ${word}`;
    } else {
      lines.push(word);
    }
  }
  return lines.map((line) => shorten(line, width));
}

/**
 * A graphic element: lines of text around a centre.
 * @param {string[]} lines
 * @param {number} x
 * @param {number} y
 * @param {Chart.Option} style
 * @returns {Chart.Option}
 */
export function centredText(lines, x, y, style) {
  const font = { fontFamily: FONT, fontSize: FONT_SIZE, lineHeight: LINE };
  const text = lines.join("\n");
  return { type: "text", x, y, z: 20, silent: true, style: { text, align: "center", verticalAlign: "middle", ...font, ...style } };
}
