import type { Wording } from "@tree/graph";
import type { Failure, Loaded, Settings, Shown, Table } from "../messages.js";
import { button, element, type Elements } from "./elements.js";
import { withButtons } from "./remedy-buttons.js";

type Target = Table["rows"][number]["leadsTo"];

/** The words beside the map: the answer, or what went wrong. */
export class AnswerPanel {
  private readonly page: Elements;
  private readonly onRow: (target: Target) => void;
  private readonly contents = new Map<string, string>();

  constructor(page: Elements, onRow: (target: Target) => void) {
    this.page = page;
    this.onRow = onRow;
  }

  show(shown: Shown, { view, leader, step }: Settings, { hasCoordinates }: Loaded): void {
    const { page } = this;
    const { svg, progress, stepCount = 0, wasStopped = false } = shown;
    this.showWords(shown);
    page.reveal({
      stop: true,
      again: wasStopped,
      stepper: stepCount > 1,
      placer: view === "site" && svg !== undefined,
      optimum: leader !== undefined,
      downloads: svg !== undefined && progress === undefined,
      json: view !== "steps",
      csv: view === "site",
      geojson: view === "site" && hasCoordinates,
    });
    page.part("back").ariaDisabled = String(step === 0);
    page.part("next").ariaDisabled = String(step >= stepCount - 1);
  }

  /** Takes the answer away, with all that could be done with it. */
  clear(progress?: string): void {
    this.showWords({ progress });
    this.page.reveal({
      stop: false,
      again: false,
      stepper: false,
      placer: false,
      downloads: false,
    });
  }

  showFailure({ problems, notes }: Failure): void {
    this.clear();
    this.showMessages("problems", problems);
    if (notes) this.showMessages("notes", notes);
  }

  showMessages(part: string, messages: readonly Wording[]): void {
    this.fill(part, messages, () =>
      messages.map((message) => element("li", {}, withButtons(this.page, message))),
    );
  }

  private showWords({ headline = "", remarks = [], facts = [], table, progress }: Shown): void {
    this.page.reveal({ search: progress !== undefined });
    this.fill("progress", progress, () => [progress ?? ""]);
    this.fill("headline", headline, () => [headline]);
    this.showMessages("problems", []);
    this.showMessages("remarks", remarks);
    this.fill("facts", facts, () =>
      facts.flatMap(([label, text]) => [element("dt", {}, [label]), element("dd", {}, [text])]),
    );
    this.fill("table", table, () => (table ? [this.tableOf(table)] : []));
  }

  /** Leaves a part alone unless its content changes, so that it keeps its focus and is not read out again. */
  private fill(part: string, content: unknown, build: () => (Node | string)[]): void {
    const key = JSON.stringify([content]);
    if (this.contents.get(part) !== key) this.page.part(part).replaceChildren(...build());
    this.contents.set(part, key);
  }

  private tableOf({ header, rows }: Table): HTMLElement {
    const head = element(
      "tr",
      {},
      header.map((text) => element("th", {}, [text])),
    );
    const body = rows.map(({ cells: [first, ...others], leadsTo }) => {
      const link = button(first, () => {
        this.onRow(leadsTo);
      });
      return element(
        "tr",
        {},
        [link, ...others].map((cell) => element("td", {}, [cell])),
      );
    });
    return element("table", {}, [element("thead", {}, [head]), element("tbody", {}, body)]);
  }
}
