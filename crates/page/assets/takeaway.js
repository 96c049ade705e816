// What the user takes away from an answer: its files, and the equivalent command or Python call.

import { messageOf, request } from "./api.js";
import { button, download, element, fill } from "./dom.js";
import { commandLine, pythonCall } from "./equivalents.js";
import { messageList } from "./messages.js";

/** @import { Answer } from "./api.js" */
/** @import { Sheet } from "./sheet.js" */

/**
 * A text to copy, under its title.
 * @param {string} title
 */
function snippet(title) {
  const text = element("pre", { "aria-label": title });
  const copy = button("Copy", onCopy, { "aria-label": `Copy the ${title}` });
  async function onCopy() {
    try {
      await navigator.clipboard.writeText(text.textContent ?? "");
      copy.textContent = "Copied";
      setTimeout(() => (copy.textContent = "Copy"), 1500);
    } catch {
      // Without the right to the clipboard, the text is selected for Ctrl-C.
      getSelection()?.selectAllChildren(text);
    }
  }
  return { text, element: element("div", { class: "snippet" }, text, copy) };
}

export class Takeaway {
  #downloads = element("div", { class: "row downloads" });
  #outcome = element("div", { role: "status" });
  #command = snippet("command");
  #python = snippet("Python call");

  /** @param {Sheet} sheet */
  constructor(sheet) {
    this.sheet = sheet;
    this.element = element(
      "section",
      { class: "panel takeaway" },
      element("h2", {}, "Download"),
      this.#downloads,
      this.#outcome,
      element("h2", {}, "The same on the command line, and in Python"),
      this.#command.element,
      this.#python.element,
    );
  }

  /** @param {Answer} answer */
  show({ records, figure, view }) {
    const { operation } = this.sheet;
    const hasDetails =
      operation.files.details !== null && (records.length === 1 || !operation.is_calculation);
    fill(
      this.#downloads,
      this.#button("CSV", "csv", ".csv"),
      figure !== null &&
        ["svg", "png", "pdf"].map((format) =>
          this.#button(format.toUpperCase(), format, `.${format}`),
        ),
      hasDetails && this.#button("Details as CSV", "details", "-details.csv"),
      operation.is_calculation && this.#button("Inputs as a setup", "setup", "-setup.toml"),
    );
    const message = view.missing_glyphs;
    fill(this.#outcome, message !== null && messageList([{ severity: "warning", message }]));
    this.#command.text.textContent = commandLine(this.sheet);
    this.#python.text.textContent = pythonCall(this.sheet);
  }

  /**
   * @param {string} label
   * @param {string} format
   * @param {string} ending What follows the operation's name in the file's name.
   */
  #button(label, format, ending) {
    const { name } = this.sheet.operation;
    return button(label, async () => {
      try {
        const content = await request(`api/export/${name}`, {
          ...(await this.sheet.toRequest()),
          format,
        });
        download(name.replace(" ", "-") + ending, content);
      } catch (error) {
        fill(this.#outcome, messageList([messageOf(error)]));
      }
    });
  }
}
