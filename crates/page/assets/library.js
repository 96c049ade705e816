// The two views that are no operation: the material library, and the files that the browser keeps.

import { LatestTask, messageOf, request } from "./api.js";
import { button, capitalised, download, element, fileButton, fill, textBox } from "./dom.js";
import { keepToml } from "./dropping.js";
import { toBlob, uploadsOf } from "./files.js";
import { grid } from "./grid.js";
import { forget, keptFiles } from "./kept.js";
import { particulars, searchMaterials } from "./materials.js";
import { messageList } from "./messages.js";

/** @import { Message, Table } from "./api.js" */

/**
 * @param {string} title
 * @param {string} about
 * @param {...HTMLElement} content
 */
function page(title, about, ...content) {
  const words = element("div", {}, element("h1", {}, title), element("p", {}, about));
  return element(
    "div",
    { class: "library" },
    element("div", { class: "introduction" }, words),
    content,
  );
}

/**
 * A material's constants, in a table for each source.
 * @param {Table} constants
 */
function constantsBySource({ columns, rows }) {
  const at = (/** @type {string} */ name) => columns.findIndex((column) => column.name === name);
  const shown = ["key", "value", "trust"].map(at);
  const sourceOf = (/** @type {import("./api.js").Cell[]} */ row) =>
    JSON.stringify([row[at("group")], row[at("source")], row[at("note")]]);
  return [...new Set(rows.map(sourceOf))].flatMap((source) => {
    const [group, origin, note] = JSON.parse(source);
    const own = rows
      .filter((row) => sourceOf(row) === source)
      .map((row) => shown.map((index) => String(row[index] ?? "")));
    const table = grid({ columns: shown.map((index) => columns[index]), rows: own }, group);
    return [
      element("h3", {}, group),
      element("p", { class: "caption" }, [origin, note].filter(Boolean).join(". ")),
      table,
    ];
  });
}

/** @param {import("./materials.js").Material} material */
function materialEntry(material) {
  const { name, description } = material;
  const body = element("div");
  const summary = element(
    "summary",
    {},
    element("strong", {}, name),
    ` ${description}`,
    element("small", {}, particulars(material)),
  );
  const entry = element("details", { class: "panel" }, summary, body);
  const load = async () => {
    try {
      const { constants, messages } = await request("api/material", {
        name,
        uploads: await uploadsOf([name]),
      });
      fill(body, messageList(messages), constantsBySource(constants));
    } catch (error) {
      fill(body, messageList([messageOf(error)]));
    }
  };
  entry.addEventListener("toggle", load, { once: true });
  return entry;
}

export class MaterialLibrary {
  #search = new LatestTask();

  constructor() {
    const query = textBox({
      type: "search",
      "aria-label": "Search the materials",
      placeholder: "Search by any name: 1045, 1.4301, ШХ15, titanium",
    });
    const list = element("div");
    const search = () =>
      this.#search.start(async (signal) => {
        const found = await searchMaterials(query.value.trim(), signal);
        if (!signal.aborted)
          fill(list, found.map(materialEntry), found.length === 0 && "No material has this name.");
      });
    query.addEventListener("input", search);
    search();
    this.element = page(
      "Materials",
      "Open a material to see each of its constants, with its source and how far it is trusted.",
      query,
      list,
    );
  }

  close() {
    this.#search.cancel();
  }
}

export class KeptFiles {
  #list = element("div", { class: "panel" });
  #outcome = element("div", { role: "status" });

  constructor() {
    const about =
      "Machines, tools and materials stay in this browser. Each is a file that the command line takes with --setup or --material, so download those that you want to be sure of.";
    const open = fileButton("Open .toml files", (files) => this.takeFiles(files), {
      multiple: true,
      accept: ".toml",
      id: "open-files",
    });
    this.element = page(
      "Saved files",
      about,
      element("div", { class: "row" }, open),
      this.#outcome,
      this.#list,
    );
    this.#showList();
  }

  close() {}

  /** @param {File[]} files */
  async takeFiles(files) {
    /** @type {Message[]} */
    const errors = [];
    for (const file of files) await keepToml(file).catch((error) => errors.push(messageOf(error)));
    fill(this.#outcome, messageList(errors));
    this.#showList();
  }

  #showList() {
    const rows = keptFiles().map(({ name, kind, content, flags }) => {
      const remove = () => {
        if (!confirm(`Delete ${name} from this browser?`)) return;
        forget(name);
        this.#showList();
      };
      const words = element(
        "span",
        {},
        element("strong", {}, name),
        element(
          "small",
          {},
          [capitalised(kind), flags.join(", ").replaceAll("-", " ")].filter(Boolean).join(": "),
        ),
      );
      return element(
        "li",
        { class: "row" },
        words,
        button("Download", () => download(name, toBlob(content)), {
          "aria-label": `Download ${name}`,
        }),
        button("Delete", remove, { "aria-label": `Delete ${name}` }),
      );
    });
    const advice =
      "Nothing is saved yet. A form saves a machine under “Limits” and a tool under “Tool”, and “Calibrate” saves a material.";
    fill(
      this.#list,
      rows.length > 0 ? element("ul", { class: "kept" }, rows) : element("p", {}, advice),
    );
  }
}
