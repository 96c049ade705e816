// The frame of the page: the navigation, the choice of units, and the view that the address names.

import { catalogue, findOperation, operations, paperOf } from "./catalogue.js";
import { element, fill, heading } from "./dom.js";
import { KeptFiles, MaterialLibrary } from "./library.js";
import { units } from "./quantities.js";
import { addressOf, remember, Sheet, sheetOf } from "./sheet.js";
import { Workbench } from "./workbench.js";

/** @import { Operation } from "./catalogue.js" */
/** @typedef {{element: HTMLElement, close(): void, takeFiles?(files: File[]): unknown}} View */

const OTHER_VIEWS = [
  { address: "#/materials", title: "Materials", open: () => new MaterialLibrary() },
  { address: "#/saved", title: "Saved files", open: () => new KeptFiles() },
];

const [main, navigation, menu, skip] = ["main", "nav", "#menu", "#skip"].map(
  (selector) => /** @type {HTMLElement} */ (document.querySelector(selector)),
);
/** @type {View | undefined} */
let view;
let shownPath = "";

/** @param {Operation} operation */
function sectionOf(operation) {
  if (operation.name.includes(" ")) return heading(operation.name.split(" ")[0]);
  // A calculation that takes no material works on measurements.
  const takesMaterial = operation.parameters.some((field) => field.kind === "material");
  return operation.is_calculation && takesMaterial ? "Predict" : "Measure";
}

function buildNavigation() {
  /** @type {(title: string, links: HTMLElement[]) => HTMLElement} */
  const section = (title, links) => element("section", {}, element("h2", {}, title), links);
  const own = operations.filter((operation) => !paperOf(operation));
  const sections = [...new Set(own.map(sectionOf))].map((title) => {
    const members = own.filter((operation) => sectionOf(operation) === title);
    return section(
      title,
      members.map((operation) =>
        element(
          "a",
          { href: addressOf(operation), title: operation.about },
          heading(operation.name),
        ),
      ),
    );
  });
  const papers = catalogue.papers.flatMap(({ operation: name, authors }) => {
    const operation = findOperation(name);
    return operation
      ? [
          element(
            "a",
            { href: addressOf(operation), title: operation.about },
            heading(name),
            element("small", {}, authors.split(/[ ,]/)[0]),
          ),
        ]
      : [];
  });
  const others = OTHER_VIEWS.map(({ address, title }) => element("a", { href: address }, title));
  fill(
    navigation,
    sections,
    section("The five papers", papers),
    section("Library", others),
    element("p", { class: "caption" }, `Version ${catalogue.version}`),
  );
}

/**
 * The form that this address holds. An address without inputs opens the form as it was left.
 * @param {Operation} operation
 * @param {string | undefined} query
 */
function sheetAt(operation, query) {
  const sheet = sheetOf(operation);
  return query === undefined || sheet.address === location.hash
    ? sheet
    : Sheet.ofAddress(operation, query);
}

function showAddress() {
  const [path, query] = location.hash.split(/\?(.*)/s);
  const other = OTHER_VIEWS.find(({ address }) => address === path);
  const operation = operations.find((operation) => addressOf(operation) === path) ?? operations[0];
  view?.close();
  if (other) {
    view = other.open();
  } else {
    const sheet = sheetAt(operation, addressOf(operation) === path ? query : undefined);
    remember(sheet);
    view = new Workbench(sheet);
  }
  fill(main, view.element);

  const address = other?.address ?? addressOf(operation);
  document.title = `${other?.title ?? heading(operation.name)} · shearplane`;
  for (const link of navigation.querySelectorAll("a")) {
    link.setAttribute("aria-current", link.getAttribute("href") === address ? "page" : "false");
  }
  menu.setAttribute("aria-expanded", "false");
  // The control that had the focus is gone, unless it is the choice of units.
  if (shownPath !== "" && !document.activeElement?.closest("#units"))
    main.focus({ preventScroll: true });
  if (address !== shownPath) scrollTo(0, 0);
  shownPath = address;
}

function listenForUnits() {
  units.restore();
  for (const choice of document.querySelectorAll("#units input")) {
    if (!(choice instanceof HTMLInputElement)) continue;
    choice.checked = (choice.value === "inch") === units.isInch;
    choice.addEventListener("change", () => {
      units.choose(choice.value === "inch");
      if (view instanceof Workbench) history.replaceState(null, "", view.sheet.address);
      showAddress();
    });
  }
}

function listenForFiles() {
  const hasFiles = (/** @type {DragEvent} */ event) => event.dataTransfer?.types.includes("Files");
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    // A field for a file has taken the drop itself.
    if (!hasFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    view?.takeFiles?.([...(event.dataTransfer?.files ?? [])]);
  });
}

buildNavigation();
listenForUnits();
listenForFiles();
menu.addEventListener("click", () =>
  menu.setAttribute("aria-expanded", String(menu.getAttribute("aria-expanded") !== "true")),
);
skip.addEventListener("click", () => main.focus());
addEventListener("hashchange", showAddress);
showAddress();
