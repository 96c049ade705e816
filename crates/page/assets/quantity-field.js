// The controls of a quantity: a text box with its unit, a slider, and the three boxes of a sweep.

import { button, element, heading, textBox } from "./dom.js";
import {
  hasOwnUnit,
  roundStep,
  rounded,
  shownNumber,
  shownUnit,
  splitValue,
  toGiven,
  toShown,
} from "./quantities.js";

/** @import { Field } from "./catalogue.js" */
/** @import { Control, OnEdit } from "./field.js" */

/** A hardness always needs its scale, so its field shows no unit of its own. */
const HARDNESS_UNIT = "HV";
const SLIDER_STEPS = 100;
const SWEEP_STEPS = 10;
/** How far an angle's slider reaches to each side, in degrees. */
const ANGLE_REACH = 20;

/**
 * The range that a slider or a new sweep covers around a value, in the value's own unit.
 * @param {Field} field
 * @param {{number: number, suffix: string}} value
 * @param {number} factor The ratio of the top of the range to the value.
 */
function rangeAround(field, { number, suffix }, factor) {
  const bounds = suffix === "" ? field.bounds : null;
  const [min, max] = [bounds?.min ?? -Infinity, bounds?.max ?? Infinity].map((bound) =>
    shownNumber(bound, field.unit),
  );
  let ends = [number / factor, number * factor];
  if (field.unit === "°")
    ends = [number - (ANGLE_REACH * factor) / 3, number + (ANGLE_REACH * factor) / 3];
  else if (field.unit === HARDNESS_UNIT) ends = [number / 1.3, number * 1.3];
  // Wear and runout start from zero, and a tenth of what is allowed is already much.
  else if (number === 0) ends = [0, Number.isFinite(max) ? max / 10 : 1];
  return [Math.max(Math.min(...ends), min), Math.min(Math.max(...ends), max)];
}

/**
 * The round numbers from which, to which and by which a range is stepped through.
 * @param {Field} field
 * @param {number[]} range
 * @param {number} count About how many steps there are.
 */
function steps(field, [low, high], count) {
  const step = Math.max(roundStep((high - low) / count), field.is_whole ? 1 : 0);
  const ends = [Math.ceil(low / step - 1e-9), Math.floor(high / step + 1e-9)];
  return [...ends.map((end) => end * step), step].map((number) => rounded(number, 6));
}

/**
 * @param {Field} field
 * @param {string} id The id of the text box.
 * @param {boolean} canSweep
 * @param {OnEdit} onEdit
 * @returns {Control}
 */
export function quantityControl(field, id, canSweep, onEdit) {
  const name = heading(field.label);
  const isHardness = field.unit === HARDNESS_UNIT;
  const box = textBox({ id });
  const unit = element("span", { class: "unit", id: `${id}-unit` });
  const single = element("div", { class: "box" }, box, unit);
  // The arrow keys move the slider from the text box, so the slider needs no stop of its own.
  const slider = element("input", { type: "range", tabindex: -1, "aria-label": `${name}, slider` });
  const captions = ["from", "to", "step"];
  const sweepBoxes = captions.map((caption) => textBox({ "aria-label": `${name}, ${caption}` }));
  const sweepUnit = element("span", { class: "unit" });
  const sweep = element(
    "div",
    { class: "sweep" },
    sweepBoxes.map((input, index) => element("label", {}, captions[index], input)),
    sweepUnit,
  );
  const hint = element("p", { class: "hint" });
  const toggle = button("Sweep", toggleSweep, {
    class: "toggle",
    "aria-label": `Sweep ${field.label}`,
    hidden: !canSweep,
  });

  let given = "";
  let assumed = "";
  let beforeSweep = "";
  let sliderSuffix = "";
  /** Whether the slider made the present value. Its range then stays where it is. */
  let isSliding = false;

  /** @param {string} shown @param {boolean} isTyped */
  const edit = (shown, isTyped) => onEdit(toGiven(shown, field.unit), isTyped);
  const currentValue = () => splitValue(toShown(given, field.unit) || assumed);

  function toggleSweep() {
    const value = currentValue();
    if (!sweep.hidden) return onEdit(beforeSweep, false);
    beforeSweep = given;
    const texts = value ? steps(field, rangeAround(field, value, 1.5), SWEEP_STEPS) : ["", "", ""];
    edit(texts.map((text) => text + (value?.suffix ?? "")).join(":"), false);
    sweepBoxes[0].focus();
  }

  function slide() {
    isSliding = true;
    box.value = slider.value + sliderSuffix;
    edit(box.value, false);
  }

  box.addEventListener("input", () => {
    isSliding = false;
    edit(box.value, true);
  });
  box.addEventListener("keydown", (event) => {
    if (!["ArrowUp", "ArrowDown"].includes(event.key) || slider.disabled) return;
    event.preventDefault();
    slider.stepUp(event.key === "ArrowUp" ? 1 : -1);
    slide();
  });
  slider.addEventListener("input", slide);
  for (const input of sweepBoxes) {
    input.addEventListener("input", () =>
      edit(sweepBoxes.map(({ value }) => value).join(":"), true),
    );
  }

  function placeSlider() {
    const value = currentValue();
    const range = value && rangeAround(field, value, 3);
    slider.disabled = !range || !(range[0] < range[1]);
    if (!value || !range || slider.disabled) return;
    if (isSliding && value.number === Number(slider.value)) return;
    [slider.min, slider.max, slider.step] = steps(field, range, SLIDER_STEPS);
    slider.value = String(value.number);
    sliderSuffix = value.suffix;
  }

  return {
    element: element("div", { class: "quantity" }, single, sweep, toggle, slider, hint),
    input: box,
    update(text, used, varies) {
      given = text;
      const number = typeof used === "number" ? used : field.default;
      assumed =
        typeof number === "number" && !varies
          ? rounded(shownNumber(number, field.unit)) + (isHardness ? field.unit : "")
          : "";
      const shown = toShown(given, field.unit);
      const parts = shown.split(":");
      const isTyping = document.activeElement === box;
      const isSweep = parts.length === 3 && !isTyping;

      single.hidden = slider.hidden = isSweep;
      sweep.hidden = !isSweep;
      toggle.setAttribute("aria-pressed", String(isSweep));
      if (!isTyping || toGiven(box.value, field.unit) !== given) box.value = shown;
      if (isSweep && !sweepBoxes.some((input) => input === document.activeElement)) {
        sweepBoxes.forEach((input, index) => (input.value = parts[index]));
      }
      box.placeholder = varies ? "varies" : assumed;
      unit.textContent = sweepUnit.textContent =
        isHardness || hasOwnUnit(shown) ? "" : shownUnit(field.unit);
      const count = shown.split(",").length;
      hint.textContent =
        count > 1
          ? `A comma makes a list, so these are ${count} values. Write decimals with a point.`
          : "";
      placeSlider();
    },
  };
}
