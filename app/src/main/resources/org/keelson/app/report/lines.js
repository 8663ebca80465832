// Paints every design as a line across the parallel axes.
import { byId } from "./dom.js";
import { COLOUR } from "./plot.js";
import { rowsFilteredOut, selection } from "./selection.js";

/** More than the plot is high, so that two heights in pixels make one number. */
const HEIGHTS = 1024;

export function paintLines(axes, width, height) {
  const canvas = byId("parallel-lines");
  const ratio = window.devicePixelRatio;
  Object.assign(canvas, { width: width * ratio, height: height * ratio });
  const pen = canvas.getContext("2d");
  pen.scale(ratio, ratio);
  paintRows(pen, axes, rowsFilteredOut(), COLOUR.faded);
  paintRows(pen, axes, selection.rows, COLOUR.blue);
}

/** Segments that share both end pixels are painted once, the darker the more they are. */
function paintRows(pen, axes, rows, colour) {
  const opacity = Math.min(0.6, 1.6 / Math.sqrt(rows.length));
  pen.strokeStyle = colour;
  for (let i = 1; i < axes.length; i++) {
    const [from, to] = [axes[i - 1], axes[i]];
    const counts = new Map();
    for (const row of rows) {
      const ends = Math.round(from.ys[row]) * HEIGHTS + Math.round(to.ys[row]);
      counts.set(ends, (counts.get(ends) ?? 0) + 1);
    }
    for (const [ends, count] of counts) {
      pen.globalAlpha = 1 - (1 - opacity) ** count;
      pen.beginPath();
      pen.moveTo(from.x, Math.floor(ends / HEIGHTS));
      pen.lineTo(to.x, ends % HEIGHTS);
      pen.stroke();
    }
  }
}
