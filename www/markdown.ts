// <markdown-text text="…">: narration from a stranger's link. Raw HTML stays text, an image is never
// fetched, and a link can only lead to a web page or a mail address, in a tab of its own.

import { micromark } from "micromark";

const withoutImages = { disable: { null: ["labelStartImage"] } };

class MarkdownText extends HTMLElement {
  static observedAttributes = ["text"];

  attributeChangedCallback(): void {
    this.innerHTML = micromark(this.getAttribute("text") ?? "", { extensions: [withoutImages] });
    for (const link of this.querySelectorAll("a")) {
      if (/^(https?:\/\/|mailto:)/i.test(link.getAttribute("href") ?? "")) Object.assign(link, { target: "_blank", rel: "noopener noreferrer", title: link.href });
      else link.replaceWith(...link.childNodes);
    }
  }
}

customElements.define("markdown-text", MarkdownText);
