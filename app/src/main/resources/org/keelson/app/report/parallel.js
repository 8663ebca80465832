// Parallel coordinates. ECharts gives the axes, their brushes and the two marked designs; the mass
// of lines is painted on a canvas beneath, which stays quick with thousands of designs.
import { allRows, columnsByInterest, initialRow, withInitial } from "./designs.js";
import { byId, html } from "./dom.js";
import { shorten } from "./format.js";
import { COLOUR, createPlot } from "./plot.js";
import { extent, scaleOf } from "./scale.js";
import { filter, on, pickNearest, rowsFilteredOut, selection } from "./selection.js";

const MOST_AXES_AT_FIRST = 15;
const INSET = { left: 44, right: 30, top: 6, bottom: 8 };
const LINE_REACH = 8;

export function showParallel() {
  const element = byId("parallel");
  const chosen = firstColumns();
  let axes = [];
  let width = element.clientWidth;
  const paint = () => paintLines(layOut(axes, width, element.clientHeight));
  const plot = createPlot(element, (newWidth) => {
    width = newWidth;
    paint();
  });
  const draw = () => {
    axes = columnsByInterest
      .filter((column) => chosen.has(column))
      .map((column) => ({ column, ...scaleOf(column, withInitial(allRows), 5) }));
    byId("axis-names").replaceChildren(...axes.map(axisName));
    plot.setOption(parallelOption(axes), { notMerge: true });
    showBrushes(plot, axes);
    paint();
  };
  offerAxes(chosen, draw);
  on("filter", () => {
    showBrushes(plot, axes);
    paint();
  });
  on("pick", () => plot.setOption({ series: markedLines(axes) }));
  plot.on("axisareaselected", (event) => setTimeout(filterByBrush, 0, axes, event));
  plot.getZr().on("click", (event) => pickLine(layOut(axes, width, element.clientHeight), event));
  draw();
}

/** The objectives and design variables that differ between designs, as many as fit. */
function firstColumns() {
  const varying = columnsByInterest.filter((column) => {
    const [low, high] = extent(allRows.map((row) => column.values[row])) ?? [0, 0];
    return low < high;
  });
  const lastVariable = varying.findLastIndex((column) => column.kind === "VARIABLE");
  return new Set(varying.slice(0, Math.min(MOST_AXES_AT_FIRST, Math.max(4, lastVariable + 1))));
}

function offerAxes(chosen, draw) {
  const choice = (column) => {
    const onchange = ({ target }) => {
      chosen[target.checked ? "add" : "delete"](column);
      draw();
    };
    const box = html("input", { type: "checkbox", checked: chosen.has(column), onchange });
    return html("label", {}, box, shorten(column.name, 32));
  };
  byId("axis-choices").append(...columnsByInterest.map(choice));
}

function axisName({ column }, index, axes) {
  const unit = html("small", {}, column.title.slice(column.name.length));
  const name = shorten(column.name, 26).replaceAll("_", "_\u200b");
  const label = html("span", { title: column.title }, name, unit);
  const gap = `(100% - ${INSET.left + INSET.right}px) / ${Math.max(1, axes.length - 1)}`;
  label.style.left = `calc(${INSET.left}px + ${index} * ${gap})`;
  label.style.width = `min(${2 * INSET.right + 20}px, ${gap} - 2px)`;
  return label;
}

function parallelOption(axes) {
  const hidden = { show: false };
  const style = {
    realtime: false,
    axisLabel: hidden,
    axisTick: hidden,
    axisLine: { lineStyle: { color: COLOUR.muted } },
    areaSelectStyle: { width: 24, color: COLOUR.ink, borderColor: COLOUR.ink, opacity: 0.2 },
  };
  return axes.length === 0
    ? {}
    : {
        animation: false,
        parallel: INSET,
        parallelAxis: axes.map(({ min, max }, dim) => ({ ...style, id: `${dim}`, dim, min, max })),
        series: markedLines(axes),
      };
}

function markedLines(axes) {
  const marked = (id, row, lineStyle) => ({
    id,
    type: "parallel",
    silent: true,
    inactiveOpacity: 1,
    lineStyle: { opacity: 1, ...lineStyle },
    data: row === null ? [] : [axes.map(({ column, at }) => at(column.values[row]))],
  });
  const initial = marked("initial", initialRow, { color: COLOUR.ink, width: 1.5, type: "dashed" });
  const picked = marked("picked", selection.picked, { color: COLOUR.picked, width: 2.5 });
  return axes.length === 0 ? [] : [initial, picked];
}

function showBrushes(plot, axes) {
  const batch = axes.map(({ column, at }, dim) => ({
    parallelAxisId: `${dim}`,
    intervals: (selection.filters.get(column) ?? []).map((range) => range.map(at)),
  }));
  plot.dispatchAction({ type: "axisAreaSelect", batch }, { silent: true });
}

function filterByBrush(axes, { parallelAxisId, intervals }) {
  const { column, valueAt } = axes[parallelAxisId];
  const ranges = intervals.map((range) => range.map(valueAt).sort((a, b) => a - b));
  filter([[column, ranges]]);
}

/** Adds to each axis its place: x, and y(at) for a plotted value. */
function layOut(axes, width, height) {
  const gap = (width - INSET.left - INSET.right) / Math.max(1, axes.length - 1);
  const length = height - INSET.top - INSET.bottom;
  const placed = axes.map((axis, i) => {
    const y = (at) => INSET.top + ((axis.max - at) / (axis.max - axis.min)) * length;
    return {
      ...axis,
      x: INSET.left + i * gap,
      y,
      yOf: (row) => y(axis.at(axis.column.values[row])),
    };
  });
  return { axes: placed, width, height };
}

function paintLines({ axes, width, height }) {
  const canvas = byId("parallel-lines");
  const ratio = window.devicePixelRatio;
  Object.assign(canvas, { width: width * ratio, height: height * ratio });
  const pen = canvas.getContext("2d");
  pen.scale(ratio, ratio);
  paintRows(pen, axes, rowsFilteredOut(), "#d5dde4");
  paintRows(pen, axes, selection.rows, COLOUR.blue);
  Object.assign(pen, { globalAlpha: 1, lineWidth: 3, strokeStyle: "#fff", fillStyle: COLOUR.ink });
  Object.assign(pen, {
    font: "10px sans-serif",
    textAlign: "right",
    textBaseline: "middle",
    lineJoin: "round",
  });
  for (const { x, y, ticks } of axes) {
    for (const { at, label } of ticks) {
      pen.strokeText(label, x - 4, y(at));
      pen.fillText(label, x - 4, y(at));
    }
  }
}

/** Segments that share both end pixels are painted once, the darker the more they are. */
function paintRows(pen, axes, rows, colour) {
  const faintness = Math.min(0.6, 2.2 / Math.sqrt(rows.length));
  pen.strokeStyle = colour;
  for (let i = 1; i < axes.length; i++) {
    const [from, to] = [axes[i - 1], axes[i]];
    const counts = new Map();
    for (const row of rows) {
      const ends = Math.round(from.yOf(row)) * 1024 + Math.round(to.yOf(row));
      counts.set(ends, (counts.get(ends) ?? 0) + 1);
    }
    for (const [ends, count] of counts) {
      pen.globalAlpha = 1 - (1 - faintness) ** count;
      pen.beginPath();
      pen.moveTo(from.x, Math.floor(ends / 1024));
      pen.lineTo(to.x, ends % 1024);
      pen.stroke();
    }
  }
}

function pickLine({ axes }, { offsetX, offsetY }) {
  const next = axes.findIndex(({ x }) => x > offsetX);
  if (next > 0) {
    const [from, to] = [axes[next - 1], axes[next]];
    const along = (offsetX - from.x) / (to.x - from.x);
    const distance = (row) => Math.abs(from.yOf(row) * (1 - along) + to.yOf(row) * along - offsetY);
    pickNearest(selection.rows, distance, LINE_REACH);
  }
}
