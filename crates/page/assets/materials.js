// The search for a material by any of its names, and the field that uses it.

import { LatestTask, messageOf, request } from "./api.js";
import { element, fill, textBox } from "./dom.js";
import { keptMaterials } from "./kept.js";

/** @import { Control, OnEdit } from "./field.js" */

/** @typedef {{name: string, description: string, aliases: string[], state?: string, hardness_hv?: number}} Material */

const MAX_SUGGESTIONS = 40;

/**
 * The user's own materials and the built-in ones that match the query.
 * @param {string} query
 * @param {AbortSignal} signal
 * @returns {Promise<Material[]>}
 */
export async function searchMaterials(query, signal) {
  const own = keptMaterials()
    .filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()))
    .map(({ name }) => ({ name, description: "Your own, kept in this browser", aliases: [] }));
  try {
    return [...own, ...(await request("api/search", { name: query }, signal))];
  } catch (error) {
    // The answer beside the form says that the server is gone.
    messageOf(error);
    return own;
  }
}

/**
 * A material's state and hardness, and its other names, in a line.
 * @param {Material} material
 */
export function particulars({ state, hardness_hv: hardness, aliases }) {
  return [state, hardness && `${hardness} HV`, aliases.join(", ")].filter(Boolean).join(" · ");
}

/**
 * A combo box of materials. After a comma it searches for the next material of a list.
 * @param {string} id
 * @param {OnEdit} onEdit
 * @returns {Control}
 */
export function materialControl(id, onEdit) {
  const list = element("ul", {
    id: `${id}-list`,
    role: "listbox",
    class: "suggestions",
    "aria-label": "Materials",
    tabindex: -1,
  });
  const box = textBox({
    id,
    role: "combobox",
    "aria-autocomplete": "list",
    "aria-controls": list.id,
    placeholder: "Search by any name",
  });
  const search = new LatestTask();
  /** @type {Material[]} */
  let found = [];
  let active = -1;

  /** @param {Material[]} materials */
  function offer(materials) {
    found = materials.slice(0, MAX_SUGGESTIONS);
    fill(list, found.map(option));
    list.hidden = found.length === 0;
    box.setAttribute("aria-expanded", String(!list.hidden));
    activate(-1);
  }

  /** @param {Material} material @param {number} index */
  function option(material, index) {
    const item = element(
      "li",
      { role: "option", id: `${id}-option-${index}` },
      element("strong", {}, material.name),
      ` ${material.description}`,
      element("small", {}, particulars(material)),
    );
    item.addEventListener("click", () => choose(material));
    return item;
  }

  /** @param {number} index */
  function activate(index) {
    active = index;
    [...list.children].forEach((item, at) =>
      item.setAttribute("aria-selected", String(at === index)),
    );
    box.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
    list.children[index]?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Material} material */
  function choose(material) {
    box.value = [...box.value.split(",").slice(0, -1), material.name].join(",");
    close();
    onEdit(box.value, false);
  }

  /** @param {string} query */
  function suggest(query) {
    search.start(async (signal) => {
      const materials = await searchMaterials(query, signal);
      if (!signal.aborted) offer(materials);
    });
  }

  function close() {
    search.cancel();
    offer([]);
  }

  box.addEventListener("input", () => {
    suggest(box.value.split(",").at(-1)?.trim() ?? "");
    onEdit(box.value, true);
  });
  box.addEventListener("click", () => list.hidden && suggest(""));
  box.addEventListener("blur", close);
  // A press on the list must not take the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  box.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" && list.hidden) suggest("");
    else if (event.key === "ArrowDown") activate(Math.min(active + 1, found.length - 1));
    else if (event.key === "ArrowUp") activate(Math.max(active - 1, 0));
    else if (event.key === "Enter" && found[active]) choose(found[active]);
    else if (event.key === "Escape" || event.key === "Enter") close();
    else return;
    event.preventDefault();
  });
  offer([]);

  return {
    element: element("div", { class: "box combo" }, box, list),
    input: box,
    update(text) {
      if (box.value.trim() !== text.trim()) box.value = text;
    },
  };
}
