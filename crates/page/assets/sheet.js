// The content of one operation's form, which the page's address holds too.

import { Refusal } from "./api.js";
import { catalogue, fieldsOf, paperOf, takesRecordings } from "./catalogue.js";
import { openedNames, uploadsOf } from "./files.js";
import { keptMaterials } from "./kept.js";

/** @import { Message } from "./api.js" */
/** @import { Example, Operation } from "./catalogue.js" */

export class Sheet {
  /**
   * Each given input, as the command line takes it. Their order is that of a sweep.
   * @type {Map<string, string>}
   */
  values = new Map();
  /** @type {string | null} */
  table = null;
  /** @type {string[]} */
  recordings = [];
  /**
   * The flags whose values are the example's, and not the user's.
   * @type {Set<string>}
   */
  fromExample = new Set();
  /**
   * The values that the last machine, and the last tool, have put into the form.
   * @type {Map<string, {name: string, values: [string, string][]}>}
   */
  fromSetups = new Map();
  /**
   * What the page has to say about the last thing that it did to the form.
   * @type {Message[]}
   */
  notices = [];

  /** @param {Operation} operation */
  constructor(operation) {
    this.operation = operation;
  }

  /**
   * @param {Operation} operation
   * @param {Example} [example] Without one, the paper's figure or the operation's own example.
   */
  static ofExample(operation, example = paperOf(operation)?.example) {
    const { inputs, table, files } = example ?? catalogue.examples[operation.name];
    const sheet = new Sheet(operation);
    sheet.values = new Map(inputs);
    sheet.fromExample = new Set(sheet.values.keys());
    sheet.table = table;
    sheet.recordings = [...files];
    return sheet;
  }

  /**
   * @param {Operation} operation
   * @param {string} query The part of the address after its question mark.
   */
  static ofAddress(operation, query) {
    const example = Sheet.ofExample(operation);
    if (example.address.endsWith(`?${query}`)) return example;

    const sheet = new Sheet(operation);
    for (const [name, text] of new URLSearchParams(query)) {
      if (name === "table") sheet.table = text;
      else if (name === "file") sheet.recordings.push(text);
      else if (sheet.field(name)) sheet.values.set(name, text);
      else {
        const message = `The address gives “${name}”, which is no input here, so it is left out.`;
        sheet.notices.push({ severity: "warning", message });
      }
    }
    return sheet;
  }

  /** The fragment of the page's address that opens this form again. */
  get address() {
    const query = new URLSearchParams([...this.values]);
    if (this.table !== null) query.append("table", this.table);
    for (const name of this.recordings) query.append("file", name);
    return `${addressOf(this.operation)}?${query}`;
  }

  /** @param {string} flag */
  field(flag) {
    return fieldsOf(this.operation).find((field) => field.flag === flag);
  }

  /** @param {string} flag */
  get(flag) {
    return this.values.get(flag) ?? "";
  }

  /**
   * Gives an input, and clears those that it excludes. An empty text takes it away.
   * @param {string} flag
   * @param {string} text
   */
  set(flag, text) {
    this.fromExample.delete(flag);
    if (text.trim() === "") {
      this.values.delete(flag);
      return;
    }
    for (const { rule, sets = [] } of this.operation.rules) {
      // A cutting speed and a spindle speed, say, may be given together only if they agree.
      const isOneQuantity = (/** @type {string[]} */ set) =>
        this.field(set[0])?.kind === "quantity" && (set.length === 1 || set[1] === "diameter");
      const isTwoWays = rule === "either" && sets.every(isOneQuantity);
      const ways = isTwoWays ? sets.map((set) => set.slice(0, 1)) : sets;
      if ((rule !== "exclusive" && !isTwoWays) || !ways.flat().includes(flag)) continue;
      const rivals = ways.filter((set) => !set.includes(flag)).flat();
      rivals.forEach((rival) => this.values.delete(rival));
    }
    this.values.set(flag, text);
  }

  /**
   * The values of the last machine, or of the last tool, that are still in the form.
   * @param {string} kind
   */
  stillFrom(kind) {
    const values = this.fromSetups.get(kind)?.values ?? [];
    return values.filter(([flag, text]) => this.get(flag) === text);
  }

  /** Clears what is left of the example, so that none of it passes for a fact about the user's file. */
  dropExample() {
    this.fromExample.forEach((flag) => this.values.delete(flag));
    this.fromExample.clear();
    this.recordings = this.recordings.filter((name) => !catalogue.samples.includes(name));
    if (catalogue.samples.includes(this.table ?? "")) this.table = null;
  }

  /**
   * The names that the fields of this kind hold.
   * @param {string} kind
   */
  namesIn(kind) {
    const texts = [...this.values].filter(([flag]) => this.field(flag)?.kind === kind);
    return texts.flatMap(([, text]) => [text, ...text.split(",").map((name) => name.trim())]);
  }

  /** The table and the recordings. */
  get fileNames() {
    return [...(this.table === null ? [] : [this.table]), ...this.recordings];
  }

  /** The inputs of a request. */
  get inputs() {
    const entries = [...this.values].map(([flag, text]) => [
      flag,
      this.field(flag)?.kind === "switch" ? text === "true" : text.trim(),
    ]);
    return /** @type {Record<string, string | boolean>} */ (Object.fromEntries(entries));
  }

  /** The body of a request that runs this form. */
  async toRequest() {
    const { inputs, table, fileNames, operation } = this;
    // A log names its recordings itself.
    const files = table === null && takesRecordings(operation) ? [...this.recordings] : [];
    if (table === null && operation.files.operand && files.length === 0) {
      throw new Refusal(
        `Drop ${takesRecordings(operation) ? "recordings" : "a table of measured cuts"} on the page to begin.`,
      );
    }

    const names = [...fileNames, ...this.namesIn("file"), ...this.namesIn("material")];
    if (table !== null) {
      // Any row of a table may name a material, or a file of a field.
      names.push(...keptMaterials().map((file) => file.name));
      if (operation.parameters.some((field) => field.kind === "file")) names.push(...openedNames());
    }
    const uploads = await uploadsOf(names);
    const lost = fileNames.find((name) => !Object.hasOwn(uploads, name));
    if (lost) throw new Refusal(`An address holds no files. Drop ${lost} on the page again.`);
    return { inputs, table, files, uploads };
  }
}

/** @param {Operation} operation */
export function addressOf(operation) {
  return `#/${operation.name.replace(" ", "/")}`;
}

/**
 * The form of each operation that has been opened.
 * @type {Map<string, Sheet>}
 */
const sheets = new Map();

/**
 * The operation's form as the user left it, or its example.
 * @param {Operation} operation
 */
export function sheetOf(operation) {
  const sheet = sheets.get(operation.name) ?? Sheet.ofExample(operation);
  sheets.set(operation.name, sheet);
  return sheet;
}

/** @param {Sheet} sheet */
export function remember(sheet) {
  sheets.set(sheet.operation.name, sheet);
}

/**
 * Shows this form in place of whatever the page shows.
 * @param {Sheet} sheet
 */
export function show(sheet) {
  remember(sheet);
  if (location.hash !== sheet.address) history.pushState(null, "", sheet.address);
  dispatchEvent(new HashChangeEvent("hashchange"));
}
