// Errors, warnings and notes, in words.

import { capitalised, element } from "./dom.js";

/** @import { Message } from "./api.js" */

const MAX_MESSAGES = 12;
const MAX_ROWS_NAMED = 6;
const SEVERITIES = ["error", "warning", "note"];

/**
 * The text of a message, with what stands in backticks set as code.
 * @param {string} text
 */
export function prose(text) {
  const pieces = text.split("`");
  if (pieces.length % 2 === 0) return [text];
  return pieces.map((piece, index) => (index % 2 === 0 ? piece : element("code", {}, piece)));
}

/**
 * Which cases of a run a message is about, unless it is about all.
 * @param {number[]} rows
 * @param {number} count
 */
function cases(rows, count) {
  if (rows.length === 0 || rows.length === count) return "";
  if (rows.length > MAX_ROWS_NAMED) return ` (${rows.length} of ${count} cases)`;
  return ` (${rows.length === 1 ? "case" : "cases"} ${rows.map((row) => row + 1).join(", ")})`;
}

/**
 * The messages as a list, the gravest first.
 * @param {Message[]} messages
 * @param {number} [count] The number of cases in the run.
 */
export function messageList(messages, count = 1) {
  if (messages.length === 0) return null;
  const items = messages
    .toSorted((one, other) => SEVERITIES.indexOf(one.severity) - SEVERITIES.indexOf(other.severity))
    .map(({ severity, message, rows = [] }) =>
      element(
        "li",
        { class: severity },
        element("strong", {}, `${capitalised(severity)}${cases(rows, count)}: `),
        prose(message),
      ),
    );
  const rest = items.splice(MAX_MESSAGES);
  const more = element(
    "details",
    {},
    element("summary", {}, `${rest.length} more`),
    element("ul", { class: "messages" }, rest),
  );
  return element("ul", { class: "messages" }, items, rest.length > 0 && element("li", {}, more));
}
