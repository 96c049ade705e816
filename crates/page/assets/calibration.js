// The two steps that lead from recordings to a prediction: from the forces of the recordings to a
// table of cuts, and from the fitted material to the form that predicts with it.

import { messageOf, request } from "./api.js";
import {
  catalogue,
  GROUPS,
  mainFields,
  makesMaterial,
  operations,
  takesRecordings,
} from "./catalogue.js";
import { button, download, element, fill, heading, textBox } from "./dom.js";
import { openFiles, toBase64 } from "./files.js";
import { fileNameFor, keep, stemOf } from "./kept.js";
import { messageList } from "./messages.js";
import { rounded, shownUnit, toGiven, toShown } from "./quantities.js";
import { Sheet, show } from "./sheet.js";

/** @import { Answer, Cell, Row } from "./api.js" */
/** @import { Operation } from "./catalogue.js" */

const CUTS_FILE = "measured-cuts.csv";
/** The columns of a recording's record that say nothing about the cut. */
const LEFT_OUT = ["warnings", "error", "model", "axes"];

const fitted = operations.filter(({ name }) => catalogue.calibrated.includes(name));

/**
 * What the user has typed for each cut, by recording, cut and column. It outlives an answer.
 * @type {Map<string, string>}
 */
const typedConditions = new Map();

/**
 * The operations whose first main result is among these columns, the likeliest first.
 * @param {Row} record
 */
function operationsOf(record) {
  const shared = (/** @type {Operation} */ { parameters, headline }) =>
    [...parameters.map(({ column }) => column), ...headline].filter(
      (column) => record[column] != null,
    ).length;
  return fitted
    .filter(({ headline }) => record[headline[0]] != null)
    .sort((one, other) => shared(other) - shared(one));
}

/**
 * A cell of a CSV file. A spreadsheet would run a text that starts like a formula.
 * @param {Cell} cell
 */
function csvCell(cell) {
  if (typeof cell !== "string") return String(cell ?? "");
  const isFormula = /^[=+\-@\t\r]/.test(cell) && Number.isNaN(Number(cell));
  return `"${isFormula ? "'" : ""}${cell.replaceAll('"', '""')}"`;
}

/** @param {Row[]} rows */
function csvFile(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))].filter(
    (column) => !LEFT_OUT.includes(column),
  );
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return new File([lines.map((cells) => `${cells.map(csvCell).join(",")}\n`).join("")], CUTS_FILE);
}

/**
 * A table in which the user types the conditions of each recorded cut.
 * @param {Operation} operation
 * @param {Row[]} cuts
 */
function conditionsTable(operation, cuts) {
  const fields = mainFields(operation).filter(
    ({ group, kind }) => group === GROUPS.cut && kind === "quantity",
  );
  const keyOf = (/** @type {Row} */ cut, /** @type {string} */ column) =>
    JSON.stringify([cut.file, cut.cut, column]);
  const rows = cuts.map((cut) => {
    const name = `${cut.file}, cut ${cut.cut}`;
    const boxes = fields.map(({ column, label, unit }) => {
      const value = toShown(
        typedConditions.get(keyOf(cut, column)) ?? String(cut[column] ?? ""),
        unit,
      );
      const box = textBox({ "aria-label": `${heading(label)} of ${name}`, value });
      box.addEventListener("input", () =>
        typedConditions.set(keyOf(cut, column), toGiven(box.value, unit)),
      );
      return element("td", {}, box);
    });
    return element("tr", {}, element("th", { scope: "row" }, name), boxes);
  });
  const headings = fields.map(({ label, unit }) =>
    element("th", { scope: "col" }, heading(label), element("small", {}, shownUnit(unit))),
  );
  const table = element(
    "table",
    {},
    element("thead", {}, element("tr", {}, element("th", { scope: "col" }, "Cut"), headings)),
    element("tbody", {}, rows),
  );

  const completed = () =>
    cuts.map((cut) => {
      const typed = fields
        .map(({ column }) => [column, typedConditions.get(keyOf(cut, column))])
        .filter(([, text]) => text);
      return { ...cut, ...Object.fromEntries(typed) };
    });
  return { element: element("div", { class: "scroll" }, table), completed };
}

/**
 * The step after the analysis of recordings.
 * @param {Answer} answer
 */
function calibrationStep({ records }) {
  const cuts = records.filter((record) => !record.error);
  const calibration = operations.find(makesMaterial);
  const [operation] = operationsOf(cuts[0] ?? {});
  const title = element("h2", {}, "Calibrate a material from these cuts");
  if (!calibration || !operation) {
    return element(
      "section",
      { class: "panel" },
      title,
      element("p", {}, "First say under “Axes” which channel is which force."),
    );
  }

  const conditions = conditionsTable(operation, cuts);
  async function calibrate() {
    await openFiles([csvFile(conditions.completed())]);
    const sheet = new Sheet(calibration ?? operation);
    sheet.table = CUTS_FILE;
    sheet.notices = [
      {
        severity: "note",
        message: "Give the work material to start from, and the tool that made these cuts.",
      },
    ];
    show(sheet);
  }
  const advice =
    "Give the conditions of each cut. Leave a column empty if your log has it, or if it is the same in all cuts: the next form asks for it once. Three cuts help, and six at widely different feeds are a good number.";
  return element(
    "section",
    { class: "panel step" },
    title,
    element("p", {}, advice),
    conditions.element,
    button("Calibrate", calibrate, { class: "primary" }),
  );
}

/**
 * The form that predicts a calibration's first cut, with the same tool and the new material.
 * @param {Row} record
 * @param {string} material
 */
function predictionSheet(record, material) {
  const sheet = new Sheet(operationsOf(record)[0] ?? fitted[0]);
  const assumed = String(record.assumed)
    .split("; ")
    .map((entry) => entry.split("=")[0]);
  for (const { flag, column, unit } of sheet.operation.parameters) {
    const cell = record[column];
    if (cell == null || assumed.includes(flag) || flag === "model") continue;
    // A hardness always needs its scale.
    sheet.set(
      flag,
      typeof cell === "number"
        ? rounded(cell, 6) + (flag === "hardness" ? unit : "")
        : String(cell),
    );
  }
  sheet.set("material", material);
  const message = `${material} is saved in this browser. The form has the first of the measured cuts.`;
  sheet.notices = [{ severity: "note", message }];
  return sheet;
}

/** The name that the user has typed for the next calibrated material. */
let materialName = "my-material";

/**
 * The step after a calibration.
 * @param {Sheet} sheet
 * @param {Answer} answer
 */
function predictionStep(sheet, { records }) {
  const name = textBox({ "aria-label": "Name of the material", value: materialName });
  name.addEventListener("input", () => (materialName = name.value));
  const outcome = element("div", { role: "status" });

  /** @param {(name: string, content: Blob) => unknown} use */
  const withFile = (use) => async () => {
    try {
      const file = fileNameFor(name.value);
      // The name is written into the file, so the fit is asked for again.
      const { material } = await request(`api/run/${sheet.operation.name}`, {
        ...(await sheet.toRequest()),
        name: stemOf(file),
      });
      await use(file, new Blob([material]));
    } catch (error) {
      fill(outcome, messageList([messageOf(error)]));
    }
  };
  const predict = withFile(async (file, content) => {
    const kept = keep({
      name: file,
      kind: "material",
      flags: [],
      content: await toBase64(content),
    });
    show(predictionSheet(records.find((record) => !record.error) ?? {}, kept));
  });
  const row = element(
    "div",
    { class: "row" },
    name,
    button("Save and predict", predict, { class: "primary" }),
    button("Download .toml", withFile(download)),
  );
  return element(
    "section",
    { class: "panel step" },
    element("h2", {}, "Use this material"),
    row,
    outcome,
  );
}

/**
 * What the user can do next with this answer, if it leads anywhere.
 * @param {Sheet} sheet
 * @param {Answer} answer
 */
export function nextStep(sheet, answer) {
  if (answer.material !== undefined) return predictionStep(sheet, answer);
  return takesRecordings(sheet.operation) ? calibrationStep(answer) : null;
}
