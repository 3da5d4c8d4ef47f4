import { join, NO_SITES, pick, type SiteList } from "../rules/site-list.js";

/** Some members of a {@link PlanSpace}. */
export type Selection = readonly number[];

/** The two groups of members: sites that may be built, and existing ones that may stay. */
export const NEW = 0;
export const STAYING = 1;
export type Group = typeof NEW | typeof STAYING;
export const GROUPS = [NEW, STAYING] as const;

export interface SpaceParts {
  /** The existing sites that stay in any case. */
  readonly kept: SiteList;
  /** The new sites that are built in any case. */
  readonly fixed?: SiteList;
  /** In the order of their nodes, and on none of the fixed sites' nodes. */
  readonly candidates?: SiteList;
  /** How many of the candidates are built. Under a budget it is the most. */
  readonly count?: number;
  /** The existing sites that may close, and how many of them stay. */
  readonly closable?: SiteList;
  readonly staying?: number;
  /** Each candidate's cost, and what the fixed sites leave to spend, in whole units. */
  readonly costs?: Float64Array | undefined;
  readonly budget?: number | undefined;
}

/**
 * The first seam of the search: which plans a side is allowed. A plan is a selection of **members**,
 * which are the candidates and then the existing sites that may close. One more site never harms a side.
 */
export class PlanSpace {
  /** What it is made from, as plain data. */
  readonly parts: SpaceParts;
  readonly fixed: SiteList;
  /** The sites that every plan has: those that are kept, and then `fixed`. */
  readonly standing: SiteList;
  readonly members: SiteList;
  readonly size: number;
  /** The members before this one are new. */
  readonly firstStaying: number;
  /** How many members of each group a plan has. Under a budget it may have fewer new ones. */
  readonly counts: readonly [number, number];
  /** In whole units. All are 0 where there is no budget. */
  readonly costs: Float64Array;
  /** `Infinity` where there is none. */
  readonly budget: number;
  /** Each member's lot: the first candidate on its node. A plan has one member of a lot at most. */
  readonly lots: Int32Array;
  /** Whether any lot has several members. */
  readonly hasFormats: boolean;

  constructor(parts: SpaceParts) {
    const { kept, fixed = NO_SITES, candidates = NO_SITES, closable = NO_SITES } = parts;
    this.parts = parts;
    this.fixed = fixed;
    this.standing = join(kept, fixed);
    this.members = join(candidates, closable);
    this.size = this.members.nodes.length;
    this.firstStaying = candidates.nodes.length;
    this.budget = parts.budget ?? Infinity;
    this.costs = new Float64Array(this.size);
    this.costs.set(parts.costs ?? []);
    const lots = (this.lots = new Int32Array(this.size));
    for (let member = 1; member < this.size; member++) {
      const isFormat =
        member < this.firstStaying && candidates.nodes[member] === candidates.nodes[member - 1];
      lots[member] = isFormat ? lots[member - 1] : member;
    }
    this.hasFormats = lots.some((lot, member) => lot !== member);
    this.counts = [this.affordable(parts.count ?? 0), parts.staying ?? 0];
  }

  /** The most members that a plan has. With 0 the side has nothing to choose. */
  get count(): number {
    return this.counts[NEW] + this.counts[STAYING];
  }

  groupOf(member: number): Group {
    return member < this.firstStaying ? NEW : STAYING;
  }

  /** All of the side's sites under a plan. */
  sitesOf(selection: Selection): SiteList {
    return join(this.standing, pick(this.members, selection));
  }

  /** The nodes on which a plan builds, the fixed sites' among them. */
  newNodes(selection: Selection): Set<number> {
    const nodes = new Set(this.fixed.nodes);
    for (const member of selection)
      if (member < this.firstStaying) nodes.add(this.members.nodes[member]);
    return nodes;
  }

  /** The cost of each lot's cheapest format, in rising order. */
  lotCosts(): Float64Array {
    const { lots, costs, firstStaying } = this;
    const least = new Float64Array(firstStaying).fill(Infinity);
    for (let member = 0; member < firstStaying; member++)
      least[lots[member]] = Math.min(least[lots[member]], costs[member]);
    return least.filter((cost) => cost < Infinity).sort();
  }

  private affordable(count: number): number {
    if (this.budget === Infinity) return count;
    let left = this.budget;
    const fits = this.lotCosts().filter((cost) => (left -= cost) >= 0);
    return Math.min(count, fits.length);
  }
}
