import type { Aim, AimedTip } from "../../messages.js";
import type { Target } from "../../state/hand.js";
import type { Tool } from "../../state/state.js";
import type { Playground } from "../playground.js";
import type { SiteTools } from "../question/site-tools.js";
import { failureIn } from "../tasks.js";
import { MapPointer, type Pointing } from "./map-pointer.js";
import { showTooltip } from "./tooltip.js";

/** A place to add a site is offered from this many pixels away. A click finds it from any distance. */
const OFFER_REACH = 24;
/** A click this near to the middle of a marker is meant for it, in pixels. */
const GRIPS = { mouse: 14, keys: 14, finger: 22 };

const ALL_MARKERS = ["candidate", "new", "reply", "yours", "theirs", "closed"];

/** For each tool, the list that it changes by a click on a kind of marker, and by a click elsewhere. */
const TARGETS: Record<Tool, { markers: Partial<Record<string, Target>>; elsewhere?: Target }> = {
  leader: { markers: { new: "leader" }, elsewhere: "leader" },
  yours: { markers: { yours: "yours", closed: "yours" }, elsewhere: "yours" },
  theirs: { markers: { theirs: "theirs" }, elsewhere: "theirs" },
  fix: { markers: { new: "open", yours: "keep", closed: "keep" }, elsewhere: "open" },
  close: { markers: { yours: "closed", closed: "closed" } },
};

/** Turns pointing, clicks and typed names into tooltips and sites. */
export class SitePicker {
  private readonly playground: Playground;
  private readonly tools: SiteTools;
  private pointing?: Pointing;

  constructor(playground: Playground) {
    const { page, map, session } = playground;
    this.playground = playground;
    this.tools = playground.controls.tools;
    new MapPointer(page, map, {
      canDragStar: () => session.asked.view === "site",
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

  /** A marker may be drawn beside its node, so it is looked for in the picture itself. */
  private async tipAt(at: Pointing, reach: number, ...rest: Aim[]): Promise<AimedTip | undefined> {
    const { map, session, worker } = this.playground;
    const { look } = map.framing;
    if (session.asked.view !== "plan") return worker.ask("tipAt", at, look, rest);
    const { markers, elsewhere: target } = TARGETS[this.tools.tool];
    // A table of distances has no places but its sites.
    const others = session.loaded?.isTable && target ? ALL_MARKERS : [];
    const marker =
      map.markerAt(at, Object.keys(markers), GRIPS[at.by]) ?? map.markerAt(at, others, reach);
    if (marker) {
      const aim = { among: [marker.node], reach: Infinity, target: markers[marker.kind] ?? target };
      const tip = await worker.ask("tipAt", at, look, [aim]);
      return tip && { ...tip, x: marker.x, y: marker.y };
    }
    const among = target === "leader" || target === "open" ? "candidates" : undefined;
    return worker.ask("tipAt", at, look, target ? [{ among, reach, target }, ...rest] : rest);
  }

  private point(at?: Pointing): void {
    const { page, tasks } = this.playground;
    this.pointing = at;
    tasks.run("tip", async () => {
      const tip = at && (await this.tipAt(at, OFFER_REACH, {}));
      const verb = at?.by === "keys" ? "Press Enter" : "Click";
      const offer =
        tip?.pick && `${verb} to ${this.tools.effectOn(tip.pick.target, tip.pick.site)}`;
      showTooltip(page, this.pointing && tip, offer);
    });
  }

  private pick(at: Pointing): void {
    const { map, session, tasks, worker } = this.playground;
    const { key, asked } = session;
    const { look } = map.framing;
    if (asked.view === "plan") {
      const found = this.tipAt(at, Infinity);
      tasks.queue(async () => {
        const pick = (await found)?.pick;
        if (pick && session.key === key) this.tools.set(pick.target, pick.site);
      });
    } else if (asked.view === "site")
      tasks.run("place", async () => {
        const point = await worker.ask("pointAt", at, look);
        const site = point && (await worker.ask("siteAt", point));
        if (site && session.key === key) this.tools.tryOut(site);
      });
    // On a phone, a tooltip would hide the catchments that the tap has changed.
    if (asked.view !== "plan" || at.by !== "finger") this.point(at);
  }

  private placeByName(name: string): void {
    const { page, panel, session, tasks, worker } = this.playground;
    const { key, asked } = session;
    const target =
      asked.view === "plan" ? (TARGETS[this.tools.tool].elsewhere ?? "closed") : undefined;
    if (name === "") return;
    tasks.queue(async () => {
      try {
        const site = await worker.ask("siteNamed", name, target);
        if (session.key !== key) return;
        if (target) this.tools.set(target, site, true);
        else this.tools.tryOut(site);
        page.field("site").value = "";
        panel.showMessages("site-problem", []);
      } catch (error) {
        panel.showMessages("site-problem", failureIn(error).problems);
      }
    });
  }
}
