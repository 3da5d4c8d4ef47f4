import type { Wording } from "@tree/graph";
import type { Failure, Shown, Table, Told, ToldPlan } from "../../messages.js";
import { element, type Elements } from "../elements.js";
import type { SiteTools } from "../question/site-tools.js";
import type { Session } from "../session.js";
import { DOWNLOADS } from "./downloads.js";
import type { RemedyButtons } from "./remedy-buttons.js";
import { showComparison, stageBars } from "./shares.js";
import { siteList } from "./site-list.js";
import { listing, planTable } from "./tables.js";

interface Helpers {
  readonly session: Session;
  readonly tools: SiteTools;
  readonly remedies: RemedyButtons;
  readonly onRow: (target: Table["rows"][number]["leadsTo"]) => void;
}

/** The words beside the map: the answer, or what went wrong. */
export class AnswerPanel {
  private readonly page: Elements;
  private readonly helpers: Helpers;

  constructor(page: Elements, helpers: Helpers) {
    this.page = page;
    this.helpers = helpers;
    const step = (change: number) => (): void => {
      if (page.part(change > 0 ? "next-plan" : "last-plan").ariaDisabled !== "true")
        this.showAlternative((helpers.session.work.alternative ?? 0) + change);
    };
    page.onClicks({ "last-plan": step(-1), "next-plan": step(1) });
  }

  /** Until a search has a first result, the last answer fades, but keeps its place. */
  show(shown: Shown, pictureTitle?: string): void {
    const { page } = this;
    const { answer, failure, progress, wasStopped = false } = shown;
    this.showMessages("asides", shown.asides);
    if (failure) {
      this.showFailure(failure);
      return;
    }
    if (!answer && wasStopped) {
      this.clear();
      page.say("headline", "The search was stopped before it had a first result.");
    } else this.fade(!answer);
    this.showProgress(progress);
    this.showMessages("problems", []);
    page.reveal({ again: wasStopped });
    if (!answer) return;

    this.showAnswer({ ...shown, answer: { ...answer, headline: answer.headline ?? pictureTitle } });
    this.showMessages("notes", answer.notes);
    page.part("downloads").inert = progress !== undefined;
    for (const [part, [form]] of Object.entries(DOWNLOADS))
      page.reveal({ [part]: answer.forms.includes(form) });
  }

  /** Marks what is on the page as no answer to what is asked now. */
  fade(isOutdated = true): void {
    this.page.root.classList.toggle("outdated", isOutdated);
    this.page.part("downloads").inert = isOutdated;
  }

  /** Takes the answer away, with all that could be done with it. */
  clear(): void {
    this.showProgress(undefined);
    for (const part of ["problems", "site-problem"]) this.showMessages(part, []);
    this.showAnswer({});
    this.fade(false);
    this.page.reveal({ again: false });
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
      messages.map((message) => element("li", {}, this.helpers.remedies.spell(message))),
    );
  }

  private showAnswer({
    answer,
    plan,
    comparison,
    command,
    alternativeCount,
  }: Partial<Shown>): void {
    const { page } = this;
    this.showWords(answer ?? {});
    this.showPlan(plan);
    this.showAlternatives(alternativeCount ?? 0);
    showComparison(page, comparison);
    page.say("command", command ?? "");
    page.reveal({ downloads: answer !== undefined, repeat: command !== undefined });
  }

  private showWords(told: Partial<Told>): void {
    const { headline = "", remarks = [], doubts = [], facts = [], table } = told;
    const { page, helpers } = this;
    page.say("headline", headline);
    this.showMessages("remarks", remarks);
    this.showMessages("doubts", doubts);
    page.fill("facts", facts, () =>
      facts.flatMap(([label, text]) => [
        element("dt", {}, [label]),
        element("dd", {}, helpers.remedies.spell(text)),
      ]),
    );
    page.fill("table", table, () => (table ? [listing(table, helpers.onRow)] : []));
  }

  private showPlan(plan?: ToldPlan): void {
    const { page } = this;
    const { session, tools } = this.helpers;
    const { stages = [], sites = [], tables = [], status } = plan ?? {};
    const { hand, showsBest = false } = session.work;
    const editing = {
      hand,
      showsBest: showsBest && hand.leader !== undefined,
      needsSizes: session.asked.decay !== undefined,
    };
    tools.onMap = sites;
    page.say("status", status?.text ?? "");
    page.part("status").classList.toggle("proven", status?.isProven === true);
    page.fill("shares", stages, () => stageBars(stages));
    page.fill("site-list", [sites, editing], () => (plan ? siteList(sites, editing, tools) : []));
    page.fill("tables", tables, () =>
      tables.map((table) => planTable(table, this.showAlternative.bind(this))),
    );
  }

  private showAlternatives(count: number): void {
    const { page } = this;
    const number = Math.min(count, this.helpers.session.work.alternative ?? 0);
    page.reveal({ "other-plans": count > 0 });
    page.say("plan-number", number > 0 ? `Next best: ${number} of ${count}` : "The best plan");
    page.part("last-plan").ariaDisabled = String(number === 0);
    page.part("next-plan").ariaDisabled = String(number === count);
  }

  private showAlternative(alternative: number): void {
    this.helpers.session.edit({ alternative });
  }
}
