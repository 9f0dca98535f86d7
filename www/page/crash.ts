// What is left when the WebAssembly has stopped: a way to keep the scenario.

function element<K extends keyof HTMLElementTagNameMap>(tag: K, properties: Partial<HTMLElementTagNameMap[K]>, ...children: Node[]): HTMLElementTagNameMap[K] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function show(text: string, reason: string): void {
  const file = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  const keep = [
    element("textarea", { value: text, readOnly: true, ariaLabel: "Your scenario" }),
    element("a", { href: file, download: "scenario.yaml", textContent: "Download the scenario" }),
  ];
  const dialog = element(
    "dialog",
    { className: "crash", ariaLabel: "Caravan has stopped", oncancel: (event) => event.preventDefault() },
    element("h2", { textContent: "Caravan has stopped" }),
    element("p", { textContent: `It ran out of memory, could not fetch the rest of its code, or has a fault (${reason}). What you had saved is safe.` }),
    ...(text ? keep : []),
    element("button", { textContent: "Start again", onclick: () => location.assign(location.pathname) }),
  );
  document.body.append(dialog);
  dialog.showModal();
}

/** An error that has passed through the WebAssembly leaves it in no state to go on. */
function isFatal(error: unknown): error is Error {
  return error instanceof WebAssembly.RuntimeError || (error instanceof Error && /\.wasm|wasm-function/.test(error.stack ?? ""));
}

/** `scenario` gives the text that was last worked on. */
export function watchForCrash(scenario: () => string): void {
  const watching = new AbortController();
  const react = (error: unknown): void => {
    if (!isFatal(error)) return;
    watching.abort();
    show(scenario(), error.message);
  };
  addEventListener("error", (event) => react(event.error), watching);
  addEventListener("unhandledrejection", (event) => react(event.reason), watching);
}
