// The machines, tools and materials that the browser keeps. Each is the file that the command line
// uses, byte for byte.

import { Refusal } from "./api.js";

const STORAGE_KEY = "shearplane.kept";

/**
 * @typedef {object} KeptFile
 * @property {string} name Its file name, which ends in `.toml`.
 * @property {"machine" | "tool" | "setup" | "material"} kind
 * @property {string} content Its bytes, in Base64.
 * @property {string[]} flags The inputs that a setup gives.
 */

/** @returns {KeptFile[]} */
export function keptFiles() {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? "[]");
  } catch {
    // A browser that forbids storage keeps nothing.
    return [];
  }
}

export function keptMaterials() {
  return keptFiles().filter((file) => file.kind === "material");
}

/** @param {KeptFile[]} files */
function store(files) {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(files));
  } catch {
    throw new Refusal("The browser cannot keep this file: its storage is full or turned off.");
  }
}

/**
 * Keeps a file, and returns the name that it is kept under. A different file that has its name is
 * never replaced: the new one gets a number.
 * @param {KeptFile} file
 */
export function keep(file) {
  const files = keptFiles();
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? file.name : `${stemOf(file.name)}-${copy}.toml`;
    const namesake = files.find((other) => other.name === name);
    if (!namesake) store([...files, { ...file, name }]);
    if (!namesake || namesake.content === file.content) return name;
  }
}

/** @param {string} name */
export function forget(name) {
  store(keptFiles().filter((file) => file.name !== name));
}

/** @param {string} name */
export function stemOf(name) {
  return name.replace(/\.toml$/i, "");
}

/**
 * The file name for a name that the user typed. A comma would make a list of materials.
 * @param {string} typed
 */
export function fileNameFor(typed) {
  const stem = stemOf(typed.trim()).replace(/[,/\\:*?"<>|]/g, "-");
  if (stem === "") throw new Refusal("Give it a name first.");
  return `${stem}.toml`;
}
