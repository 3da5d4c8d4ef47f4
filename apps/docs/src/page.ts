import type { Shown } from "./protocol.js";

/** The playground's elements. Users' text only ever goes in as text. */
export class Page {
  readonly root: HTMLElement;

  constructor(root: HTMLElement) {
    this.root = root;
  }

  part(name: string): HTMLElement {
    const element = this.root.querySelector<HTMLElement>(`[data-part="${name}"], [name="${name}"]`);
    if (!element) throw new Error(`The playground has no part "${name}".`);
    return element;
  }

  field(name: string): HTMLInputElement {
    return this.part(name) as HTMLInputElement;
  }

  showList(name: string, lines: readonly string[]): void {
    this.part(name).replaceChildren(...lines.map((line) => textElement("li", line)));
  }

  showFacts(facts: Shown["facts"]): void {
    this.part("facts").replaceChildren(
      ...facts.flatMap(([label, text]) => [textElement("dt", label), textElement("dd", text)]),
    );
  }
}

function textElement(tag: string, textContent: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent });
}

export function download(name: string, type: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  URL.revokeObjectURL(href);
}
