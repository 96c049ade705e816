// Machines and tools: from the form into a kept setup file, and from such a file into the form.

import { messageOf, Refusal, request } from "./api.js";
import { GROUPS, operations } from "./catalogue.js";
import { button, element, fill, textBox } from "./dom.js";
import { toBase64 } from "./files.js";
import { fileNameFor, keep, keptFiles, stemOf } from "./kept.js";
import { messageList } from "./messages.js";
import { show } from "./sheet.js";

/** @import { Message } from "./api.js" */
/** @import { Operation } from "./catalogue.js" */
/** @import { KeptFile } from "./kept.js" */
/** @import { Sheet } from "./sheet.js" */

/**
 * The flags that describe this operation's machine or its tool.
 * @param {Operation} operation
 * @param {"machine" | "tool"} kind
 */
function flagsOf(operation, kind) {
  // The overhang and the modes belong to a tool that rotates. In turning they are mostly the work's.
  const rotates = operation.parameters.some(
    ({ flag, group }) => flag === "diameter" && group === GROUPS.tool,
  );
  const ofTool = rotates ? [GROUPS.tool, GROUPS.mounting, GROUPS.dynamics] : [GROUPS.tool];
  const groups = kind === "machine" ? [GROUPS.limits] : ofTool;
  const fields = operation.parameters.filter(
    (field) => groups.includes(field.group) && field.kind !== "file",
  );
  return fields.map((field) => field.flag);
}

/**
 * Whether every one of these flags describes the operation's machine, or its tool.
 * @param {string[]} flags
 * @param {Operation} operation
 * @param {"machine" | "tool"} kind
 */
function describe(flags, operation, kind) {
  const own = flagsOf(operation, kind);
  return flags.every((flag) => own.includes(flag));
}

/**
 * A setup file that the user has opened, ready to be kept.
 * @param {string} name
 * @param {string} content
 * @returns {Promise<KeptFile>}
 */
export async function readSetup(name, content) {
  const calculations = operations.filter((operation) => operation.is_calculation);
  /** @type {Set<string>} */
  const found = new Set();
  // Each operation takes only the keys that it knows, so all of them are asked.
  for (const operation of calculations) {
    const { values } = await savedValues(operation, { setup: name }, { [name]: content });
    values.forEach(([flag]) => found.add(flag));
  }
  const flags = [...found];
  const isMachine = flags.every((flag) =>
    calculations.some((operation) => describe([flag], operation, "machine")),
  );
  const isTool = calculations.some((operation) => describe(flags, operation, "tool"));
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
 */
export async function applySaved(sheet, { name, kind }, inputs, uploads) {
  const { values, messages } = await savedValues(sheet.operation, inputs, uploads);
  if (values.length === 0) throw new Refusal(`${name} gives no input of this form.`);

  const earlier = (sheet.fromSetups.get(kind) ?? []).filter(
    ([flag, text]) => sheet.get(flag) === text,
  );
  earlier.forEach(([flag]) => sheet.set(flag, ""));
  values.forEach(([flag, text]) => sheet.set(flag, text));
  sheet.fromSetups.set(kind, values);

  /** @param {[string, string][]} entries */
  const listed = (entries) =>
    entries.map(([flag, text]) => `${sheet.field(flag)?.label} ${text}`).join(", ");
  sheet.notices = messages.filter(({ code }) => code !== "library-tool");
  sheet.notices.unshift({ severity: "note", message: `${name} gave ${listed(values)}.` });
  const own = kind === "machine" || kind === "tool" ? flagsOf(sheet.operation, kind) : [];
  const others = [...sheet.values].filter(
    ([flag]) => own.includes(flag) && values.every(([given]) => given !== flag),
  );
  if (others.length > 0) {
    sheet.notices.push({
      severity: "warning",
      message: `The form still has ${listed(others)}, which ${name} does not give.`,
    });
  }
}

/**
 * @param {Sheet} sheet
 * @param {KeptFile} file
 */
export function applySetup(sheet, file) {
  return applySaved(sheet, file, { setup: file.name }, { [file.name]: file.content });
}

/**
 * A menu of the kept machines and tools that fit this form, if there are any. A cutter is not
 * offered for turning, where its diameter would pass for that of the work.
 * @param {Sheet} sheet
 */
export function setupMenu(sheet) {
  const { operation } = sheet;
  const fits = (/** @type {KeptFile} */ { kind, flags }) =>
    kind === "tool" ? describe(flags, operation, kind) : flags.some((flag) => sheet.field(flag));
  const files = operation.is_calculation ? keptFiles().filter(fits) : [];
  if (files.length === 0) return null;

  const label = "Use a saved machine or tool";
  const options = files.map(({ name, kind }) => element("option", {}, `${stemOf(name)} (${kind})`));
  const menu = element("select", { "aria-label": label }, options);
  const use = async () => {
    await applySetup(sheet, files[menu.selectedIndex]).catch(
      (error) => (sheet.notices = [messageOf(error)]),
    );
    show(sheet);
  };
  return element("div", { class: "row" }, menu, button("Use", use, { title: label }));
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
    const values = [...sheet.values].filter(([flag]) =>
      flagsOf(sheet.operation, kind).includes(flag),
    );
    if (values.length === 0) throw new Refusal(`Fill in the ${kind}'s values first.`);
    const file = await request(`api/export/${sheet.operation.name}`, {
      inputs: Object.fromEntries(values),
      format: "setup",
    });
    const flags = values.map(([flag]) => flag);
    const kept = keep({
      name: fileNameFor(name.value),
      kind,
      flags,
      content: await toBase64(file),
    });
    sheet.fromSetups.set(kind, values);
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
