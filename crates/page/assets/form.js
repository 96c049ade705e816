// An operation's form: the main fields, and the others folded away in their groups.

import { fieldsOf, mainFields } from "./catalogue.js";
import { element } from "./dom.js";
import { fieldRow } from "./field.js";
import { cellText, hasOwnUnit, toShown, withUnit } from "./quantities.js";
import { keepingRow } from "./setups.js";

/** @import { Message, Row } from "./api.js" */
/** @import { Field } from "./catalogue.js" */
/** @import { Sheet } from "./sheet.js" */

/**
 * @typedef {object} FormEvents
 * @property {(isTyped: boolean) => void} onChange
 * @property {(field: Field, file: File) => void} onFile
 */

const MAX_NAMED = 4;

export class Form {
  /**
   * The inputs that the last run used, where all its cases agree, by column.
   * @type {Row}
   */
  #used = {};
  /**
   * The columns in which the cases of the last run differ.
   * @type {string[]}
   */
  #varying = [];

  /**
   * @param {Sheet} sheet
   * @param {FormEvents} events
   */
  constructor(sheet, { onChange, onFile }) {
    const { operation } = sheet;
    const main = mainFields(operation);
    this.sheet = sheet;
    this.rows = [...new Set([...main, ...fieldsOf(operation)])].map((field) => {
      const canSweep = operation.is_calculation && operation.parameters.includes(field);
      /** @type {import("./field.js").OnEdit} */
      const onEdit = (text, isTyped) => {
        sheet.set(field.flag, text);
        this.refresh();
        onChange(isTyped);
      };
      return fieldRow(field, canSweep, onEdit, (file) => onFile(field, file));
    });

    const folded = this.rows.filter((row) => !main.includes(row.field));
    this.groups = [...new Set(folded.map((row) => row.field.group))].map((title) => {
      const rows = folded.filter((row) => row.field.group === title);
      const values = element("span", { class: "values" });
      const summary = element("summary", {}, element("span", { class: "title" }, title), values);
      const details = element(
        "details",
        { class: "group" },
        summary,
        rows.map((row) => row.element),
        keepingRow(sheet, title),
      );
      return { rows, values, details };
    });

    this.element = element(
      "form",
      { "aria-label": "Inputs" },
      element(
        "div",
        { class: "main-fields" },
        this.rows.slice(0, main.length).map((row) => row.element),
      ),
      this.groups.map((group) => group.details),
    );
    this.element.addEventListener("submit", (event) => event.preventDefault());
    this.refresh();
  }

  /** Shows the sheet's values, and what is assumed for the others. */
  refresh() {
    for (const { field, control } of this.rows) {
      const { flag, column } = field;
      control.update(this.sheet.get(flag), this.#used[column], this.#varying.includes(column));
    }
    for (const { rows, values } of this.groups) {
      const fields = rows.map((row) => row.field);
      const given = fields
        .filter(({ flag }) => this.sheet.values.has(flag))
        .map((field) => this.#givenText(field));
      const assumed = fields
        .filter(({ flag, column }) => !this.sheet.values.has(flag) && this.#used[column] != null)
        .map(
          ({ label, column, unit }) =>
            `${label} ${withUnit(cellText(this.#used[column], unit), unit)}`,
        );
      // A group without values names its first inputs, so that the user knows what it holds.
      const names = fields.slice(0, MAX_NAMED).map(({ label }) => label);
      if (given.length + assumed.length === 0) {
        assumed.push(names.join(", ") + (fields.length > MAX_NAMED ? ", …" : ""));
      }
      values.replaceChildren(
        element("b", {}, given.join(" · ")),
        (given.length && assumed.length ? " · " : "") + assumed.join(" · "),
      );
    }
  }

  /** @param {Field} field */
  #givenText({ flag, label, kind, unit }) {
    const shown = toShown(this.sheet.get(flag), unit);
    if (kind === "switch") return label;
    return `${label} ${hasOwnUnit(shown) ? shown : withUnit(shown, unit)}`;
  }

  /**
   * Shows the inputs that these records used in the fields that are empty.
   * @param {Row[]} records
   */
  showUsed(records) {
    const solved = records.filter((record) => !record.error);
    const agreed = Object.entries(solved[0] ?? {}).filter(([column, cell]) =>
      solved.every((record) => record[column] === cell),
    );
    this.#used = Object.fromEntries(agreed);
    this.#varying = this.sheet.operation.parameters
      .map(({ column }) => column)
      .filter((column) => !(column in this.#used) && solved.some((row) => row[column] != null));
    this.refresh();
  }

  /**
   * Shows an error beside the field that it is about, and clears the others.
   * @param {Message | null} error
   */
  showError(error) {
    for (const row of this.rows) {
      const isAtFault = row.field.flag === error?.parameter;
      row.showError(isAtFault ? error.message : "");
      if (isAtFault) row.element.closest("details")?.setAttribute("open", "");
    }
  }
}
