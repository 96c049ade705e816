// The command and the Python call that give the same result as a form.

import { makesMaterial, takesRecordings } from "./catalogue.js";

/** @import { Sheet } from "./sheet.js" */

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;
/** The flags that are words of Python's own, whose keywords end in an underscore. */
const PYTHON_WORDS = ["from"];

/**
 * The text as one word of a POSIX shell.
 * @param {string} text
 */
function shellWord(text) {
  return /^[\w%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/**
 * The files that stand before the flags, and the table that has a flag of its own.
 * @param {Sheet} sheet
 */
function filesOf({ operation, table, recordings }) {
  if (table === null) return { operands: takesRecordings(operation) ? recordings : [], table };
  return makesMaterial(operation) ? { operands: [table], table: null } : { operands: [], table };
}

/**
 * Each input with its field, and with one text for each time that its flag is written.
 * @param {Sheet} sheet
 */
function inputsOf(sheet) {
  return [...sheet.values].map(([flag, text]) => {
    const field = sheet.field(flag);
    return { flag, field, texts: field?.is_repeated ? text.trim().split("\n") : [text.trim()] };
  });
}

/** @param {Sheet} sheet */
export function commandLine(sheet) {
  const { operation } = sheet;
  const { operands, table } = filesOf(sheet);
  const flags = inputsOf(sheet).flatMap(({ flag, field, texts }) => {
    if (field?.kind === "switch") return [`--${flag}`];
    // Only a quantity may start with a minus and stand apart from its flag.
    return texts.map(
      (text) =>
        `--${flag}${text.startsWith("-") && field?.kind !== "quantity" ? "=" : " "}${shellWord(text)}`,
    );
  });
  if (table !== null) flags.unshift(`--table=${shellWord(table)}`.replace(/=(?!'?-)/, " "));
  if (operation.chart_options.some(({ flag }) => sheet.values.has(flag)))
    flags.push("--plot figure.svg");
  if (makesMaterial(operation)) flags.push("--output my-material.toml");
  const files = operands.map((name) => shellWord(name.startsWith("-") ? `./${name}` : name));
  return ["shearplane", operation.name, ...files, ...flags].join(" ");
}

/** @param {Sheet} sheet */
export function pythonCall(sheet) {
  const { operands, table } = filesOf(sheet);
  const keywords = inputsOf(sheet).map(({ flag, field, texts }) => {
    let value = JSON.stringify(field?.is_repeated ? texts : texts[0]);
    if (field?.kind === "switch") value = "True";
    if (field?.kind === "quantity" && PLAIN_NUMBER.test(texts[0])) value = texts[0];
    return `${flag.replaceAll("-", "_")}${PYTHON_WORDS.includes(flag) ? "_" : ""}=${value}`;
  });
  if (table !== null) keywords.unshift(`table=${JSON.stringify(table)}`);
  const all = [...operands.map((name) => JSON.stringify(name)), ...keywords];
  return `import shearplane\n\nresult = shearplane.${sheet.operation.name.replace(/[ -]/g, "_")}(${all.join(", ")})`;
}
