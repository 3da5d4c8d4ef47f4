/** Finds the playground's elements by their `data-part` or `name`. */
export class Elements {
  readonly root: HTMLElement;
  private readonly contents = new Map<string, string>();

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

  form(name: string): HTMLFormElement {
    return this.part(name) as HTMLFormElement;
  }

  /** The value of the radio button that is checked. */
  chosen(name: string): string {
    return this.radio(`[name="${name}"]:checked`).value;
  }

  choice(name: string, value: string): HTMLInputElement {
    return this.radio(`[name="${name}"][value="${value}"]`);
  }

  /** Leaves a part alone unless its content changes, so that it keeps its focus and is not read out again. */
  fill(part: string, content: unknown, build: () => (Node | string)[]): void {
    const key = JSON.stringify([content]);
    if (this.contents.get(part) !== key) this.part(part).replaceChildren(...build());
    this.contents.set(part, key);
  }

  say(part: string, text: string): void {
    this.fill(part, text, () => (text ? [text] : []));
  }

  /** Shows or hides parts. */
  reveal(parts: Record<string, boolean>): void {
    for (const [name, isShown] of Object.entries(parts)) this.part(name).hidden = !isShown;
  }

  /** Puts a part at a pixel, or without one hides it. */
  place(name: string, pixel?: { readonly x: number; readonly y: number }): void {
    this.reveal({ [name]: pixel !== undefined });
    if (pixel) this.part(name).style.translate = `${pixel.x}px ${pixel.y}px`;
  }

  private radio(selector: string): HTMLInputElement {
    return this.root.querySelector(selector) as HTMLInputElement;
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
