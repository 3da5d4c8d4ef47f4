import type { Fault } from "../asking/options.js";
import { unitWarning } from "../asking/units.js";
import { RemedyButtons } from "./answer/remedy-buttons.js";
import { button, type Elements } from "./elements.js";
import { Folds } from "./folds.js";
import { HistoryBar } from "./history-bar.js";
import { NetworkChooser } from "./input/network-chooser.js";
import { ReadingOptionsForm } from "./input/reading-options.js";
import { RulesForm } from "./question/rules-form.js";
import { SiteTools } from "./question/site-tools.js";
import type { Session } from "./session.js";

/** All that is drawn from the state alone, without an answer. A control keeps nothing of its own. */
export class Controls {
  readonly history: HistoryBar;
  readonly chooser: NetworkChooser;
  readonly rules: RulesForm;
  readonly tools: SiteTools;
  readonly folds: Folds;
  readonly remedies: RemedyButtons;
  private readonly options: ReadingOptionsForm;
  private readonly page: Elements;
  private readonly session: Session;

  constructor(page: Elements, session: Session, signal: AbortSignal) {
    this.page = page;
    this.session = session;
    this.history = new HistoryBar(page, session, signal);
    this.chooser = new NetworkChooser(page, session);
    this.options = new ReadingOptionsForm(page, session);
    this.rules = new RulesForm(page, session);
    this.tools = new SiteTools(page, session);
    this.folds = new Folds(page, session);
    this.remedies = new RemedyButtons(page, this.folds);
  }

  draw(faults: readonly Fault[]): void {
    const { page, session } = this;
    const { asked, work, lengthUnit } = session;
    for (const part of [this.history, this.chooser, this.folds]) part.draw();
    for (const part of [this.options, this.rules, this.tools]) part.draw(asked);
    for (const field of Array.from(page.root.querySelectorAll("input")))
      field.ariaInvalid = faults.some((fault) => fault.field === field.name) ? "true" : null;

    const warning = lengthUnit && unitWarning(work, asked, lengthUnit);
    const accept = (): void => {
      session.edit({ units: undefined }, { name: "keeping the numbers" });
    };
    page.fill("unit-change", warning, () =>
      warning ? [...this.remedies.spell(warning), " ", button("Keep the numbers", accept)] : [],
    );
  }
}
