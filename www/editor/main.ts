// <scenario-editor>: CodeMirror as an element. The page sets `text`, `mistake` and `completions`,
// and listens for `edit` and `complete`. Undo belongs to the page, so there is no history here.

import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, indentWithTab } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Annotation } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers, type ViewUpdate } from "@codemirror/view";
import { pathAt } from "./path";
import { highlighting, theme } from "./theme";

interface Mistake {
  line: number;
  /** In characters, from 1. */
  column: number;
  length: number;
  message: string;
}

interface Word {
  word: string;
  help: string;
  key: boolean;
}

/** Typing that resumes after so many milliseconds is undone separately. */
const PAUSE = 1000;
const fromPage = Annotation.define<true>();
let run = 0;

class ScenarioEditor extends HTMLElement {
  static observedAttributes = ["text", "mistake"];
  #view: EditorView | undefined;
  #lastEdit = -Infinity;

  constructor() {
    super();
    this.addEventListener("reveal", () => this.#reveal());
  }

  connectedCallback(): void {
    this.#view = new EditorView({
      // In a shadow root CodeMirror adopts its styles, so the page's policy need allow no inline ones.
      parent: this.shadowRoot ?? this.attachShadow({ mode: "open" }),
      extensions: [
        lineNumbers(),
        lintGutter(),
        highlightActiveLine(),
        yaml(),
        indentOnInput(),
        bracketMatching(),
        syntaxHighlighting(highlighting),
        theme,
        autocompletion({ override: [(context) => this.#complete(context)], icons: false }),
        keymap.of([...defaultKeymap, ...searchKeymap, indentWithTab]),
        EditorView.contentAttributes.of({ "aria-label": "Scenario text", tabindex: "0" }),
        EditorView.updateListener.of((update) => this.#report(update)),
        // A dropped file opens as a scenario, which is the page's business.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      ],
    });
    this.#follow();
  }

  disconnectedCallback(): void {
    this.#view?.destroy();
  }

  /** Waits for both attributes to be set, and for CodeMirror's own update to end. */
  attributeChangedCallback(): void {
    queueMicrotask(() => this.#follow());
  }

  #tell(kind: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(kind, { detail: JSON.stringify(detail) }));
  }

  #report(update: ViewUpdate): void {
    if (!update.docChanged || update.transactions.some((it) => it.annotation(fromPage))) return;
    if (performance.now() - this.#lastEdit > PAUSE) run++;
    this.#lastEdit = performance.now();
    this.#tell("edit", { text: update.state.doc.toString(), run });
  }

  /** Replaces only what differs, so that the caret and the scroll position stay. */
  #follow(): void {
    const view = this.#view;
    if (!view) return;
    const [old, text] = [view.state.doc.toString(), (this.getAttribute("text") ?? "").replace(/\r\n?/g, "\n")];
    if (old !== text) {
      const shortest = Math.min(old.length, text.length);
      let [from, tail] = [0, 0];
      while (from < shortest && old[from] === text[from]) from++;
      while (from + tail < shortest && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
      const changes = { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
      view.dispatch({ changes, annotations: fromPage.of(true) });
    }
    const diagnostic = this.#diagnostic(view);
    view.dispatch(setDiagnostics(view.state, diagnostic ? [diagnostic] : []));
  }

  #diagnostic({ state: { doc } }: EditorView): Diagnostic | undefined {
    const mistake = JSON.parse(this.getAttribute("mistake") ?? "null") as Mistake | null;
    if (!mistake) return undefined;
    const line = doc.line(Math.min(mistake.line, doc.lines));
    const from = line.from + [...line.text].slice(0, mistake.column - 1).join("").length;
    return { from, to: Math.min(from + mistake.length, line.to), severity: "error", message: mistake.message };
  }

  #reveal(): void {
    const diagnostic = this.#view && this.#diagnostic(this.#view);
    if (!diagnostic) return;
    this.#view?.dispatch({ selection: { anchor: diagnostic.from, head: diagnostic.to }, scrollIntoView: true });
    this.#view?.focus();
  }

  #complete(context: CompletionContext): CompletionResult | null {
    const typed = context.matchBefore(/[\w.-]*/);
    const start = typed?.text.search(/\w/) ?? -1;
    if (start < 0 && !context.explicit) return null;
    const from = typed && start >= 0 ? typed.from + start : context.pos;
    this.#tell("complete", pathAt(context.state.sliceDoc(0, from)));
    const words = JSON.parse(this.getAttribute("completions") ?? "[]") as Word[];
    const options = words.map(({ word, help, key }) => ({ label: word, info: help, apply: key ? `${word}: ` : word }));
    return { from, options, validFor: /^[\w.-]*$/ };
  }
}

customElements.define("scenario-editor", ScenarioEditor);
