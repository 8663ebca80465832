// What every ECharts plot shares. A scale is {title, min, max, ticks: [{at, label}]}.
import { html, onResize } from "./dom.js";
import { shorten } from "./format.js";

export const COLOUR = {
  ink: "#16222e",
  muted: "#566574",
  faded: "#d8e0e7",
  grid: "#e6ebf0",
  blue: "#1769aa",
  amber: "#d97a00",
  red: "#c62828",
};

export const CROSS = "path://M1 0L5 4 9 0 10 1 6 5 10 9 9 10 5 6 1 10 0 9 4 5 0 1Z";

const LETTER_WIDTH = 6.8;

export function createPlot(element, redraw = () => {}) {
  // Twice the pixels, so that the plot is sharp on paper too.
  const plot = echarts.init(element, null, { devicePixelRatio: 2 });
  onResize(element, (width) => {
    plot.resize({ width });
    redraw();
    plot.getZr().flush();
  });
  return plot;
}

/**
 * The option for a pair of axes, and the series that draws their ticks. ECharts puts log ticks on
 * whole decades only, which leaves a front from 0.007 to 0.03 with one; so the axes are linear in
 * the logarithm and the ticks are mark lines.
 */
export function frame(x, y) {
  const labelWidth = LETTER_WIDTH * Math.max(3, ...y.ticks.map((tick) => tick.label.length));
  return {
    option: {
      animation: false,
      markLine: { z: -1 },
      textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
      grid: { left: labelWidth + (y.title ? 36 : 12), right: 26, top: 44, bottom: 46 },
      xAxis: axis(x, 28),
      yAxis: axis(y, labelWidth + 16),
    },
    ticks: {
      type: "line",
      data: [],
      markLine: {
        silent: true,

        precision: -1,
        symbol: "none",
        lineStyle: { type: "solid", color: COLOUR.grid },
        data: [...tickLines(x, "xAxis"), ...tickLines(y, "yAxis")],
      },
    },
  };
}

export function legend(entries) {
  return {
    type: "scroll",
    top: 4,
    left: 0,
    itemWidth: 14,
    itemHeight: 10,
    itemGap: 16,
    data: entries,
    formatter: (name) => shorten(name, 48),
    textStyle: { color: COLOUR.ink },
  };
}

/** A tooltip of the lines that describe(item) gives, the first as its heading. */
export function tooltip(describe) {
  return {
    confine: true,
    transitionDuration: 0,
    formatter: (item) =>
      html("div", { className: "tooltip" }, ...describe(item).map((line) => html("p", {}, line))),
  };
}

/** Writes text(item) beside each point, clear of whatever lies behind it. */
export function pointLabel(text, position) {
  return {
    show: true,
    position,
    formatter: text,
    color: COLOUR.ink,
    textBorderColor: "#fff",
    textBorderWidth: 3,
  };
}

function axis(scale, nameGap) {
  return {
    type: "value",
    min: scale.min,
    max: scale.max,
    name: shorten(scale.title, 48),
    nameLocation: "middle",
    nameGap,
    nameTextStyle: { color: COLOUR.ink, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: COLOUR.muted } },
    axisLabel: { show: false },
    axisTick: { show: false },
    splitLine: { show: false },
  };
}

function tickLines(scale, axisName) {
  return scale.ticks.map(({ at, label }) => ({
    [axisName]: at,
    label: { position: "start", distance: 7, color: COLOUR.muted, formatter: () => label },
  }));
}
