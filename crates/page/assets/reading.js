// How each column of a form's files is read, with a way to say otherwise.

import { messageOf, request } from "./api.js";
import { catalogue } from "./catalogue.js";
import { button, element, textBox } from "./dom.js";
import { uploadsOf } from "./files.js";
import { messageList } from "./messages.js";
import { shownUnit } from "./quantities.js";

/** @import { Message } from "./api.js" */
/** @import { Operation } from "./catalogue.js" */
/** @import { Sheet } from "./sheet.js" */

/** @typedef {Record<"part" | "column" | "name" | "role" | "role_from" | "unit" | "unit_from", string | null>} ReadColumn */
/** @typedef {{kind: "table" | "recording" | "tap-test", columns: ReadColumn[], messages: Message[]}} Inspection */

/** The recordings of one test are alike, so only the first few are shown. */
const MAX_FILES_SHOWN = 3;
/** The role that the user types for a column that is not to be read. */
const IGNORE = "ignore";

/**
 * @param {string} name
 * @param {Operation | null} operation Without one, the file's content decides how it is read.
 * @param {Record<string, string | boolean>} [inputs]
 * @param {AbortSignal} [signal]
 * @returns {Promise<Inspection>}
 */
export async function inspect(name, operation, inputs = {}, signal) {
  const body = { inputs, files: [name], uploads: await uploadsOf([name]) };
  return request(operation ? `api/inspect/${operation.name}` : "api/inspect", body, signal);
}

/**
 * The files of a form that have columns, and the inputs that say how they are read.
 * @param {Sheet} sheet
 */
export function filesToRead(sheet) {
  const names = [...new Set([...sheet.fileNames, ...sheet.namesIn("file")])].slice(
    0,
    MAX_FILES_SHOWN,
  );
  const options = Object.entries(sheet.inputs).filter(([flag]) =>
    catalogue.inspection_options.includes(flag),
  );
  return { names, inputs: Object.fromEntries(options) };
}

/**
 * Records the role that the user gave a column, in place of any earlier one.
 * @param {Sheet} sheet
 * @param {string} column
 * @param {string} role
 */
function giveRole(sheet, column, role) {
  const roles = sheet
    .get("column")
    .split("\n")
    .filter((line) => line && !line.startsWith(`${column}=`));
  const ignored = sheet
    .get(IGNORE)
    .split("\n")
    .filter((line) => line && line !== column);
  if (role === IGNORE) ignored.push(column);
  else if (role !== "") roles.push(`${column}=${role}`);
  sheet.set("column", roles.join("\n"));
  sheet.set(IGNORE, ignored.join("\n"));
}

/**
 * @param {Sheet} sheet
 * @param {ReadColumn} column
 * @param {() => void} onChange
 */
function columnRow(
  sheet,
  { part, column, name, role, role_from: roleFrom, unit, unit_from: unitFrom },
  onChange,
) {
  const key = name ?? column ?? "";
  const chosen = sheet
    .get("column")
    .split("\n")
    .find((line) => line.startsWith(`${key}=`));
  const isIgnored = sheet.get(IGNORE).split("\n").includes(key);
  const box = textBox({
    "aria-label": `Read column ${key} as`,
    list: "roles",
    value: isIgnored ? IGNORE : (chosen?.slice(key.length + 1) ?? ""),
  });
  box.addEventListener("change", () => {
    giveRole(sheet, key, box.value.trim());
    onChange();
  });
  const origin = (/** @type {string | null} */ text) =>
    text && element("small", {}, text.startsWith("--") ? "as you said" : text);
  return element(
    "tr",
    {},
    element("th", { scope: "row" }, name ?? `column ${column}`, origin(part)),
    element("td", {}, role?.replaceAll("-", " ") ?? "not read", origin(roleFrom)),
    element("td", { class: unitFrom === "assumed" && "assumed" }, unit, origin(unitFrom)),
    element("td", {}, box),
  );
}

/**
 * While the page shows inches, the warning about the columns that have no unit and so are read as
 * metric, with a button that reads them in inch units instead.
 * @param {Sheet} sheet
 * @param {ReadColumn[]} columns
 * @param {() => void} onChange
 */
function metricWarning(sheet, columns, onChange) {
  const bare = columns.filter(
    ({ unit, unit_from: from }) => from === "assumed" && unit && shownUnit(unit) !== unit,
  );
  if (bare.length === 0) return null;
  const listed = bare.map(({ name, unit }) => `${name} in ${unit}`).join(", ");
  const message = `The file gives no units, so these columns are read as metric: ${listed}.`;
  const readInInches = () => {
    for (const { name, column, role, unit } of bare) {
      giveRole(sheet, name ?? column ?? "", `${role}[${shownUnit(unit ?? "")}]`);
    }
    onChange();
  };
  return element(
    "div",
    { class: "question" },
    messageList([{ severity: "warning", message }]),
    button("Read them in inch units", readInInches),
  );
}

/**
 * A panel for each file of the form.
 * @param {Sheet} sheet
 * @param {() => void} onChange
 * @param {AbortSignal} signal
 */
export async function readingPanels(sheet, onChange, signal) {
  const { names, inputs } = filesToRead(sheet);
  const panels = [];
  let warning = null;
  for (const name of names) {
    let content;
    try {
      // An option may be meant for another file of the run, and the run itself reports a wrong one.
      const { columns, messages } = await inspect(name, sheet.operation, inputs, signal).catch(() =>
        inspect(name, sheet.operation, {}, signal),
      );
      const headings = ["Column", "Read as", "Unit", "Read instead as"].map((text) =>
        element("th", { scope: "col" }, text),
      );
      const table = element(
        "table",
        {},
        element("thead", {}, element("tr", {}, headings)),
        element(
          "tbody",
          {},
          columns.map((column) => columnRow(sheet, column, onChange)),
        ),
      );
      const notes = messages
        .filter(({ code }) => code === "file-read")
        .map(({ message }) => message.replaceAll("`", ""));
      if (name === sheet.table && !catalogue.samples.includes(name)) {
        warning = metricWarning(sheet, columns, onChange);
      }
      content = [
        element("div", { class: "scroll" }, table),
        element("p", { class: "caption" }, `This is ${notes.join("; ")}.`),
      ];
    } catch (error) {
      content = [messageList([messageOf(error)])];
    }
    /** @type {boolean} */
    const isOpen = panels.length === 0 && !catalogue.samples.includes(name);
    panels.push(
      element(
        "details",
        { class: "panel reading", open: isOpen },
        element("summary", {}, `How ${name} was read`),
        content,
      ),
    );
  }
  const { parameters, outcomes } = sheet.operation;
  const roles = [
    IGNORE,
    ...parameters.map(({ flag }) => flag),
    ...outcomes
      .filter((outcome) => outcome.is_measurable)
      .map(({ label }) => label.replaceAll(" ", "-")),
  ];
  return [
    ...panels,
    warning,
    element(
      "datalist",
      { id: "roles" },
      [...new Set(roles)].map((role) => element("option", { value: role })),
    ),
  ];
}
