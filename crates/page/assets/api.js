// Requests to the server, and the types of its replies.

/**
 * @typedef {object} Message An error, a warning or a note.
 * @property {"error" | "warning" | "note"} severity
 * @property {string} message
 * @property {string} [code]
 * @property {string | null} [parameter] The flag of the input at fault.
 * @property {number[]} [rows] The indices of the records that it is about.
 */

/** @typedef {number | string | string[] | null | undefined} Cell */
/** @typedef {Record<string, Cell>} Row */
/** @typedef {{name: string, label: string, unit: string, group: string}} Column */
/** @typedef {{columns: Column[], rows: Cell[][]}} Table */
/** @typedef {{result: number, low: number | null, high: number}} Interval */

/**
 * @typedef {object} View How to show the records. Each number is an index into `columns`.
 * @property {Column[]} columns
 * @property {number[]} labels The columns of the user's table that pass through.
 * @property {number[]} inputs
 * @property {number[]} results The main results.
 * @property {{title: string, columns: number[]}[]} sections What to show first of a lone record.
 * @property {Interval[]} intervals
 * @property {number[]} loads
 * @property {{rows: number[], caption: string} | null} digest The few records to show of a sweep.
 * @property {Message[]} messages
 * @property {string | null} missing_glyphs The warning about text that PNG and PDF cannot show.
 * @property {{title: string, tables: Table[]} | null} summary
 */

/** @typedef {{records: Row[], figure: string | null, view: View, material?: string}} Answer */

/** The server has refused a request, or the page has refused to send one. */
export class Refusal extends Error {
  /** @param {string | Message} cause */
  constructor(cause) {
    super(typeof cause === "string" ? cause : cause.message);
    /** @type {Message} */
    this.diagnostic = typeof cause === "string" ? { severity: "error", message: cause } : cause;
  }
}

/**
 * The message of a refusal. Any other error is a fault of the page, and is thrown on.
 * @param {unknown} error
 * @returns {Message}
 */
export function messageOf(error) {
  if (error instanceof Refusal) return error.diagnostic;
  throw error;
}

/** Cancelled runs may hold the server for a moment, so a request that finds it busy is repeated. */
const BUSY_RETRIES = 20;
const BUSY_WAIT_MS = 250;

/**
 * Fetches a path of the server, with POST if there is a body.
 * @param {string} path
 * @param {object} [body]
 * @param {AbortSignal} [signal] Aborting it also stops the run on the server.
 * @returns {Promise<any>} The parsed JSON, or a Blob for any other content.
 */
export async function request(path, body, signal) {
  const options = body && { method: "POST", body: JSON.stringify(body), signal };
  for (let attempt = 0; ; attempt++) {
    let reply;
    try {
      const response = await fetch(`${path.replace(" ", "/")}?page`, options);
      const isJson = response.headers.get("content-type") === "application/json";
      reply = await (isJson ? response.json() : response.blob());
    } catch {
      throw new Refusal("The server does not answer. Start `shearplane serve` again.");
    }
    if (!reply.error) return reply;
    if (reply.error.code !== "busy" || attempt === BUSY_RETRIES) throw new Refusal(reply.error);
    await new Promise((resume) => setTimeout(resume, BUSY_WAIT_MS));
  }
}

/** A request gets this long to finish before a newer one cancels it, so that a slider shows answers while it moves. */
const GRACE_MS = 120;

/** Runs one task at a time, and always ends with the newest. An older one is cancelled or skipped. */
export class LatestTask {
  /** @type {{controller: AbortController, start: number} | null} */
  #running = null;
  /** @type {((signal: AbortSignal) => Promise<void>) | null} */
  #waiting = null;
  #timer = 0;

  /**
   * @param {(signal: AbortSignal) => Promise<void>} task It must show nothing once its signal is aborted.
   * @param {number} [delayMs] How long to wait for a still newer task, as while a number is typed.
   */
  start(task, delayMs = 0) {
    this.#waiting = task;
    clearTimeout(this.#timer);
    const grace = this.#running ? this.#running.start + GRACE_MS - performance.now() : 0;
    this.#timer = setTimeout(() => this.#runWaiting(), Math.max(delayMs, grace));
  }

  /** Whether a newer task waits for its turn. */
  get hasWaiting() {
    return this.#waiting !== null;
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#waiting = null;
    this.#running?.controller.abort();
  }

  async #runWaiting() {
    const task = this.#waiting;
    this.cancel();
    const running = { controller: new AbortController(), start: performance.now() };
    this.#running = running;
    await task?.(running.controller.signal);
    if (this.#running === running) this.#running = null;
  }
}
