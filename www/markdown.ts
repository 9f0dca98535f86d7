// <markdown-text text="…" terms="…">: narration from a stranger's link. Raw HTML stays text, an image is never
// fetched, and a link can only lead to a web page or a mail address, in a tab of its own.

import { micromark } from "micromark";

const withoutImages = { disable: { null: ["labelStartImage"] } };

class MarkdownText extends HTMLElement {
  static observedAttributes = ["text", "terms"];

  attributeChangedCallback(): void {
    this.innerHTML = micromark(this.getAttribute("text") ?? "", { extensions: [withoutImages] });
    for (const link of this.querySelectorAll("a")) {
      if (/^(https?:\/\/|mailto:)/i.test(link.getAttribute("href") ?? "")) Object.assign(link, { target: "_blank", rel: "noopener noreferrer", title: link.href });
      else link.replaceWith(...link.childNodes);
    }
    this.#mark(JSON.parse(this.getAttribute("terms") ?? "{}") as Record<string, string>);
  }

  /** `terms` has the glossary's key for each word that it explains. */
  #mark(terms: Record<string, string>): void {
    const words = Object.keys(terms).sort((a, b) => b.length - a.length);
    if (words.length === 0) return;
    const pattern = new RegExp(`(?<![\\w-])(${words.map((it) => it.replace(/\W/g, "\\$&")).join("|")})(?![\\w-])`);
    const texts = [...this.querySelectorAll(":not(a)")].flatMap((it) => [...it.childNodes]).filter((it) => it instanceof Text);
    for (const text of texts) {
      const pieces = text.data.split(pattern).map((piece, index) => {
        if (index % 2 === 0) return piece;
        const term = Object.assign(document.createElement("span"), { className: "term", textContent: piece });
        term.dataset["term"] = terms[piece];
        return term;
      });
      text.replaceWith(...pieces);
    }
  }
}

customElements.define("markdown-text", MarkdownText);
