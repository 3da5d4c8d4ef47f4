import { gainAims } from "@tree/plot/words";
import type { PlanQuestion, Site } from "@tree/study";
import type { Loaded, Search, Steps } from "../../messages.js";
import type { Elements } from "../elements.js";

export type View = "plan" | "site" | "ranking" | "sweep" | "steps";

/** The first question about a network. Without a view, the one that suits the network is taken. */
export interface Opening {
  readonly view?: View;
  readonly alpha: number;
  readonly sites?: number;
  readonly rivalSites?: number;
}

/** Against one site, the rival's best reply is often to share it, which makes a dull first picture. */
const FIRST_SITES = 2;
const SLIDER_STEPS = 200;
/** A ranking takes a search from each node, so of a larger network with cycles only the best are ranked. */
const MOST_RANKED_IN_FULL = 1000;
const BEST_RANKED = 100;

/** The fields for the rules of the contest and the choice of view, and the question that they ask. */
export class RulesForm {
  private readonly page: Elements;
  /** As in the command, a plan has another default than the questions about one site. */
  private readonly gains = { plan: "stackelberg", oneSite: "simpson" };
  private loaded?: Loaded;
  private picksView = false;

  constructor(page: Elements, onChange: () => void) {
    this.page = page;
    page
      .part("gain")
      .append(...Object.entries(gainAims).map(([name, aim]) => new Option(aim, name)));
    page.part("views").onchange = () => {
      this.offer();
      onChange();
    };
    page.form("rules").oninput = ({ target }) => {
      if (target === page.field("slider")) this.setAlpha(page.field("slider").valueAsNumber);
      else if (target === page.field("alpha")) this.followAlpha();
      else if (target === page.field("gain")) this.gains[this.gainKind] = page.field("gain").value;
      this.offer();
      // A field is empty for a moment while its number is replaced.
      if (!page.part("counts").querySelector(":invalid")) onChange();
    };
    this.offer();
  }

  get view(): View {
    return this.page.chosen("view") as View;
  }

  set view(view: View) {
    this.page.choice("view", view).checked = true;
    this.offer();
  }

  get planOptions(): PlanQuestion {
    const [sites, rivalSites, reach] = ["sites", "rivalSites", "reach"].map(this.number.bind(this));
    return { ...this.common(), sites, rivalSites, reach, bothWays: this.tick("bothWays") };
  }

  /** The question of any view but the plan's. */
  oneSiteQuestion(leader: Site | undefined, step: number): Search | Steps {
    const { view, loaded } = this;
    const { gain, alpha, timeLimit } = this.common();
    const apart = this.tick("apart");
    const rules = { gain, timeLimit, apart, noReply: this.tick("noReply") };
    if (view === "steps") return { method: "steps", options: { gain, alpha, apart }, step };
    if (view === "sweep") return { method: "sweep", options: rules };
    if (view === "ranking") {
      const count = loaded?.sites.candidates?.length ?? loaded?.nodes ?? 0;
      const top = count > MOST_RANKED_IN_FULL && !this.isPlainTree ? BEST_RANKED : undefined;
      return { method: "rank", options: { ...rules, alpha, top } };
    }
    if (leader) return { method: "score", options: { ...rules, alpha, leader } };
    return { method: "solve", options: { ...rules, alpha, all: this.tick("all") } };
  }

  setAlpha(alpha: number): void {
    this.page.field("alpha").value = String(alpha);
    this.followAlpha();
  }

  /** Sets the question for a new network. */
  startAt({ view, alpha, sites = FIRST_SITES, rivalSites = 1 }: Opening): void {
    const { page } = this;
    const before = this.number("alpha") ?? 0;
    this.setAlpha(alpha);
    page.field("sites").value = String(sites);
    page.field("rivalSites").value = String(rivalSites);
    page.field("reach").value = "";
    page.field("bothWays").checked = false;
    this.picksView = view === undefined;
    if (view) this.view = view;
    else if (before !== alpha)
      page.say(
        "alpha-change",
        `α was ${before}, and is now ${alpha}. Set it in the unit of this network's lengths.`,
      );
  }

  /** Offers what can be asked of this input, and turns off the rest. */
  fitTo(loaded: Loaded): void {
    const { page } = this;
    this.loaded = loaded;
    page.field("slider").disabled = true;
    for (const part of ["length-unit", "reach-unit"]) page.say(part, loaded.units.length ?? "");
    for (const view of ["site", "ranking", "sweep"])
      page.choice("view", view).disabled = loaded.isTable;
    page.choice("view", "steps").disabled =
      !this.isPlainTree || loaded.sites.candidates !== undefined;
    if (this.picksView || page.choice("view", this.view).disabled)
      this.view = this.isPlainTree ? "site" : "plan";
    if (loaded.sites.candidates?.length === 1) page.field("sites").value = "1";
    this.picksView = false;
    this.offer();
  }

  /** Lets the slider run to half the greatest distance. */
  fitSlider(diameter: number): void {
    const exponent = Math.floor(Math.log10(diameter / SLIDER_STEPS || 1));
    const max = `${Math.ceil(diameter / 2 / 10 ** exponent)}e${exponent}`;
    Object.assign(this.page.field("slider"), { step: `1e${exponent}`, max, disabled: false });
    this.page.field("slider").value = this.page.field("alpha").value;
  }

  /** Whether the linear solver takes it. */
  private get isPlainTree(): boolean {
    const { loaded } = this;
    return Boolean(
      loaded?.isTree && !loaded.isTable && !loaded.sites.yours && !loaded.sites.theirs,
    );
  }

  private get gainKind(): "plan" | "oneSite" {
    return this.view === "plan" ? "plan" : "oneSite";
  }

  private offer(): void {
    const { page, loaded, isPlainTree } = this;
    const isPlan = this.view === "plan";
    page.field("gain").value = this.gains[this.gainKind];
    page.say("gain-name", this.gains[this.gainKind]);
    page.reveal({
      counts: isPlan,
      "reach-rule": isPlan,
      "ways-rule": isPlan && loaded?.hasDirections === true,
      "time-rule": isPlan || !isPlainTree,
      "tree-rules": !isPlan && isPlainTree,
      "all-rule": this.view === "site",
      "reply-rule": !isPlan && loaded?.sites.theirs !== undefined,
    });
  }

  private common(): { gain: string; alpha?: number; timeLimit?: number } {
    const [alpha, timeLimit] = ["alpha", "timeLimit"].map(this.number.bind(this));
    return { gain: this.gains[this.gainKind], alpha, timeLimit };
  }

  /** A rule that is not on offer is not in force. */
  private offered(name: string): HTMLInputElement | undefined {
    const field = this.page.field(name);
    return field.closest("[hidden]") ? undefined : field;
  }

  private number(name: string): number | undefined {
    const text = this.offered(name)?.value;
    return text ? Number(text) : undefined;
  }

  private tick(name: string): true | undefined {
    return this.offered(name)?.checked || undefined;
  }

  private followAlpha(): void {
    this.page.field("slider").value = this.page.field("alpha").value;
    this.page.say("alpha-change", "");
  }
}
