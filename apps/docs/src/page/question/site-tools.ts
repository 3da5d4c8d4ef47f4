import { editsPlan, isOn, withSite, withSize, type Target } from "../../state/hand.js";
import type { Asked } from "../../asking/question-of.js";
import type { ToldSite } from "../../messages.js";
import { TOOLS, withValue, type Hand, type HandSite, type Tool } from "../../state/state.js";
import type { Elements } from "../elements.js";
import type { Session } from "../session.js";

/** What it is called to put a site on each list, and to take it off. */
const EFFECTS: Record<Target, readonly [on: string, off: string]> = {
  leader: ["add a new site of yours", "remove this site"],
  yours: ["add a site that you have today", "remove this site"],
  theirs: ["add a site that the rival has today", "remove this site"],
  open: ["fix a new site here", "leave this site to the search"],
  keep: ["keep this site open in every plan", "let the search close this site"],
  closed: ["close this site", "open this site again"],
};

/** The tools above the map, and what they do to the sites. */
export class SiteTools {
  /** The sites of the plan on the map. */
  onMap: readonly ToldSite[] = [];
  private readonly page: Elements;
  private readonly session: Session;

  constructor(page: Elements, session: Session) {
    this.page = page;
    this.session = session;
    page.part("tools").onchange = ({ target }) => {
      session.edit({ tool: (target as HTMLInputElement).value as Tool });
    };
    page.part("rivalry").onchange = () => {
      session.edit({ showsBest: page.choice("plan", "best").checked });
    };
    const replace = (lists: Hand, name: string, news?: string): void => {
      const hand = { ...session.work.hand, ...lists };
      session.edit({ hand, showsBest: undefined, tool: undefined }, { name }, news);
    };
    page.onClicks({
      choose() {
        const news = session.work.hand.leader?.length ? "Your new sites were cleared." : undefined;
        replace({ leader: [] }, "clearing your new sites", news);
      },
      "drop-own"() {
        replace({ leader: undefined }, "dropping your choice", "Your choice was dropped.");
      },
      optimum() {
        replace({ site: undefined }, "going back to the best site");
      },
      reset() {
        const { hand } = session.work;
        const patch = { hand: { site: hand.site }, showsBest: undefined };
        const news = "Your changes to the sites were taken back.";
        if (editsPlan(hand)) session.edit(patch, { name: "resetting the sites" }, news);
      },
    });
  }

  get tool(): Tool {
    const { tool } = this.session.work;
    return tool && this.toolsFor(this.session.asked).includes(tool) ? tool : "leader";
  }

  /** What a click on this site would do. */
  effectOn(target: Target, site: HandSite): string {
    return EFFECTS[target][Number(this.takesOff(target, site))];
  }

  /** By default it puts the site on the list if it is not there, and else takes it off. */
  set(target: Target, site: HandSite, isWanted = !this.takesOff(target, site)): void {
    const hand = withSite(this.handFor(target), target, site, isWanted);
    const name = `the change to ${site.name}`;
    const { rules, showsBest } = this.session.work;
    const patch = {
      hand,
      rules: target === "closed" ? withValue(rules, "close", undefined) : rules,
      showsBest: target === "leader" ? undefined : showsBest,
    };
    this.session.edit(patch, { name });
  }

  setSize(site: HandSite, size: string): void {
    const hand = withSize(this.session.work.hand, site, size);
    this.session.edit({ hand }, { name: `the size of ${site.name}` });
  }

  /** Puts the one site on trial. */
  tryOut(site: HandSite): void {
    const hand = { ...this.session.work.hand, site: [site] };
    this.session.edit({ hand, view: "site" }, { name: "moving your site", goesOn: true });
  }

  draw(asked: Asked): void {
    const { page } = this;
    const { loaded, work } = this.session;
    const [isPlan, isSite] = ["plan", "site"].map((view) => !!loaded && asked.view === view);
    const tools = this.toolsFor(asked);
    for (const tool of TOOLS) page.choice("tool", tool).disabled = !tools.includes(tool);
    page.choice("tool", this.tool).checked = true;
    page.choice("plan", work.showsBest ? "best" : "own").checked = true;
    page.field("site").placeholder = loaded?.hasCoordinates
      ? "A name, an id, or x,y"
      : "A name or an id";
    page.part("reset").ariaDisabled = String(!editsPlan(work.hand));
    page.say(
      "place",
      isPlan ? ({ fix: "Fix", close: "Close" }[this.tool as string] ?? "Add") : "Try",
    );
    page.reveal({
      ...{ tools: isPlan, choose: isPlan, reset: isPlan },
      placer: isPlan || isSite,
      optimum: isSite && Boolean(work.hand.site?.length),
    });
  }

  /** All sites of the user's own choice are fixed already. */
  private toolsFor({ hasYours }: Asked): Tool[] {
    const isOwn = this.session.work.hand.leader !== undefined;
    return TOOLS.filter((tool) => (tool === "fix" ? !isOwn : tool !== "close" || hasYours));
  }

  /** The user's first change to a plan starts from the one on the map. */
  private handFor(target: Target): Hand {
    const { hand } = this.session.work;
    if (target !== "leader" || hand.leader) return hand;
    const shown = this.onMap.filter(({ side, isNew }) => side === "leader" && isNew);
    return { ...hand, leader: shown.map(({ site }) => site) };
  }

  /** While the best plan is shown, the user's own sites are out of sight, so a click removes none. */
  private takesOff(target: Target, site: HandSite): boolean {
    const { hand, showsBest } = this.session.work;
    if (target === "leader" && showsBest && hand.leader) return false;
    return isOn(this.handFor(target), target, site);
  }
}
