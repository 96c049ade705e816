// The declarations of the operations, and the other facts that the server gives at the start.

import { request } from "./api.js";

/**
 * @typedef {object} Field An input of an operation.
 * @property {string} flag
 * @property {string} column Its column in a record.
 * @property {string} label
 * @property {string} help
 * @property {string} group
 * @property {"quantity" | "choice" | "material" | "text" | "switch" | "insert" | "holder" | "file"} kind
 * @property {string} unit The metric unit of a bare number.
 * @property {string[]} choices
 * @property {string[]} symbols
 * @property {number | string | null} default
 * @property {string | null} computed_default
 * @property {{min: number, max: number} | null} bounds
 * @property {boolean} is_whole
 * @property {boolean} is_repeated
 * @property {boolean} [is_required]
 * @property {boolean} [takes_range]
 */

/**
 * @typedef {object} Operation
 * @property {string} name
 * @property {string} about
 * @property {boolean} is_calculation
 * @property {Field[]} parameters
 * @property {Field[]} reading_options
 * @property {Field[]} chart_options
 * @property {{rule: string, sets?: string[][], parameter?: string}[]} rules
 * @property {{column: string, label: string, help: string, is_measurable: boolean}[]} outcomes
 * @property {string[]} headline
 * @property {{operand: {is_repeated: boolean} | null, details: string | null, material: string | null}} files
 */

/** @typedef {{inputs: [string, string][], table: string | null, files: string[]}} Example */
/** @typedef {{operation: string, authors: string, title: string, figure: string, example: Example}} Paper */

/**
 * @typedef {object} Catalogue
 * @property {string} version
 * @property {Record<string, Example>} examples
 * @property {Paper[]} papers
 * @property {string[]} samples The files of the examples.
 * @property {string[]} calibrated The operations whose measured cuts can be fitted.
 * @property {string[]} inspection_options
 * @property {Record<string, {symbol: string, scale: number, offset: number}>} inch_units
 * @property {number} max_upload_bytes
 * @property {number} max_files
 */

/** @type {[Operation[], Catalogue]} */
export const [operations, catalogue] = await Promise.all([
  request("api/operations"),
  request("api/catalogue"),
]);

/** The titles of the groups that have a meaning of their own on the page. */
export const GROUPS = {
  work: "Work",
  cut: "Cutting conditions",
  tool: "Tool",
  mounting: "Overhang and holding",
  dynamics: "Modes of vibration",
  limits: "Limits",
};

/** @param {string} name */
export function findOperation(name) {
  return operations.find((operation) => operation.name === name);
}

/**
 * Every field of an operation's form.
 * @param {Operation} operation
 */
export function fieldsOf(operation) {
  return [...operation.parameters, ...operation.reading_options, ...operation.chart_options];
}

/** @param {Operation} operation */
export function paperOf(operation) {
  return catalogue.papers.find((paper) => paper.operation === operation.name);
}

/** @param {Operation} operation */
export function takesRecordings(operation) {
  return operation.files.operand?.is_repeated ?? false;
}

/** @param {Operation} operation */
export function makesMaterial(operation) {
  return operation.files.material !== null;
}

/**
 * The fields that a form shows first: those of the example, and those that a case needs.
 * @param {Operation} operation
 */
export function mainFields(operation) {
  const flags = new Set(catalogue.examples[operation.name].inputs.map(([flag]) => flag));
  for (const [flag] of paperOf(operation)?.example.inputs ?? []) flags.add(flag);
  for (const { rule, sets = [] } of operation.rules) {
    const isMet = sets.some((set) => set.every((flag) => flags.has(flag)));
    // A choice between a speed and a spindle speed, say, shows both ways if each is one field.
    const shown = sets.filter((set, index) => (index === 0 && !isMet) || set.length === 1);
    if (rule === "either") shown.flat().forEach((flag) => flags.add(flag));
  }
  // A grade may be delivered soft or hard, so its hardness stands right beside it.
  if (flags.has("material")) flags.add("hardness");
  const main = operation.parameters.filter((field) => field.is_required || flags.has(field.flag));
  /** @param {Field} field */
  const rank = (field) => ["material", "hardness", field.flag].indexOf(field.flag);
  return main.sort((one, other) => rank(one) - rank(other));
}
