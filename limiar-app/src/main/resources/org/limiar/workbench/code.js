// The code editor, with the errors and the audit's findings at their lines. It is loaded when first shown.

import { run } from "./api.js";
import { completer } from "./completion.js";
import { h, load, update } from "./dom.js";
import { complain } from "./notices.js";
import { problemList } from "./problems.js";
import { t } from "./words.js";

const SCRIPTS = "/ace/src-min-noconflict";

/** The whole audit reruns the model, so it waits for a pause in the typing. */
const AUDIT_PAUSE = 600;

export class CodePanel {
  /** @type {Promise<any> | null} */
  #editor = null;
  #host = h("div", { class: "editor" });
  #list = h("div", { class: "findings", tabindex: 0, role: "group", "aria-label": t("web.problems") });
  /** @type {Bench.Problem[] | null} */
  #marked = null;
  #auditing = false;
  #writing = false;
  #timer = 0;

  /**
   * @param {Bench.Page} page
   * @param {HTMLElement} element
   */
  constructor(page, element) {
    this.page = page;
    element.append(this.#host, this.#list);
  }

  render() {
    const { draft, preview, problems, audit } = this.page;
    update(this.#list, problems.length ? problemList(problems, this.page) : h("p", { class: "all-clear" }, t("web.no_problems")));
    this.#ready().then((editor) => this.#show(editor, problems), complain);
    clearTimeout(this.#timer);
    if (preview.state === "good" && audit?.text !== draft.text && !this.#auditing) {
      this.#timer = setTimeout(() => this.#check(), AUDIT_PAUSE);
    }
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  async goTo(line, column) {
    const editor = await this.#ready();
    editor.resize(true);
    editor.gotoLine(line, Math.max(0, column - 1), false);
    editor.centerSelection();
    editor.focus();
  }

  #ready() {
    return (this.#editor ??= this.#start());
  }

  async #start() {
    await Promise.all([load(`${SCRIPTS}/ace.js`), load("/ace/css/ace.css"), load("/ace/css/theme/textmate.css")]);
    ace.config.set("useStrictCSP", true);
    ace.config.set("basePath", SCRIPTS);
    await load(`${SCRIPTS}/ext-language_tools.js`);
    const { draft } = this.page;
    const completers = [completer(() => draft.outline ?? draft.saved.outline)];
    const editor = ace.edit(this.#host, { useWorker: false, value: draft.text });
    editor.setOptions({ mode: "ace/mode/yaml", tabSize: 2, wrap: true, newLineMode: "unix", showPrintMargin: false, showFoldWidgets: false, enableKeyboardAccessibility: true });
    editor.setOptions({ enableBasicAutocompletion: completers, enableLiveAutocompletion: completers });
    editor.textInput.getElement().setAttribute("aria-label", t("web.editor"));
    // The forms and the code share one history, so the page handles undo and redo, not the editor.
    editor.commands.removeCommands(["undo", "redo", "showSettingsMenu"]);
    editor.on("change", () => this.#writing || queueMicrotask(() => editor.getValue() === draft.text || draft.replace(editor.getValue(), "typing")));
    editor.commands.on("afterExec", (/** @type {{args: unknown}} */ { args }) => {
      if (args === "\n" && /^[^#]*:\s*$/.test(editor.session.getLine(editor.getCursorPosition().row - 1))) {
        editor.insert("  ");
      }
    });
    new ResizeObserver(() => editor.resize()).observe(this.#host);
    return editor;
  }

  /**
   * @param {any} editor
   * @param {Bench.Problem[]} problems
   */
  #show(editor, problems) {
    const { session } = editor;
    const { text, path } = this.page.draft;
    if (editor.getValue() !== text) {
      this.#write(editor, text);
    }
    if (problems !== this.#marked) {
      this.#marked = problems;
      const own = problems.filter(({ file, line }) => file === path && line > 0);
      session.setAnnotations(own.map(({ line, severity, message, hint }) => ({ row: line - 1, type: severity === "note" ? "info" : severity, text: [message, hint].filter(Boolean).join("\n") })));
      Object.values(session.getMarkers()).filter(({ clazz }) => clazz.startsWith("flagged")).forEach(({ id }) => session.removeMarker(id));
      for (const { line, severity } of own.filter((problem) => problem.severity !== "note")) {
        session.addMarker(new ace.Range(line - 1, 0, line - 1, Infinity), `flagged ${severity}`, "fullLine");
      }
    }
  }

  /**
   * Replaces only what differs, so that the view stays where it is.
   * @param {any} editor
   * @param {string} text
   */
  #write(editor, text) {
    const old = editor.getValue();
    const shortest = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shortest && old[head] === text[head]) {
      head++;
    }
    while (head + tail < shortest && old.at(-1 - tail) === text.at(-1 - tail)) {
      tail++;
    }
    const { doc } = editor.session;
    this.#writing = true;
    const end = doc.replace(ace.Range.fromPoints(doc.indexToPosition(head), doc.indexToPosition(old.length - tail)), text.slice(head, text.length - tail));
    this.#writing = false;
    editor.selection.moveToPosition(end);
    editor.renderer.scrollCursorIntoView();
  }

  async #check() {
    const { draft, left } = this.page;
    const { path, text } = draft;
    this.#auditing = true;
    const job = await run({ path, text, analysis: "check", format: "page" }, () => draft.text === text && left.current === "code");
    this.#auditing = false;
    this.page.audit = job.state === "cancelled" ? null : { text, problems: job.problems ?? [] };
    this.page.render();
  }
}
