import { isExample } from "../state/examples.js";
import type { Elements } from "./elements.js";
import type { Session } from "./session.js";

/**
 * Opens and shuts each `<details data-fold="NAME">` as the state says. Until it says anything, one with
 * `data-open` is open, and one with `data-open="own"` is open for the user's own files.
 */
export class Folds {
  private readonly page: Elements;
  private readonly session: Session;

  constructor(page: Elements, session: Session) {
    this.page = page;
    this.session = session;
    page.root.addEventListener("click", (event) => {
      const fold = (event.target as Element).closest("summary")?.parentElement;
      if (!(fold instanceof HTMLDetailsElement)) return;
      event.preventDefault();
      this.set(fold, !fold.open);
    });
  }

  /** Opens those that an element lies in. */
  openAround(inner: HTMLElement): void {
    for (const fold of this.all()) if (!fold.open && fold.contains(inner)) this.set(fold, true);
  }

  draw(): void {
    const { key, work } = this.session;
    for (const fold of this.all()) {
      const { fold: name = "", open } = fold.dataset;
      fold.open = work.unfolded?.[name] ?? (open === "own" ? !isExample(key) : open !== undefined);
    }
  }

  private set(fold: HTMLElement, isOpen: boolean): void {
    const { unfolded } = this.session.work;
    this.session.edit({ unfolded: { ...unfolded, [fold.dataset.fold ?? ""]: isOpen } });
  }

  private all(): HTMLDetailsElement[] {
    return Array.from(this.page.root.querySelectorAll("details"));
  }
}

/** A part that is folded away under a title. */
export function fold(name: string, title: string, content: Node, isOpen = false): HTMLElement {
  const details = document.createElement("details");
  Object.assign(details.dataset, { fold: name }, isOpen && { open: "" });
  details.append(Object.assign(document.createElement("summary"), { textContent: title }), content);
  return details;
}
