// The model's text as it is being edited, with its history. It fires "change" when the text or outline does.

import { call } from "./api.js";
import { kept } from "./kept.js";
import { complain } from "./notices.js";

const LONGEST_HISTORY = 300;

/** Changes with the same key that come within this many milliseconds are undone as one. */
const BURST = 1200;

/** @typedef {{text: string, version: string, outline: Bench.Outline | null}} Saved */

export class Draft extends EventTarget {
  /** @type {string[]} */
  past = [];
  /** @type {string[]} */
  future = [];
  isKept = true;
  /** @type {{key: string, work: () => Promise<void>, done: (made: boolean) => void}[]} */
  #waiting = [];
  #working = false;
  #last = { key: "", time: 0 };

  /**
   * @param {string} path
   * @param {Saved} saved the file as this page last read or wrote it
   */
  constructor(path, saved) {
    super();
    this.path = path;
    this.saved = saved;
    this.text = saved.text;
    this.outline = saved.outline;
  }

  /**
   * The file as it is now.
   * @param {string} path
   * @returns {Promise<Saved>}
   */
  static async read(path) {
    const { text, version } = await call("GET", "file", { path });
    return { text, version, outline: (await call("POST", "edit", {}, { text })).outline };
  }

  get isDirty() {
    return this.text !== this.saved.text;
  }

  /**
   * Makes a form's edits, or tells the user why it cannot. A waiting edit is dropped if the next has the same key, as in a drag.
   * @param {Bench.Edit[]} edits
   * @param {() => void} [onMade] runs before the "change" event
   */
  edit(edits, key = "", onMade = undefined) {
    return this.#enqueue(key, async () => {
      let before, after;
      do {
        before = this.text;
        after = await call("POST", "edit", {}, { text: before, edits });
      } while (before !== this.text);
      this.#record(after.text, key);
      this.outline = after.outline;
      onMade?.();
      this.announce();
    });
  }

  /** @param {string} text */
  replace(text, key = "") {
    this.#record(text, key);
    return this.#reread();
  }

  undo() {
    return this.#travel(this.past, this.future);
  }

  redo() {
    return this.#travel(this.future, this.past);
  }

  /** Resolves once every edit requested so far is made. */
  settled() {
    return this.#enqueue("", async () => {});
  }

  announce() {
    const storage = kept(this.path);
    this.isKept = !this.isDirty || storage.write({ text: this.text, version: this.saved.version });
    if (!this.isDirty) {
      storage.clear();
    }
    this.dispatchEvent(new Event("change"));
  }

  /**
   * @param {string[]} from
   * @param {string[]} to
   */
  async #travel(from, to) {
    await this.settled();
    const text = from.pop();
    if (text !== undefined) {
      to.push(this.text);
      this.text = text;
      this.#last.key = "";
      await this.#reread();
    }
  }

  #reread() {
    this.announce();
    return this.#enqueue("outline", async () => {
      this.outline = (await call("POST", "edit", {}, { text: this.text })).outline;
      this.announce();
    });
  }

  /**
   * @param {string} text
   * @param {string} key
   */
  #record(text, key) {
    if (text !== this.text) {
      if (!key || key !== this.#last.key || Date.now() - this.#last.time > BURST) {
        this.past.push(this.text);
        this.past.splice(0, this.past.length - LONGEST_HISTORY);
      }
      this.future.length = 0;
      this.text = text;
      this.#last = { key, time: Date.now() };
    }
  }

  /**
   * @param {string} key
   * @param {() => Promise<void>} work
   * @returns {Promise<boolean>}
   */
  #enqueue(key, work) {
    if (key && this.#waiting.at(-1)?.key === key) {
      this.#waiting.pop()?.done(false);
    }
    return new Promise((done) => {
      this.#waiting.push({ key, work, done });
      void this.#drain();
    });
  }

  async #drain() {
    if (this.#working) {
      return;
    }
    this.#working = true;
    for (let step = this.#waiting.shift(); step; step = this.#waiting.shift()) {
      try {
        await step.work();
        step.done(true);
      } catch (error) {
        complain(error);
        this.announce();
        step.done(false);
      }
    }
    this.#working = false;
  }
}
