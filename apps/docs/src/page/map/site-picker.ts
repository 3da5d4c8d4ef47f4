import { spellOut } from "@tree/graph";
import type { Playground } from "../playground.js";
import { failureIn } from "../tasks.js";
import { MapPointer, type Pointing } from "./map-pointer.js";
import { showTooltip } from "./tooltip.js";

/** A place to add a site is offered from this many pixels away. A click finds it from any distance. */
const OFFER_REACH = 24;

/** Turns pointing, clicks and typed names into tooltips and sites. */
export class SitePicker {
  private readonly playground: Playground;
  private pointing?: Pointing;

  constructor(playground: Playground) {
    const { page, map, rules } = playground;
    this.playground = playground;
    new MapPointer(page, map, {
      canDragStar: () => rules.view === "site",
      onPick: this.pick.bind(this),
      onPoint: this.point.bind(this),
    });
    page.form("site-form").onsubmit = (event) => {
      event.preventDefault();
      this.placeByName(page.field("site").value.trim());
    };
    playground.onPicture = (isCurrent) => {
      if (!isCurrent && this.pointing?.by !== "keys") this.pointing = undefined;
      if (isCurrent) this.point(this.pointing);
      else showTooltip(page);
    };
  }

  private point(at?: Pointing): void {
    const { page, map, rules, edits, tasks, worker } = this.playground;
    this.pointing = at;
    tasks.run("tip", async () => {
      const aims = rules.view === "plan" ? edits.aims(OFFER_REACH) : [];
      const tip = at && (await worker.ask("tipAt", at, map.framing.look, [...aims, {}]));
      const verb = at?.by === "keys" ? "Press Enter" : "Click";
      const offer = tip && tip.aim < aims.length && `${verb} to ${edits.effectAt(tip.node)}`;
      showTooltip(page, this.pointing && tip, offer || undefined);
    });
  }

  private pick(at: Pointing): void {
    const { playground } = this;
    const { map, rules, edits, tasks, worker, loaded } = playground;
    const { look } = map.framing;
    if (rules.view === "plan")
      tasks.queue(async () => {
        const tip = await worker.ask("tipAt", at, look, edits.aims(Infinity));
        if (!tip || playground.loaded !== loaded) return;
        edits.set(edits.tool, tip.node);
        playground.refresh();
      });
    else if (rules.view === "site")
      tasks.run("place", async () => {
        const point = await worker.ask("pointAt", at, look);
        if (point && playground.loaded === loaded) playground.placeLeader(point);
      });
    // On a phone, a tooltip would hide the catchments that the tap has changed.
    if (rules.view !== "plan" || at.by !== "finger") this.point(at);
  }

  private placeByName(name: string): void {
    const { playground } = this;
    const { page, rules, edits, tasks, worker } = playground;
    if (name === "") return;
    tasks.queue(async () => {
      try {
        const isForPlan = rules.view === "plan";
        const point = await worker.ask("locate", name, isForPlan);
        if (isForPlan && "node" in point) edits.set(edits.tool, point.node, true);
        else playground.placeLeader(point);
        playground.refresh();
        page.field("site").value = "";
        page.say("site-problem", "");
      } catch (error) {
        const [problem] = failureIn(error).problems;
        page.say(
          "site-problem",
          spellOut(problem, () => "Not placed"),
        );
      }
    });
  }
}
