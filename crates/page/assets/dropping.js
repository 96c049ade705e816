// Takes the files that the user drops or chooses, and puts each where its content belongs.

import { messageOf, Refusal, request } from "./api.js";
import { makesMaterial, operations, takesRecordings } from "./catalogue.js";
import { openFiles, toBase64, uploadsOf } from "./files.js";
import { fileNameFor, keep } from "./kept.js";
import { inspect } from "./reading.js";
import { applySaved, applySetup, readSetup } from "./setups.js";
import { sheetOf } from "./sheet.js";

/** @import { Sheet } from "./sheet.js" */

const TOOL_LIBRARY = /\.(tools|json|fctl|fctb)$/i;
/** The field that takes one tap test for both directions. */
const TAP_TEST_FLAG = "frf";

/**
 * The files of the tool library that was opened last. The one that lists the tools is first.
 * @type {{names: string[]}}
 */
export const toolLibrary = { names: [] };

/**
 * Keeps a TOML file as a material, or else as a setup.
 * @param {File} file
 */
export async function keepToml(file) {
  await openFiles([file]);
  const { name } = file;
  const content = await toBase64(file);
  // A setup has no sections, and a material file is made of them.
  const isMaterial = /^\s*\[/m.test((await file.text()).replaceAll("\0", ""));
  if (isMaterial) {
    await request("api/material", { name, uploads: { [name]: content } }).catch((error) => {
      // A file of milling coefficients has no constants to list, and `mill` takes it all the same.
      if (messageOf(error).code !== "not-a-material") throw error;
    });
  }
  /** @type {import("./kept.js").KeptFile} */
  const kept = isMaterial
    ? { name, content, kind: "material", flags: [] }
    : await readSetup(name, content);
  return { ...kept, name: keep({ ...kept, name: fileNameFor(name) }) };
}

/**
 * Puts a tool of the opened library into the form.
 * @param {Sheet} sheet
 * @param {string} tool Its number or its name. A library of one tool needs neither.
 */
export async function takeTool(sheet, tool) {
  const [tools] = toolLibrary.names;
  const source = { name: tool ? `Tool ${tool} of ${tools}` : tools, kind: "tool" };
  await applySaved(
    sheet,
    source,
    { tools, tool: tool || null },
    await uploadsOf(toolLibrary.names),
  );
}

/**
 * @param {Sheet} sheet
 * @param {string} name
 */
async function takeTable(sheet, name) {
  sheet.dropExample();
  sheet.table = name;
  // A value in the form would override the table's column of the same input.
  const { columns } = await inspect(name, sheet.operation).catch(() => ({ columns: [] }));
  for (const { role } of columns) {
    // Setting the input first also clears those that it excludes.
    if (role && sheet.field(role)) [role, ""].forEach((text) => sheet.set(role, text));
  }
}

/**
 * @param {Sheet} sheet
 * @param {string[]} names Recordings, and perhaps a log that names them.
 */
async function takeRecordings(sheet, names) {
  sheet.dropExample();
  for (const name of names) {
    const inspection = await inspect(name, sheet.operation).catch(() => null);
    if (inspection?.kind === "table") sheet.table = name;
    else if (!sheet.recordings.includes(name)) sheet.recordings.push(name);
  }
}

/**
 * Takes one tap test for both directions, or two whose names say which is x and which is y.
 * @param {Sheet} sheet
 * @param {string[]} names
 */
function takeTapTests(sheet, names) {
  const advice = "A test of one direction goes on its own field, FRF x or FRF y.";
  const [x, y] = [/(^|[^a-z])x([^a-z]|$)/i, /(^|[^a-z])y([^a-z]|$)/i].map((letter) =>
    names.filter((name) => letter.test(name)),
  );
  let message = `${names[0]} stands for both directions, unless it holds both. ${advice}`;
  if (names.length === 1) {
    sheet.set(TAP_TEST_FLAG, names[0]);
  } else if (names.length === 2 && x.length === 1 && y.length === 1 && x[0] !== y[0]) {
    sheet.set(`${TAP_TEST_FLAG}-x`, x[0]);
    sheet.set(`${TAP_TEST_FLAG}-y`, y[0]);
    message = `By their names, ${x[0]} is taken along the feed, and ${y[0]} across it.`;
  } else {
    throw new Refusal(`These tap tests were not used: their names do not tell x from y. ${advice}`);
  }
  sheet.notices = [{ severity: "note", message }];
}

/**
 * Puts tables, recordings and tap tests into the form that reads them, and returns that form.
 * @param {Sheet} sheet
 * @param {string[]} names
 */
async function takeData(sheet, names) {
  /** @type {(string | undefined)[]} */
  const kinds = [];
  // A file that cannot be read stays on the open form, whose run then says why.
  for (const name of names) kinds.push((await inspect(name, null).catch(() => null))?.kind);
  const formThat = (
    /** @type {(operation: import("./catalogue.js").Operation) => boolean} */ takes,
  ) => (takes(sheet.operation) ? sheet : sheetOf(operations.find(takes) ?? sheet.operation));

  // Raw hammer hits look like a recording, so a form that reads tap tests is asked itself.
  const [first] = names;
  const ownKind =
    sheet.field(TAP_TEST_FLAG) && (await inspect(first, sheet.operation).catch(() => null))?.kind;
  if (kinds.includes("tap-test") || ownKind === "tap-test") {
    const target = formThat(({ parameters }) =>
      parameters.some(({ flag }) => flag === TAP_TEST_FLAG),
    );
    takeTapTests(target, names);
    return target;
  }
  if (kinds.includes("recording") || takesRecordings(sheet.operation)) {
    const target = formThat(takesRecordings);
    await takeRecordings(target, names);
    // A table that names no recording is one of measured cuts.
    const isCuts = names.length === 1 && kinds[0] === "table" && target.table !== first;
    if (!isCuts) return target;
    target.recordings = target.recordings.filter((name) => name !== first);
    sheet = formThat(makesMaterial);
  }
  if (names.length > 1) throw new Refusal("A form takes one table at a time.");
  await takeTable(sheet, first);
  return sheet;
}

/**
 * Takes files for this form, and returns the form to show, which may be another operation's.
 * @param {Sheet} sheet
 * @param {File[]} files
 */
export async function takeFiles(sheet, files) {
  sheet.notices = [];
  try {
    await openFiles(files);
    const tomls = files.filter(({ name }) => /\.toml$/i.test(name));
    const names = files.filter((file) => !tomls.includes(file)).map(({ name }) => name);
    const [tools, data] = [true, false].map((isTool) =>
      names.filter((name) => TOOL_LIBRARY.test(name) === isTool),
    );

    if (data.length > 0) sheet = await takeData(sheet, data);
    for (const file of tomls) {
      const kept = await keepToml(file);
      if (kept.kind !== "material" && !takesRecordings(sheet.operation))
        await applySetup(sheet, kept);
      else
        sheet.notices.push({ severity: "note", message: `${kept.name} is saved in this browser.` });
      if (kept.kind === "material" && sheet.field("material")) sheet.set("material", kept.name);
    }
    if (tools.length > 0) {
      toolLibrary.names = tools.toSorted(
        (one, other) => Number(/\.fctb$/i.test(one)) - Number(/\.fctb$/i.test(other)),
      );
      await takeTool(sheet, "");
    }
  } catch (error) {
    const message = messageOf(error);
    // A library of many tools answers with their list, from which the user then chooses.
    sheet.notices.push(
      message.code === "unknown-tool" ? { ...message, severity: "note" } : message,
    );
  }
  return sheet;
}
