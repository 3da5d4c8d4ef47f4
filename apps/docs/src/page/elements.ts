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

  /** One of a group of radio buttons. */
  choice(name: string, value: string): HTMLInputElement {
    return this.root.querySelector(`[name="${name}"][value="${value}"]`) as HTMLInputElement;
  }

  onClicks(actions: Record<string, () => void>): void {
    for (const [name, action] of Object.entries(actions))
      this.part(name).onclick = () => {
        action();
      };
  }

  /**
   * Leaves a part alone unless its content changes, so that it is not read out again. If it does change,
   * the focus goes to the control that has the same label as the one that had it.
   */
  fill(part: string, content: unknown, build: () => (Node | string)[]): void {
    const key = JSON.stringify([content]);
    if (this.contents.get(part) === key) return;
    this.contents.set(part, key);
    const box = this.part(part);
    const label = box.querySelector(":focus")?.ariaLabel;
    box.replaceChildren(...build());
    if (!label) return;
    const controls = Array.from(box.querySelectorAll<HTMLElement>("[aria-label]"));
    const heir = controls.find(({ ariaLabel }) => ariaLabel === label) ?? box;
    heir.closest("details")?.setAttribute("open", "");
    heir.focus({ preventScroll: true });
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
