// The editor in the page's own colours, which follow its theme.

import { HighlightStyle } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export const highlighting = HighlightStyle.define([
  { tag: tags.definition(tags.propertyName), color: "var(--isup)" },
  { tag: tags.string, color: "var(--access)" },
  { tag: tags.labelName, color: "var(--map)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: [tags.punctuation, tags.separator, tags.bracket], color: "var(--muted)" },
]);

const panel = { background: "var(--raised)", border: "1px solid var(--strong-line)", color: "var(--text)" };

export const theme = EditorView.theme({
  "&": { height: "100%" },
  "&.cm-focused": { outline: "none" },
  "&.cm-focused .cm-gutters": { borderRightColor: "var(--isup)" },
  ".cm-scroller": { font: "12px/19px var(--mono)" },
  ".cm-content": { caretColor: "var(--text)" },
  ".cm-gutters": { background: "var(--sunken)", borderRight: "1px solid var(--line)", color: "var(--muted)" },
  ".cm-activeLine": { background: "color-mix(in srgb, var(--text) 4%, transparent)" },
  ".cm-tooltip": { ...panel, borderRadius: "6px", fontFamily: "var(--sans)" },
  ".cm-tooltip-autocomplete ul li[aria-selected]": { background: "var(--cap)", color: "var(--on-colour)" },
  ".cm-panels": panel,
  ".cm-button, .cm-textfield": { ...panel, backgroundImage: "none", fontSize: "12px" },
});
