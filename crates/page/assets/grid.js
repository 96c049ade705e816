// Tables of results.

import { element, heading } from "./dom.js";
import { cellText, shownUnit } from "./quantities.js";

/** @import { Answer, Table } from "./api.js" */

const MAX_ROWS_SHOWN = 200;
/** Further inputs follow the results, which they would otherwise push out of sight. */
const MAX_LEADING_INPUTS = 4;

/**
 * A table with a unit under each heading. It scrolls by itself where the page is too narrow.
 * @param {Table} table
 * @param {string} label What the table holds, for a screen reader.
 */
export function grid({ columns, rows }, label) {
  const kinds = columns.map((_, index) =>
    rows.some((row) => typeof row[index] === "number") ? "number" : "text",
  );
  const headings = columns.map(({ label, unit, group }, index) =>
    element(
      "th",
      { scope: "col", class: kinds[index] },
      group === "From the table" ? label : heading(label),
      element("small", {}, shownUnit(unit)),
    ),
  );
  const lines = rows.map((row) =>
    element(
      "tr",
      {},
      columns.map(({ unit }, index) =>
        element("td", { class: kinds[index] }, cellText(row[index], unit)),
      ),
    ),
  );
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, headings)),
    element("tbody", {}, lines),
  );
  return element(
    "div",
    { class: "scroll", tabindex: 0, role: "region", "aria-label": label },
    table,
  );
}

/**
 * The cases of a run, one a row: the table's own columns, the inputs that change, and the main results.
 * @param {Answer} answer
 */
export function casesGrid({ records, view }) {
  const cellsOf = (/** @type {number} */ index) =>
    records
      .map((record) => record[view.columns[index].name])
      .filter((cell) => cell != null && cell !== "");
  const isFilled = (/** @type {number} */ index) => cellsOf(index).length > 0;
  const changing = view.inputs.filter((index) => new Set(cellsOf(index)).size > 1);
  const results = view.results.flatMap((index) => {
    const interval = view.intervals.find(({ result }) => result === index);
    return [index, ...(interval ? [interval.high] : [])];
  });
  const [inputs, outputs] = [
    [...view.labels, ...changing],
    [...results, ...view.loads],
  ];
  const [early, late] = [inputs.slice(0, MAX_LEADING_INPUTS), inputs.slice(MAX_LEADING_INPUTS)];
  const indices = new Set([...early, ...outputs, ...late].filter(isFilled));
  const columns = [...indices].map((index) => view.columns[index]);

  const shown = view.digest?.rows ?? [...records.keys()].slice(0, MAX_ROWS_SHOWN);
  const rows = shown.map((row) => {
    const gravest = ["error", "warning"].find((severity) =>
      view.messages.some((message) => message.severity === severity && message.rows?.includes(row)),
    );
    return [String(row + 1), gravest ?? "", ...columns.map(({ name }) => records[row][name])];
  });
  const own = ["case", "notes"].map((name) => ({ name, label: name, unit: "", group: "" }));
  const hasNotes = rows.some(([, note]) => note !== "");
  if (!hasNotes) [own, ...rows].forEach((row) => row.splice(1, 1));

  const cutShort =
    shown.length < records.length &&
    `These are the first ${shown.length} of ${records.length} cases. The CSV file has them all.`;
  const caption = view.digest?.caption ?? cutShort;
  return element(
    "div",
    { class: "panel cases" },
    grid({ columns: [...own, ...columns], rows }, "Cases"),
    caption && element("p", { class: "caption" }, caption),
  );
}
