import type { SiteRow } from "@tree/plot/words";
import type { PlanQuestion } from "@tree/study";
import type { Aim, Loaded, Scene, Search } from "../../messages.js";
import type { Elements } from "../elements.js";

/** The lists of sites that the user can change, by their names in a question. */
export type SiteList = "leader" | "yours" | "theirs";

/** A click this near to a site is meant for it, in pixels. */
const GRIP = 14;
const NAMES: Record<SiteList, string> = {
  leader: "a new site of yours",
  yours: "a site that you have today",
  theirs: "a site that the rival has today",
};

/** The list that a site is in. The rival's reply is in none. */
export function listOf({ side, isNew }: SiteRow): SiteList | undefined {
  if (side === "leader") return isNew ? "leader" : "yours";
  return isNew ? undefined : "theirs";
}

/** The sites that the user has added and removed. A change starts from the plan on the map. */
export class PlanEdits {
  /** The sites of the plan on the map. */
  onMap?: readonly SiteRow[];
  /** The sites that the files have, which count while no plan is shown. */
  ofFiles: Loaded["sites"] = {};
  private readonly page: Elements;
  private lists: Partial<Record<SiteList, readonly string[]>> = {};

  constructor(page: Elements) {
    this.page = page;
  }

  /** The list that a click changes. */
  get tool(): SiteList {
    return this.page.chosen("tool") as SiteList;
  }

  get areMade(): boolean {
    return Object.keys(this.lists).length > 0;
  }

  /** The plan to show, and with an own choice the two plans to compare. */
  scene(options: PlanQuestion): Omit<Scene, "look"> {
    const { leader, yours, theirs } = this.lists;
    const best: Search = { method: "plan", options: { ...options, yours, theirs } };
    if (!leader) return { question: best };
    const own: Search = { method: "plan", options: { ...best.options, sites: undefined, leader } };
    return { question: this.showsBest ? best : own, compared: [own, best] };
  }

  /** What a click is for: first a site to remove, and else a place within `reach` to add one. */
  aims(reach: number): Aim[] {
    const places = this.tool === "leader" ? "candidates" : undefined;
    return [
      { among: this.members(this.tool), reach: GRIP },
      { among: places, reach },
    ];
  }

  /** What a click on this node would do. */
  effectAt(node: string): string {
    return this.members(this.tool).includes(node) ? "remove this site" : `add ${NAMES[this.tool]}`;
  }

  /** By default it adds the node if the list lacks it, and else removes it. */
  set(list: SiteList, node: string, isMember = !this.members(list).includes(node)): void {
    const others = this.members(list).filter((member) => member !== node);
    this.lists[list] = isMember ? [...others, node] : others;
    if (list === "leader") this.page.choice("plan", "own").checked = true;
  }

  /** Starts an own choice from nothing. */
  startOwn(): void {
    this.lists.leader = [];
    this.page.choice("tool", "leader").checked = true;
    this.page.choice("plan", "own").checked = true;
  }

  undo(): void {
    this.lists = {};
    this.onMap = undefined;
  }

  private get showsBest(): boolean {
    return this.page.chosen("plan") === "best";
  }

  private members(list: SiteList): readonly string[] {
    const edited = list === "leader" && this.showsBest ? undefined : this.lists[list];
    const shown = this.onMap?.filter((site) => listOf(site) === list).map(({ id }) => id);
    return edited ?? shown ?? (list === "leader" ? undefined : this.ofFiles[list]) ?? [];
  }
}
