import type { Wording } from "@tree/graph";
import type { Failure, Shown, Table, Told } from "../../messages.js";
import { button, element, type Elements } from "../elements.js";
import { DOWNLOADS } from "./downloads.js";
import { withButtons } from "./remedy-buttons.js";
import { showComparison, stageBars } from "./shares.js";
import { siteList, type OnRemove } from "./site-list.js";

interface PanelListener {
  readonly onRow: (target: Table["rows"][number]["leadsTo"]) => void;
  readonly onRemove: OnRemove;
}

/** The words beside the map: the answer, or what went wrong. */
export class AnswerPanel {
  private readonly page: Elements;
  private readonly listener: PanelListener;

  constructor(page: Elements, listener: PanelListener) {
    this.page = page;
    this.listener = listener;
  }

  /** Until a search has a first result, the last answer fades, but keeps its place. */
  show({ answer, compared = [], progress, wasStopped = false }: Shown): void {
    const { page } = this;
    this.showProgress(progress);
    this.showMessages("problems", []);
    page.root.classList.toggle("outdated", !answer && !wasStopped);
    page.part("downloads").inert = !answer || progress !== undefined;
    page.reveal({ again: wasStopped });
    if (!answer) {
      if (wasStopped) page.say("headline", "The search was stopped before it had a first result.");
      return;
    }
    this.showWords(answer);
    this.showMessages("notes", answer.notes);
    page.reveal({ comparison: compared.length > 0, downloads: true });
    showComparison(page, compared);
    for (const [part, [form]] of Object.entries(DOWNLOADS))
      page.reveal({ [part]: answer.forms.includes(form) });
  }

  /** Takes the answer away, with all that could be done with it. */
  clear(): void {
    this.showProgress(undefined);
    this.showMessages("problems", []);
    this.showWords({});
    this.page.root.classList.remove("outdated");
    this.page.reveal({ again: false, comparison: false, downloads: false });
  }

  showProgress(text: string | undefined, canStop = true): void {
    this.page.reveal({ search: text !== undefined, stop: canStop });
    this.page.say("progress", text ?? "");
  }

  showFailure({ problems, notes }: Failure): void {
    this.clear();
    this.showMessages("problems", problems);
    if (notes) this.showMessages("notes", notes);
  }

  showMessages(part: string, messages: readonly Wording[]): void {
    this.page.fill(part, messages, () =>
      messages.map((message) => element("li", {}, withButtons(this.page, message))),
    );
  }

  private showWords(told: Partial<Told>): void {
    const { headline = "", remarks = [], doubts = [], facts = [], table, plan } = told;
    const { page } = this;
    page.say("headline", headline);
    this.showMessages("remarks", remarks.concat(doubts));
    page.fill("facts", facts, () =>
      facts.flatMap(([label, text]) => [
        element("dt", {}, [label]),
        element("dd", {}, withButtons(page, text)),
      ]),
    );
    page.fill("table", table, () => (table ? [this.tableOf(table)] : []));
    page.fill("shares", plan?.stages, () => stageBars(plan?.stages ?? []));
    const isOpen = page.part("site-list").querySelector("[open]") !== null;
    page.fill("site-list", plan?.sites, () =>
      plan ? siteList(plan.sites, isOpen, this.listener.onRemove) : [],
    );
  }

  private tableOf({ header, rows, linked, caption }: Table): HTMLElement {
    const line = (tag: "th" | "td", cells: readonly (Node | string)[]): HTMLElement =>
      element(
        "tr",
        {},
        cells.map((cell) => element(tag, {}, [cell])),
      );
    const body = rows.map(({ cells, leadsTo }) => {
      const link = button(cells[linked], () => {
        this.listener.onRow(leadsTo);
      });
      return line(
        "td",
        cells.map((cell, column) => (column === linked ? link : cell)),
      );
    });
    const head = element("thead", {}, [line("th", header)]);
    return element("table", {}, [
      element("caption", {}, caption ? [caption] : []),
      head,
      element("tbody", {}, body),
    ]);
  }
}
