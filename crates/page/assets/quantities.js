// Numbers and units as people see them. An input is held as the command line takes it, where a
// bare number is metric, so a change of units never changes a value.

import { catalogue } from "./catalogue.js";

const UNITS_KEY = "shearplane.units";
const DIGITS = 4;
/** A result below this is written with an exponent, since its zeros would be hard to count. */
const SMALLEST_PLAIN = 1e-4;
/** What parts the values of a list, a sweep and a range to choose from. */
const SEPARATORS = /(\.\.|[:,])/;
const NUMBER = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*([^\d.,:/][^,:]*)?$/i;

export const units = {
  isInch: false,

  restore() {
    try {
      this.isInch = localStorage.getItem(UNITS_KEY) === "inch";
    } catch {
      // A browser that forbids storage starts in metric.
    }
  },

  /** @param {boolean} isInch */
  choose(isInch) {
    this.isInch = isInch;
    try {
      localStorage.setItem(UNITS_KEY, isInch ? "inch" : "metric");
    } catch {
      // The choice then lasts until the page is closed.
    }
  },
};

/** @param {string} unit A metric unit. */
function conversion(unit) {
  return units.isInch ? catalogue.inch_units[unit] : undefined;
}

/**
 * The unit that is shown in place of this metric one.
 * @param {string} unit
 */
export function shownUnit(unit) {
  return conversion(unit)?.symbol ?? unit;
}

/**
 * A number in this metric unit, converted to the unit that is shown.
 * @param {number} number
 * @param {string} unit
 */
export function shownNumber(number, unit) {
  const { scale, offset } = conversion(unit) ?? { scale: 1, offset: 0 };
  return number * scale + offset;
}

/**
 * A number to so many significant digits. Its whole part is never rounded.
 * @param {number} number
 */
export function rounded(number, digits = DIGITS) {
  const isLarge = Math.abs(number) >= 10 ** digits;
  return String(isLarge ? Math.round(number) : Number(number.toPrecision(digits)));
}

/**
 * The text of a record's cell in the unit that is shown, without that unit.
 * @param {import("./api.js").Cell} cell
 * @param {string} unit The metric unit of its column.
 */
export function cellText(cell, unit) {
  if (typeof cell !== "number") return Array.isArray(cell) ? cell.join("; ") : (cell ?? "");
  const number = shownNumber(cell, unit);
  const isTiny = number !== 0 && Math.abs(number) < SMALLEST_PLAIN;
  const text = isTiny ? Number(rounded(number)).toExponential() : rounded(number);
  return (unit === "%" ? cell.toFixed(1) : text).replaceAll("-", "−");
}

/**
 * A number's text with the unit that is shown.
 * @param {string} text
 * @param {string} unit
 */
export function withUnit(text, unit) {
  return unit === "" || unit === "°" ? text + unit : `${text}\u00a0${shownUnit(unit)}`;
}

/**
 * Whether the text has digits and no unit. A fraction and an exponent are no unit.
 * @param {string} text
 */
function isBare(text) {
  return /\d/.test(text) && !/[\p{L}%°"″]/u.test(text.replace(/(?<=[\d.])e[+-]?\d+/i, ""));
}

/**
 * Whether some number of the text has a unit of its own.
 * @param {string} text
 */
export function hasOwnUnit(text) {
  return text.split(SEPARATORS).some((part) => /\d/.test(part) && !isBare(part));
}

/**
 * What a field shows of an input.
 * @param {string} given
 * @param {string} unit
 */
export function toShown(given, unit) {
  const inch = conversion(unit);
  if (!inch) return given;
  const parts = given.split(SEPARATORS);
  const shown = parts.map((part, index) => {
    if (!isBare(part)) {
      const number = part.trim().slice(0, -inch.symbol.length).trim();
      return part.trim().endsWith(inch.symbol) && isBare(number) ? number : part;
    }
    if (Number.isNaN(Number(part))) return part + unit;
    // The step of a sweep is a difference, so the zero of a temperature scale drops out.
    const isStep = parts[index - 1] === ":" && parts[index - 3] === ":";
    return rounded(Number(part) * inch.scale + (isStep ? 0 : inch.offset));
  });
  return shown.join("");
}

/**
 * The input that a field's text stands for. In inches, each bare number gets the field's unit.
 * @param {string} shown
 * @param {string} unit
 */
export function toGiven(shown, unit) {
  const symbol = conversion(unit)?.symbol ?? "";
  const parts = shown.trim().split(SEPARATORS);
  return parts.map((part) => (symbol && isBare(part) ? part.trim() + symbol : part)).join("");
}

/**
 * The number and the unit of a text that is one value, such as `11kW`.
 * @param {string} text
 */
export function splitValue(text) {
  const match = text.includes("..") ? null : NUMBER.exec(text);
  return match && { number: Number(match[1]), suffix: match[2] ?? "" };
}

/**
 * The largest of 1, 2 and 5 times a power of ten that is not above this number.
 * @param {number} number
 */
export function roundStep(number) {
  const power = 10 ** Math.floor(Math.log10(number));
  return power * ([5, 2].find((factor) => factor * power <= number) ?? 1);
}
