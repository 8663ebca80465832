// The pointer on the parallel axes: a drag along an axis filters, and a click picks a line.
import { filter, pickNearest, selection } from "./selection.js";

const AXIS_REACH = 14;
const LINE_REACH = 8;
const LEAST_DRAG = 3;

/** preview(axis, from, to) shows a brush while it is dragged. */
export function enableBrushing(element, currentAxes, preview) {
  const position = ({ clientX, clientY }) => {
    const { left, top, height } = element.getBoundingClientRect();
    return { x: clientX - left, y: Math.max(0, Math.min(height, clientY - top)) };
  };
  element.onpointerdown = (down) => {
    const start = position(down);
    const axis = currentAxes().find(({ x }) => Math.abs(x - start.x) < AXIS_REACH);
    let ends = null;
    element.setPointerCapture(down.pointerId);
    element.onpointermove = (move) => {
      const { y } = position(move);
      if (axis && (ends || Math.abs(y - start.y) >= LEAST_DRAG)) {
        ends = draggedEnds(axis, start.y, y);
        preview(axis, ...ends);
      }
    };
    element.onlostpointercapture = () => {
      element.onpointermove = null;
      if (ends) {
        filter([[axis.column, ends.map(axis.valueAtY)]]);
      } else {
        pickLine(currentAxes(), start);
      }
    };
  };
}

/** A drag that starts inside a brush moves it; any other draws a new one. */
function draggedEnds(axis, from, to) {
  const [bottom, top] = selection.filters.get(axis.column)?.map(axis.yOf) ?? [];
  return from > top && from < bottom ? [top + to - from, bottom + to - from] : [from, to];
}

function pickLine(axes, { x, y }) {
  const next = axes.findIndex((axis) => axis.x > x);
  if (next > 0) {
    const [from, to] = [axes[next - 1], axes[next]];
    const along = (x - from.x) / (to.x - from.x);
    const distance = (row) => Math.abs(from.ys[row] * (1 - along) + to.ys[row] * along - y);
    pickNearest(selection.rows, distance, LINE_REACH);
  }
}
