/** Finds the playground's elements by their `data-part` or `name`. */
export class Elements {
  readonly root: HTMLElement;

  constructor(root: HTMLElement) {
    this.root = root;
  }

  part(name: string): HTMLElement {
    const found = this.root.querySelector<HTMLElement>(`[data-part="${name}"], [name="${name}"]`);
    if (!found) throw new Error(`The playground has no part "${name}".`);
    return found;
  }

  field(name: string): HTMLInputElement {
    return this.part(name) as HTMLInputElement;
  }

  /** Shows or hides parts. */
  reveal(parts: Record<string, boolean>): void {
    for (const [name, isShown] of Object.entries(parts)) this.part(name).hidden = !isShown;
  }
}

/** Makes an element. Strings go in as text, so no name from a file can become markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(text: string, onclick: () => void, ariaLabel?: string): HTMLButtonElement {
  return element("button", { type: "button", onclick, ariaLabel: ariaLabel ?? null }, [text]);
}

/** What a field is called on the page. */
export function labelOf(field: HTMLElement): string {
  return field.closest("label")?.querySelector("span")?.textContent ?? "";
}
