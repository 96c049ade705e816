// The content of the files that the forms name. The server keeps nothing, so each request carries
// the files that it needs.

import { Refusal, request } from "./api.js";
import { catalogue } from "./catalogue.js";
import { keptMaterials } from "./kept.js";

/**
 * The files that were opened since the page was loaded, in Base64.
 * @type {Map<string, string>}
 */
const opened = new Map();

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
export function toBase64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(";base64,")[1] ?? "");
    reader.onerror = () =>
      reject(new Refusal("A file could not be read. Drop files, not folders."));
    reader.readAsDataURL(blob);
  });
}

/** @param {string} base64 */
export function toBlob(base64) {
  return new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
}

/**
 * @param {number} bytes
 * @param {number} count
 */
function checkLimits(bytes, count) {
  const { max_upload_bytes: maxBytes, max_files: maxFiles } = catalogue;
  if (bytes > maxBytes || count > maxFiles) {
    const limit = `${maxFiles} files and ${maxBytes / 2 ** 20} MB`;
    throw new Refusal(`The page takes at most ${limit} at a time. The command line reads more.`);
  }
}

/**
 * Holds these files under their names, in place of any that had them.
 * @param {File[]} files
 */
export async function openFiles(files) {
  checkLimits(
    files.reduce((sum, file) => sum + file.size, 0),
    files.length,
  );
  for (const file of files) opened.set(file.name, await toBase64(file));
}

export function openedNames() {
  return [...opened.keys()];
}

/**
 * The content of a file that is opened, kept or a sample, in Base64.
 * @param {string} name
 */
export async function contentOf(name) {
  if (!opened.has(name) && catalogue.samples.includes(name)) {
    opened.set(name, await toBase64(await request(`samples/${name}`)));
  }
  return keptMaterials().find((file) => file.name === name)?.content ?? opened.get(name);
}

/**
 * The `uploads` of a request: the content of each of these names that is a file.
 * @param {string[]} names
 */
export async function uploadsOf(names) {
  /** @type {Map<string, string>} */
  const uploads = new Map();
  for (const name of names) {
    const content = await contentOf(name);
    if (content !== undefined) uploads.set(name, content);
  }
  const characters = [...uploads.values()].reduce((sum, content) => sum + content.length, 0);
  checkLimits((characters / 4) * 3, uploads.size);
  return Object.fromEntries(uploads);
}
