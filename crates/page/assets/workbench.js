// One operation on the page: its form, its files, and the answer that follows them.

import { AnswerPanel, glance } from "./answer.js";
import { LatestTask, messageOf, request } from "./api.js";
import { nextStep } from "./calibration.js";
import { catalogue, makesMaterial, paperOf, takesRecordings } from "./catalogue.js";
import { button, download, element, fileButton, fill, heading, textBox } from "./dom.js";
import { takeFiles, takeTool, toolLibrary } from "./dropping.js";
import { contentOf, openFiles, toBlob } from "./files.js";
import { Form } from "./form.js";
import { messageList, prose } from "./messages.js";
import { filesToRead, readingPanels } from "./reading.js";
import { setupMenu, setupsInUse } from "./setups.js";
import { Sheet, show } from "./sheet.js";
import { Takeaway } from "./takeaway.js";

/** @import { Answer } from "./api.js" */
/** @import { Field } from "./catalogue.js" */

/** The pause in typing after which a number counts as finished. */
const TYPING_PAUSE_MS = 200;
/** Browsers limit how often the address may change, and a slider would pass that limit. */
const ADDRESS_PAUSE_MS = 300;
/** Below this width in pixels, a figure is drawn narrow, with its panels under each other. */
const NARROW_PIXELS = 560;
const NARROW_FIGURE = "90mm";

export class Workbench {
  #solving = new LatestTask();
  #reading = new LatestTask();
  #panel = new AnswerPanel();
  #readings = element("div");
  #inUse = element("p", { class: "caption in-use" });
  #answer = element("div", { class: "answer" });
  #results = element("section", { class: "results", "aria-label": "Results", tabindex: -1 });
  #glance = button("", () => this.#results.scrollIntoView(), {
    class: "glance",
    "aria-live": "polite",
  });
  /** The files and the options that the panels of columns were made for. */
  #readingKey = "";
  #addressTimer = 0;

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    this.takeaway = new Takeaway(sheet);
    this.form = new Form(sheet, {
      onChange: (isTyped) => this.#update(isTyped ? TYPING_PAUSE_MS : 0),
      onFile: (field, file) => this.#takeFieldFile(field, file),
    });
    fill(this.#results, this.#readings, this.#answer);
    const inputs = element(
      "section",
      { class: "inputs" },
      this.#files(),
      setupMenu(sheet),
      this.#inUse,
      this.#toolChooser(),
      messageList(sheet.notices),
      this.form.element,
    );
    this.element = element(
      "div",
      { class: "workbench" },
      this.#introduction(),
      inputs,
      this.#results,
      this.#glance,
    );
    sheet.notices = [];
    this.#update(0);
  }

  /** Stops all work, before another view takes the page. */
  close() {
    this.#solving.cancel();
    this.#reading.cancel();
    clearTimeout(this.#addressTimer);
  }

  /** @param {File[]} files */
  async takeFiles(files) {
    this.#results.setAttribute("aria-busy", "true");
    show(await takeFiles(this.sheet, files));
  }

  #introduction() {
    const { operation } = this.sheet;
    const paper = paperOf(operation);
    const open = (/** @type {import("./catalogue.js").Example} */ example) => () =>
      show(Sheet.ofExample(operation, example));
    const actions = [
      paper && button(`${paper.figure} of the paper`, open(paper.example)),
      button("Example", open(catalogue.examples[operation.name])),
      button("Clear", () => show(new Sheet(operation))),
    ];
    const source =
      paper &&
      element(
        "p",
        { class: "caption" },
        `${paper.authors}, `,
        element("cite", { lang: "ru" }, paper.title),
      );
    const words = element(
      "div",
      {},
      element("h1", {}, heading(operation.name)),
      element("p", {}, prose(operation.about)),
      source,
    );
    return element(
      "div",
      { class: "introduction" },
      words,
      element("div", { class: "row" }, actions),
    );
  }

  /** The files of the form, and the place to add more. */
  #files() {
    const { sheet } = this;
    const chip = (/** @type {string} */ name) => {
      const save = async () => download(name, toBlob((await contentOf(name)) ?? ""));
      const remove = () => {
        if (sheet.table === name) sheet.table = null;
        sheet.recordings = sheet.recordings.filter((other) => other !== name);
        show(sheet);
      };
      return element(
        "li",
        {},
        button(name, save, { title: "Download", class: "link" }),
        button("×", remove, { "aria-label": `Remove ${name}`, class: "link" }),
      );
    };
    let wanted = sheet.field("material") ? "a table, a setup or a material" : "a table or a setup";
    if (sheet.field("frf")) wanted = "a tap test, a table or a setup";
    if (takesRecordings(sheet.operation)) wanted = "recordings, and their log if you have one";
    if (makesMaterial(sheet.operation)) wanted = "a table of measured cuts";
    return element(
      "div",
      { class: "files" },
      element(
        "div",
        { class: "row" },
        element("span", {}, `Drop ${wanted}`),
        fileButton("Open files", (files) => this.takeFiles(files), {
          multiple: true,
          id: "open-files",
        }),
      ),
      sheet.fileNames.length > 0 && element("ul", { class: "chips" }, sheet.fileNames.map(chip)),
    );
  }

  /** The row that takes a tool from the opened library, if one is open. */
  #toolChooser() {
    const [library] = toolLibrary.names;
    if (!library || !this.sheet.operation.is_calculation) return null;
    const label = `Number or name in ${library}`;
    const name = textBox({ "aria-label": label, placeholder: label });
    const take = async () => {
      await takeTool(this.sheet, name.value.trim()).catch(
        (error) => (this.sheet.notices = [messageOf(error)]),
      );
      show(this.sheet);
    };
    return element("div", { class: "row" }, name, button("Take tool", take));
  }

  /**
   * @param {Field} field
   * @param {File} file
   */
  async #takeFieldFile(field, file) {
    try {
      await openFiles([file]);
      this.sheet.set(field.flag, file.name);
      this.#readingKey = "";
      this.form.refresh();
      this.#update(0);
    } catch (error) {
      this.form.showError({ ...messageOf(error), parameter: field.flag });
    }
  }

  /** @param {number} delayMs */
  #update(delayMs) {
    this.#inUse.textContent = setupsInUse(this.sheet);
    this.#results.setAttribute("aria-busy", "true");
    clearTimeout(this.#addressTimer);
    this.#addressTimer = setTimeout(
      () => history.replaceState(null, "", this.sheet.address),
      ADDRESS_PAUSE_MS,
    );
    this.#solving.start((signal) => this.#solve(signal), delayMs);

    const key = JSON.stringify(filesToRead(this.sheet));
    if (key === this.#readingKey) return;
    this.#readingKey = key;
    const onChange = () => {
      this.form.refresh();
      this.#update(0);
    };
    this.#reading.start(async (signal) => {
      const panels = await readingPanels(this.sheet, onChange, signal);
      if (!signal.aborted) fill(this.#readings, panels);
    }, delayMs);
  }

  /** @param {AbortSignal} signal */
  async #solve(signal) {
    const { sheet, form } = this;
    const { operation } = sheet;
    try {
      const size = this.#results.clientWidth < NARROW_PIXELS ? NARROW_FIGURE : null;
      const body = { ...(await sheet.toRequest()), figure: true, plot_size: size };
      /** @type {Answer} */
      const answer = await request(`api/run/${operation.name}`, body, signal);
      if (signal.aborted) return;
      form.showError(null);
      form.showUsed(answer.records);
      this.takeaway.show(answer);
      fill(
        this.#answer,
        this.#panel.content(operation, answer, nextStep(sheet, answer)),
        this.takeaway.element,
      );
      this.#glance.textContent = glance(operation, answer);
    } catch (error) {
      if (signal.aborted) return;
      // The earlier answer goes, so that nobody reads it as the answer to these inputs.
      const message = messageOf(error);
      form.showError(message);
      fill(this.#answer, messageList([message]));
      this.#glance.textContent = `No result: ${message.message}`;
    }
    this.#results.setAttribute("aria-busy", String(this.#solving.hasWaiting));
  }
}
