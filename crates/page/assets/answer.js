// Shows the answer to a run: the main results first, then the warnings, the loads and the figure.

import { element, heading } from "./dom.js";
import { casesGrid, grid } from "./grid.js";
import { messageList } from "./messages.js";
import { cellText, shownUnit, units, withUnit } from "./quantities.js";

/** @import { Answer } from "./api.js" */
/** @import { Operation } from "./catalogue.js" */

/** A load bar is full at this per cent, so that a load above its limit shows as such. */
const FULL_BAR = 125;
/** A load from this per cent on is marked as near its limit. */
const NEAR_LIMIT = 90;
const MAX_GLANCED_RESULTS = 3;

/** The values of one record, by the indices of its view. */
class LoneRecord {
  /**
   * @param {Operation} operation
   * @param {Answer} answer
   */
  constructor(operation, { records, view }) {
    this.operation = operation;
    this.record = records[0];
    this.view = view;
  }

  /** @param {number} index */
  cell(index) {
    return this.record[this.view.columns[index].name];
  }

  /** @param {number[]} indices */
  filled(indices) {
    return indices.filter((index) => this.cell(index) != null && this.cell(index) !== "");
  }

  /** @param {number} index */
  text(index) {
    return cellText(this.cell(index), this.view.columns[index].unit);
  }

  /** @param {number} index */
  label(index) {
    const { name, label } = this.view.columns[index];
    const help = this.operation.outcomes.find(({ column }) => column === name)?.help;
    return element("dt", { title: help ?? false }, heading(label));
  }

  /**
   * The prediction interval of a result, if this record has one.
   * @param {number} index
   */
  interval(index) {
    const interval = this.view.intervals.find(({ result }) => result === index);
    return interval && this.cell(interval.high) != null ? interval : undefined;
  }

  /** @param {number} index */
  card(index) {
    const { name, unit } = this.view.columns[index];
    const isNumber = typeof this.cell(index) === "number";
    const interval = this.interval(index);
    const range =
      interval &&
      `${interval.low === null ? "up" : this.text(interval.low)} to ${withUnit(this.text(interval.high), unit)}`;
    return element(
      "div",
      {
        class: isNumber || this.text(index).length < 14 ? "card" : "card words",
        "data-column": name,
      },
      this.label(index),
      element(
        "dd",
        {},
        element("span", { class: "value" }, this.text(index)),
        element("span", { class: unit === "°" ? "value" : "unit" }, shownUnit(unit)),
      ),
      range && element("dd", { class: "interval" }, range),
    );
  }

  /** @param {number} index */
  bar(index) {
    const percent = Number(this.cell(index));
    // A load that is exactly at its limit may come out a rounding error above it.
    const state = percent >= 100.05 ? "over" : percent >= NEAR_LIMIT ? "near" : "within";
    const filling = element("span");
    filling.style.width = `${(100 * Math.min(percent, FULL_BAR)) / FULL_BAR}%`;
    return element(
      "div",
      { class: `load ${state}`, "data-column": this.view.columns[index].name },
      this.label(index),
      element("dd", { class: "bar", "aria-hidden": "true" }, filling),
      element(
        "dd",
        {},
        `${this.text(index)}\u00a0%`,
        state === "over" && element("strong", {}, " too\u00a0high"),
      ),
    );
  }

  /**
   * Cards for results and bars for loads, under a title.
   * @param {{title: string, columns: number[]}} section
   */
  section({ title, columns }) {
    // The ends of an interval stand under its result, and need no cards of their own.
    const ends = columns.flatMap((index) => [
      this.interval(index)?.low,
      this.interval(index)?.high,
    ]);
    const shown = this.filled(columns).filter((index) => !ends.includes(index));
    const [loads, results] = [true, false].map((isLoad) =>
      shown.filter((index) => this.view.loads.includes(index) === isLoad),
    );
    const interval = results.map((index) => this.interval(index)).find(Boolean);
    return (
      shown.length > 0 &&
      element(
        "section",
        { class: "panel" },
        title && element("h2", {}, title),
        results.length > 0 &&
          element(
            "dl",
            { class: "cards" },
            results.map((index) => this.card(index)),
          ),
        loads.length > 0 &&
          element(
            "dl",
            { class: "loads" },
            loads.map((index) => this.bar(index)),
          ),
        interval &&
          element("p", { class: "caption" }, `In blue: ${this.view.columns[interval.high].group}.`),
      )
    );
  }

  /** The operation's own sections, or else its main results and its loads. */
  sections() {
    const { sections, results, loads } = this.view;
    const own = sections.filter(({ columns }) => this.filled(columns).length > 0);
    const usual = [
      { title: "", columns: results.filter((index) => !loads.includes(index)) },
      {
        title: "Loads in per cent of their limits, with forces at their upper prediction bound",
        columns: loads,
      },
    ];
    return own.length > 0 ? own : usual;
  }

  /** Every result, in its group. */
  everything() {
    const { columns, inputs } = this.view;
    const indices = this.filled([...columns.keys()]).filter(
      (index) => !inputs.includes(index) && !["", "Inputs"].includes(columns[index].group),
    );
    const groups = [...new Set(indices.map((index) => columns[index].group))].map((group) => {
      const rows = indices
        .filter((index) => columns[index].group === group)
        .map((index) =>
          element(
            "div",
            {},
            this.label(index),
            element("dd", {}, withUnit(this.text(index), columns[index].unit)),
          ),
        );
      return element("section", {}, element("h3", {}, group), element("dl", {}, rows));
    });
    return element("div", { class: "all-results" }, groups);
  }
}

/**
 * The main results in a line, for the bar that stays in sight on a phone.
 * @param {Operation} operation
 * @param {Answer} answer
 */
export function glance(operation, answer) {
  const { records, view } = answer;
  const count = view.messages.filter(({ severity }) => severity !== "note").length;
  const warnings = count === 0 ? [] : [count === 1 ? "1 warning" : `${count} warnings`];
  if (records.length !== 1) return [...warnings, `${records.length} cases`].join(" · ");
  const record = new LoneRecord(operation, answer);
  const indices = record.filled(record.sections()[0].columns).slice(0, MAX_GLANCED_RESULTS);
  const results = indices.map(
    (index) =>
      `${heading(view.columns[index].label)} ${withUnit(record.text(index), view.columns[index].unit)}`,
  );
  return [...warnings, ...results].join(" · ");
}

/** The part of the page that shows answers. It keeps its image and its folds from one answer to the next. */
export class AnswerPanel {
  #image = element("img", {
    alt: "The figure of this result. The tables on this page hold its numbers.",
  });
  #caption = element(
    "figcaption",
    { class: "caption" },
    "Figures and messages are in metric units.",
  );
  #figure = element("figure", { class: "panel" }, this.#image, this.#caption);
  #allResults = element("details", { class: "panel" });
  #svg = "";

  /** @param {string | null} svg */
  #figureOf(svg) {
    if (svg === null) return null;
    this.#caption.hidden = !units.isInch;
    if (svg !== this.#svg) {
      const earlier = this.#image.src;
      this.#svg = svg;
      this.#image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
      // The earlier image may still be loading.
      setTimeout(() => URL.revokeObjectURL(earlier), 5000);
    }
    return this.#figure;
  }

  /**
   * @param {Operation} operation
   * @param {Answer} answer
   * @param {HTMLElement | null} nextStep What the user can do with the answer, shown right after it.
   */
  content(operation, answer, nextStep) {
    const { records, view, figure } = answer;
    const messages = messageList(view.messages, records.length);
    if (view.summary) {
      const [first, ...others] = view.summary.tables.map((table) =>
        grid(table, view.summary?.title ?? ""),
      );
      const summary = element(
        "section",
        { class: "panel summary" },
        element("h2", {}, view.summary.title),
        first,
      );
      const constants = others.length > 0 && element("section", { class: "panel summary" }, others);
      return [summary, messages, nextStep, this.#figureOf(figure), constants, casesGrid(answer)];
    }
    if (records.length !== 1)
      return [messages, this.#figureOf(figure), casesGrid(answer), nextStep];

    const record = new LoneRecord(operation, answer);
    const [first, ...others] = record.sections().map((section) => record.section(section));
    this.#allResults.replaceChildren(element("summary", {}, "All results"), record.everything());
    return [first, messages, ...others, this.#figureOf(figure), this.#allResults, nextStep];
  }
}
