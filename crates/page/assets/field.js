// One row of a form: its label, the control for its kind of value, its help and its error.

import { element, fileButton, fill, heading, textBox } from "./dom.js";
import { materialControl } from "./materials.js";
import { prose } from "./messages.js";
import { quantityControl } from "./quantity-field.js";

/** @import { Cell } from "./api.js" */
/** @import { Field } from "./catalogue.js" */

/**
 * Takes a field's new value. One that is being typed may be unfinished.
 * @typedef {(text: string, isTyped: boolean) => void} OnEdit
 */

/**
 * @typedef {object} Control
 * @property {HTMLElement} element
 * @property {HTMLElement} input The part that takes the focus.
 * @property {(text: string, used: Cell, varies: boolean) => void} update Shows the given text, or
 *   else the value that the last run used, or that its cases used different ones.
 */

/**
 * @param {Field} field
 * @param {string} id
 * @param {boolean} canSweep
 * @param {OnEdit} onEdit
 * @returns {Control}
 */
function choiceControl(field, id, canSweep, onEdit) {
  const select = element("select", { id });
  select.addEventListener("change", () => onEdit(select.value, false));
  const every = field.choices.join(",");
  const unset = element("option", { value: "" });
  const other = element("option");
  const words = field.choices.map((word) => element("option", { value: word }, word));
  fill(select, unset, words, canSweep && element("option", { value: every }, "compare all"), other);
  return {
    element: select,
    input: select,
    update(text, used, varies) {
      const assumed = used ?? field.default;
      unset.textContent = assumed && text === "" ? `${assumed} (assumed)` : "not given";
      if (varies && text === "") unset.textContent = "varies";
      // An address or a setup may hold another spelling, or a list.
      other.hidden = ["", ...field.choices].includes(text) || (canSweep && text === every);
      other.value = other.textContent = other.hidden ? " " : text;
      select.value = text;
      select.classList.toggle("unset", text === "");
    },
  };
}

/**
 * @param {string} id
 * @param {OnEdit} onEdit
 * @returns {Control}
 */
function switchControl(id, onEdit) {
  const box = element("input", { id, type: "checkbox" });
  box.addEventListener("change", () => onEdit(box.checked ? "true" : "", false));
  return { element: box, input: box, update: (text) => (box.checked = text === "true") };
}

/**
 * @param {Field} field
 * @param {string} id
 * @param {OnEdit} onEdit
 * @returns {Control}
 */
function textControl(field, id, onEdit) {
  const box = field.is_repeated
    ? element("textarea", { id, rows: 2, spellcheck: "false" })
    : textBox({ id });
  box.addEventListener("input", () => onEdit(box.value, true));
  return {
    element: element("div", { class: "box" }, box),
    input: box,
    update(text) {
      if (box.value.trim() !== text.trim()) box.value = text;
      box.placeholder = field.is_repeated ? "one a line" : "";
    },
  };
}

/**
 * @param {Field} field
 * @param {boolean} canSweep
 * @param {OnEdit} onEdit
 * @param {(file: File) => void} onFile Takes the file that is chosen for, or dropped on, a field of files.
 */
export function fieldRow(field, canSweep, onEdit, onFile) {
  const id = `field-${field.flag}`;
  /** @type {Partial<Record<Field["kind"], () => Control>>} */
  const controls = {
    quantity: () => quantityControl(field, id, canSweep, onEdit),
    choice: () => choiceControl(field, id, canSweep, onEdit),
    material: () => materialControl(id, onEdit),
    switch: () => switchControl(id, onEdit),
  };
  const control = controls[field.kind]?.() ?? textControl(field, id, onEdit);

  const help = [
    field.help,
    field.computed_default && `Default: ${field.computed_default}`,
    field.takes_range && "A range such as 1..5 is searched",
  ];
  const error = element("p", { class: "field-error", id: `${id}-error` });
  const row = element(
    "div",
    { class: `field ${field.kind}-field`, "data-flag": field.flag },
    element(
      "label",
      { for: id },
      heading(field.label),
      field.symbols.length > 0 && element("span", { class: "symbol" }, field.symbols[0]),
    ),
    control.element,
    element("p", { class: "help", id: `${id}-help` }, prose(help.filter(Boolean).join(". "))),
    error,
  );
  control.input.setAttribute("aria-describedby", `${id}-unit ${id}-help ${id}-error`);

  if (field.kind === "file") {
    control.element.append(
      fileButton("Choose", ([file]) => onFile(file), {
        "aria-label": `Choose a file for ${field.label}`,
      }),
    );
    row.addEventListener("drop", (event) => {
      const file = event.dataTransfer?.files[0];
      event.preventDefault();
      if (file) onFile(file);
    });
  }

  return {
    field,
    element: row,
    control,
    /** @param {string} message */
    showError(message) {
      fill(error, message !== "" && prose(message));
      control.input.setAttribute("aria-invalid", String(message !== ""));
    },
  };
}
