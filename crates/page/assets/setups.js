// Machines and tools: from the form into a kept setup file, and from such a file into the form.

import { messageOf, Refusal, request } from "./api.js";
import { catalogue, GROUPS, makesMaterial, operations } from "./catalogue.js";
import { button, element, fill, textBox } from "./dom.js";
import { toBase64 } from "./files.js";
import { fileNameFor, keep, keptFiles, stemOf } from "./kept.js";
import { messageList } from "./messages.js";
import { show } from "./sheet.js";

/** @import { Message } from "./api.js" */
/** @import { Operation } from "./catalogue.js" */
/** @import { KeptFile } from "./kept.js" */
/** @import { Sheet } from "./sheet.js" */

/** These limits come from the part's drawing or from the tool, so they are not saved with a machine. */
const LIMITS_OF_THE_JOB = ["max-roughness", "max-deflection", "max-stress"];

const calculations = operations.filter((operation) => operation.is_calculation);

/**
 * Whether the operation's tool rotates. Its diameter is then the tool's, and otherwise the work's.
 * @param {Operation} operation
 */
function rotatesTool({ parameters }) {
  return parameters.some(({ flag, group }) => flag === "diameter" && group === GROUPS.tool);
}

/**
 * The flags of an operation's inputs in these groups. A file is left out, since a setup can only
 * name it.
 * @param {Operation} operation
 * @param {string[]} groups
 */
function flagsIn({ parameters }, groups) {
  const fields = parameters.filter(({ group, kind }) => groups.includes(group) && kind !== "file");
  return fields.map((field) => field.flag);
}

/**
 * The flags that describe this operation's machine or its tool.
 * @param {Operation} operation
 * @param {"machine" | "tool"} kind
 */
function flagsOf(operation, kind) {
  if (kind === "machine") {
    return flagsIn(operation, [GROUPS.limits]).filter((flag) => !LIMITS_OF_THE_JOB.includes(flag));
  }
  // The overhang and the modes belong to a tool that rotates. In turning they are mostly the work's.
  const ofRotating = rotatesTool(operation) ? [GROUPS.mounting, GROUPS.dynamics] : [];
  return flagsIn(operation, [GROUPS.tool, ...ofRotating]);
}

/**
 * Whether a tool with these flags suits the operation. A cutter does not suit turning, where its
 * diameter would pass for that of the work, and a lathe tool does not suit milling.
 * @param {string[]} flags
 * @param {Operation} operation
 */
function isToolFor(flags, operation) {
  const rotates = rotatesTool(operation);
  // An operation may have no use for a cutter's overhang or modes, and still cut with it.
  const optional = calculations
    .filter((other) => rotates && rotatesTool(other))
    .flatMap((other) => flagsIn(other, [GROUPS.mounting, GROUPS.dynamics]).concat("runout"));
  const known = [...flagsOf(operation, "tool"), ...optional];
  return flags.includes("diameter") === rotates && flags.every((flag) => known.includes(flag));
}

/**
 * A setup file that the user has opened, ready to be kept.
 * @param {string} name
 * @param {string} content
 * @returns {Promise<KeptFile>}
 */
export async function readSetup(name, content) {
  /** @type {Set<string>} */
  const found = new Set();
  // Each operation takes only the keys that it knows, so all of them are asked.
  for (const operation of calculations) {
    const { values } = await savedValues(operation, { setup: name }, { [name]: content });
    values.forEach(([flag]) => found.add(flag));
  }
  const flags = [...found];
  const ofMachines = calculations.flatMap((operation) => flagsOf(operation, "machine"));
  const isMachine = flags.every((flag) => ofMachines.includes(flag));
  const isTool = calculations.some((operation) => isToolFor(flags, operation));
  return { name, content, flags, kind: isMachine ? "machine" : isTool ? "tool" : "setup" };
}

/**
 * @param {Operation} operation
 * @param {Record<string, string | null>} inputs
 * @param {Record<string, string>} uploads
 * @returns {Promise<{values: [string, string][], messages: Message[]}>}
 */
function savedValues(operation, inputs, uploads) {
  return request(`api/saved/${operation.name}`, { inputs, uploads });
}

/**
 * Puts the values of a setup, or of a library's tool, into the form, where the user sees them. The
 * values of the last one of its kind go, so that two machines or two tools never mix.
 * @param {Sheet} sheet
 * @param {{name: string, kind: string}} source
 * @param {Record<string, string | null>} inputs
 * @param {Record<string, string>} uploads
 * @param {Operation} [reader] The operation that reads the file, if not the form's own.
 */
export async function applySaved(sheet, { name, kind }, inputs, uploads, reader = sheet.operation) {
  const saved = await savedValues(reader, inputs, uploads);
  const values = saved.values.filter(([flag]) => sheet.field(flag));
  if (values.length === 0) throw new Refusal(`${name} gives no input of this form.`);

  const before = [...sheet.values];
  for (const [flag] of sheet.stillFrom(kind)) sheet.set(flag, "");
  for (const [flag, text] of values) sheet.set(flag, text);
  sheet.fromSetups.set(kind, { name, values });

  /** @param {[string, string][]} entries */
  const listed = (entries) =>
    entries.map(([flag, text]) => `${sheet.field(flag)?.label} ${text}`).join(", ");
  const own = kind === "machine" || kind === "tool" ? flagsOf(sheet.operation, kind) : [];
  const isGiven = (/** @type {string} */ flag) => values.some(([given]) => given === flag);
  const removed = before.filter(([flag]) => !sheet.values.has(flag));
  const left = [...sheet.values].filter(([flag]) => own.includes(flag) && !isGiven(flag));
  const warnings = [
    removed.length > 0 && `The form no longer has ${listed(removed)}, which ${name} does not give.`,
    left.length > 0 && `The form still has ${listed(left)}, which ${name} does not give.`,
  ];
  sheet.notices = [
    { severity: "note", message: `${name} gave ${listed(values)}.` },
    ...saved.messages.filter(({ code }) => code !== "library-tool"),
  ];
  for (const message of warnings) {
    if (message) sheet.notices.push({ severity: "warning", message });
  }
}

/**
 * The operation that reads a kept file for this form, if the file suits the form. A calibration
 * takes the tool of any operation whose cuts it can fit.
 * @param {Sheet} sheet
 * @param {KeptFile} file
 */
function readerOf(sheet, { kind, flags }) {
  const { operation } = sheet;
  if (makesMaterial(operation) && kind === "tool") {
    const fitted = calculations.filter(({ name }) => catalogue.calibrated.includes(name));
    return fitted.find((other) => isToolFor(flags, other));
  }
  const suits =
    kind === "tool" ? isToolFor(flags, operation) : flags.some((flag) => sheet.field(flag));
  return operation.is_calculation && suits ? operation : undefined;
}

/**
 * @param {Sheet} sheet
 * @param {KeptFile} file
 */
export async function applySetup(sheet, file) {
  const reader = readerOf(sheet, file);
  if (!reader)
    throw new Refusal(`${file.name} is saved in this browser, but it does not suit this form.`);
  await applySaved(sheet, file, { setup: file.name }, { [file.name]: file.content }, reader);
}

/**
 * A menu of the kept machines and tools that suit this form, if there are any.
 * @param {Sheet} sheet
 */
export function setupMenu(sheet) {
  const files = keptFiles().filter((file) => file.kind !== "material" && readerOf(sheet, file));
  if (files.length === 0) return null;

  const label = "Choose a saved machine or tool";
  const options = files.map(({ name, kind }) => element("option", {}, `${stemOf(name)} (${kind})`));
  const menu = element("select", { "aria-label": label }, element("option", {}, label), options);
  const use = async () => {
    const file = files[menu.selectedIndex - 1];
    if (!file) return menu.focus();
    await applySetup(sheet, file).catch((error) => (sheet.notices = [messageOf(error)]));
    show(sheet);
  };
  return element("div", { class: "row" }, menu, button("Use", use));
}

/**
 * The machine and the tool whose values are in the form, in words.
 * @param {Sheet} sheet
 */
export function setupsInUse(sheet) {
  const named = [...sheet.fromSetups].flatMap(([kind, { name, values }]) => {
    const count = sheet.stillFrom(kind).length;
    return count === 0
      ? []
      : [`${kind} ${stemOf(name)}${count < values.length ? ", changed" : ""}`];
  });
  return named.length === 0 ? "" : `In use: ${named.join(" · ")}`;
}

/**
 * The row at the end of a group that keeps its values as a machine or a tool, if it is such a group.
 * @param {Sheet} sheet
 * @param {string} group
 */
export function keepingRow(sheet, group) {
  const kind = group === GROUPS.limits ? "machine" : group === GROUPS.tool ? "tool" : null;
  if (!kind || !sheet.operation.is_calculation) return null;
  const name = textBox({ "aria-label": `Name of the ${kind}`, placeholder: `Name of the ${kind}` });
  const outcome = element("div", { role: "status" });

  const save = async () => {
    const own = flagsOf(sheet.operation, kind);
    const values = [...sheet.values].filter(([flag]) => own.includes(flag));
    if (values.length === 0) throw new Refusal(`Fill in the ${kind}'s values first.`);
    const file = await request(`api/export/${sheet.operation.name}`, {
      inputs: Object.fromEntries(values),
      format: "setup",
    });
    const flags = values.map(([flag]) => flag);
    const content = await toBase64(file);
    const kept = keep({ name: fileNameFor(name.value), kind, flags, content });
    sheet.fromSetups.set(kind, { name: kept, values });
    const labels = flags.map((flag) => sheet.field(flag)?.label).join(", ");
    sheet.notices = [
      { severity: "note", message: `${kept} is saved in this browser, with ${labels}.` },
    ];
    show(sheet);
  };
  const onClick = () => save().catch((error) => fill(outcome, messageList([messageOf(error)])));
  return element(
    "div",
    { class: "keeping" },
    element("div", { class: "row" }, name, button(`Save ${kind}`, onClick)),
    outcome,
  );
}
