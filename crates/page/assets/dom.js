// Builds elements. Every string becomes a text node, so a user's text is never read as markup.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * An element with these attributes and children. An attribute that is `false` is left out.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean>} [attributes]
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false) made.setAttribute(name, value === true ? "" : String(value));
  }
  fill(made, ...children);
  return made;
}

/**
 * Replaces the children of an element. A child that is `false`, null or undefined is skipped.
 * @param {Element} parent
 * @param {...(Child | Child[])} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().filter((child) => child != null && child !== false));
}

/**
 * @param {string} label
 * @param {() => unknown} onClick
 * @param {Record<string, string | number | boolean>} [attributes]
 */
export function button(label, onClick, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onClick);
  return made;
}

/**
 * A text box that a phone neither corrects nor capitalises.
 * @param {Record<string, string | number | boolean>} attributes
 */
export function textBox(attributes) {
  const plain = { autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
  return element("input", { type: "text", ...plain, ...attributes });
}

/**
 * A button that opens the browser's file chooser.
 * @param {string} label
 * @param {(files: File[]) => unknown} onChosen
 * @param {Record<string, string | number | boolean>} [attributes] Those of the file input.
 */
export function fileButton(label, onChosen, attributes = {}) {
  const input = element("input", { type: "file", class: "unseen", ...attributes });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    // Choosing the same file again, after it was edited, must count as a change.
    input.value = "";
    if (files.length > 0) onChosen(files);
  });
  return element("label", { class: "button" }, label, input);
}

/**
 * Hands a file to the browser's downloads.
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const address = URL.createObjectURL(content);
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** @type {Record<string, string>} */
const ABBREVIATIONS = { rpm: "RPM", frf: "FRF", ra: "Ra" };

/**
 * A name of the declarations, such as `max-rpm`, as it stands on the page: "Max RPM".
 * @param {string} name
 */
export function heading(name) {
  const words = name
    .split(/[ _-]/)
    .map((word) => (Object.hasOwn(ABBREVIATIONS, word) ? ABBREVIATIONS[word] : word));
  return capitalised(words.join(" "));
}

/** @param {string} text */
export function capitalised(text) {
  // A symbol, such as m or k1.1, keeps its case.
  return text.replace(/^[a-z](?=[a-z])/, (letter) => letter.toUpperCase());
}
