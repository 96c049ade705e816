// Starts the server and headless Chromium, and drives the page as a user does.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 390, height: 844 };

const { SHEARPLANE, CHROMIUM } = process.env;
/** Chromium would otherwise call its maker's servers. */
const OFFLINE = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export const scratch = mkdtempSync(join(tmpdir(), "shearplane-"));
let server, browser, url;

before(async () => {
  assert.ok(SHEARPLANE && CHROMIUM, "run these tests with `cargo xtask page`");
  server = spawn(SHEARPLANE, ["serve", "--port", "0", "--no-open"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  [url] = await once(createInterface(server.stdout), "line");
  browser = await chromium.launch({ executablePath: CHROMIUM, args: OFFLINE });
});

after(async () => {
  await browser?.close();
  server?.kill();
  rmSync(scratch, { recursive: true });
});

export function fixture(path) {
  return fileURLToPath(new URL(`../../../../fixtures/${path}`, import.meta.url));
}

export function scratchFile(name, content) {
  writeFileSync(join(scratch, name), content);
  return join(scratch, name);
}

/** The records that the command line gives for a line as a shell would run it. */
export function recordsOf(line) {
  const script = `shearplane() { "$SHEARPLANE" "$@"; }; ${line} --format json`;
  return JSON.parse(execFileSync("sh", ["-c", script], { cwd: scratch, stdio: "pipe" }));
}

/** Asserts that a number on the page is this one, to the four digits that the page shows. */
export function assertShows(shown, expected) {
  assert.ok(Math.abs(shown / expected - 1) < 6e-4, `the page shows ${shown}, not ${expected}`);
}

class User {
  constructor(page) {
    this.page = page;
  }

  async open(hash) {
    await this.page.goto("about:blank");
    await this.page.goto(url + hash);
    await this.answered();
  }

  answered() {
    return this.page.locator('.results[aria-busy="false"]').waitFor();
  }

  /** Does something that replaces the form, and waits for the new form's answer. */
  async replacingForm(action) {
    const earlier = await this.page.locator("main > *").elementHandle();
    await action();
    await this.page.waitForFunction((element) => !element.isConnected, earlier);
    await this.answered();
  }

  async field(flag) {
    const fold = this.page.locator(`details:not([open]):has(#field-${flag}) > summary`);
    if (await fold.count()) await fold.click();
    return this.page.locator(`#field-${flag}`);
  }

  async type(values) {
    for (const [flag, text] of Object.entries(values)) await (await this.field(flag)).fill(text);
    await this.page.keyboard.press("Escape");
    await this.answered();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  press(name) {
    return this.replacingForm(() => this.button(name).click());
  }

  upload(...paths) {
    return this.replacingForm(() => this.page.locator("#open-files").setInputFiles(paths));
  }

  /** Presses a button that downloads a file, and returns its content. */
  async download(name) {
    const started = this.page.waitForEvent("download");
    await this.button(name).click();
    const download = await started;
    const path = join(scratch, download.suggestedFilename());
    await download.saveAs(path);
    return readFileSync(path);
  }

  async result(column) {
    const text = await this.text(`.card[data-column="${column}"] .value`);
    return Number(text.replace("−", "-"));
  }

  text(selector) {
    return this.page.locator(selector).first().innerText();
  }

  texts(selector) {
    return this.page.locator(selector).allInnerTexts();
  }

  /** The command that the page offers as its equivalent. */
  command() {
    return this.text(".snippet pre");
  }
}

/** A test in a new browser profile. A console error fails it, and so does a foreign request. */
export function pageTest(name, body, viewport = LAPTOP) {
  test(name, async () => {
    const context = await browser.newContext({ viewport });
    context.setDefaultTimeout(60_000);
    const faults = [];
    context.on("console", (line) => line.type() === "error" && faults.push(line.text()));
    context.on("weberror", (fault) => faults.push(fault.error().stack));
    context.on("request", (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, "")
          .startsWith(url)
      )
        faults.push(request.url());
    });
    try {
      await body(new User(await context.newPage()));
    } finally {
      await context.close();
      assert.deepEqual(faults, []);
    }
  });
}
