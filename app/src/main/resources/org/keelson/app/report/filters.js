// The bar that says how many designs pass the filters, and lifts them.
import { allRows } from "./designs.js";
import { byId, html } from "./dom.js";
import { formatCell, formatCount, shorten } from "./format.js";
import { filter, on, selection } from "./selection.js";

export function showFilters() {
  byId("clear").onclick = () => filter([...selection.filters.keys()].map((column) => [column]));
  on("filter", drawFilters);
  drawFilters();
}

function drawFilters() {
  const filtered = selection.filters.size > 0;
  const passing = filtered ? `${formatCount(selection.rows.length)} of ` : "";
  byId("count").textContent = `${passing}${formatCount(allRows.length)} designs`;
  byId("chips").replaceChildren(...[...selection.filters].map(chip));
  byId("when-filtered").hidden = !filtered;
}

function chip([column, ends]) {
  const range = ends.map((value) => formatCell(column, value)).join(" to ");
  const properties = {
    className: "chip",
    title: "Lift this filter",
    onclick: () => filter([[column]]),
  };
  return html("button", properties, `${shorten(column.name, 24)} ${range} ✕`);
}
