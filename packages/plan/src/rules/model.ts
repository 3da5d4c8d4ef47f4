import { sourceOf, type FieldSource } from "@tree/distances/internal";
import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import type { Gain } from "@tree/voting";
import type { Goal, Gravity, PlanModel } from "../plan-model.js";
import type { PlanSite, SiteInput } from "../sites.js";
import { idOf, siteListOf, type SiteList } from "./site-list.js";

export type PlanInput = Tree | WeightedNetwork | DistanceTable;
export type Side = "leader" | "follower";
export type Listed = readonly (SiteInput | PlanSite)[] | undefined;

/** What decides who goes where, besides the new sites. `tolerance` and `reach` are in whole units. */
export interface Model {
  readonly source: FieldSource;
  readonly tolerance: number;
  readonly reach: number;
  /** As it was given, so its distances are in the input's own measure. */
  readonly gravity: Gravity | undefined;
  readonly goal: Goal | undefined;
  readonly gain: Gain | undefined;
  readonly yours: SiteList;
  readonly theirs: SiteList;
}

interface ModelOptions extends Omit<PlanModel, "yours" | "theirs"> {
  readonly yours?: Listed;
  readonly theirs?: Listed;
  readonly gain?: Gain | undefined;
  /** Whether the distances to all nodes must be exact. */
  readonly everyNode?: boolean;
  /** Whether only those to the sites that are named matter. */
  readonly onlyNamed?: boolean;
}

/**
 * @param named - All other sites that the question names, since distances to them must be exact.
 * @param closes - Whether sites close, so that it matters how many stand on one node.
 */
export function modelOf(
  input: PlanInput,
  options: ModelOptions,
  named: readonly Listed[],
  closes: boolean,
): Model {
  const { alpha = 0, reach = Infinity, gravity, goal, gain, yours = [], theirs = [] } = options;
  const source = sourceOf(input, {
    gain,
    alpha,
    reach,
    everyNode: options.everyNode,
    onlyNamed: options.onlyNamed,
    candidates: idsIn([yours, theirs, ...named]),
  });
  // The source cuts a reach down to its longest way, but a trip that is capped counts in full.
  const isBeyondAll = goal === "distance" && source.inUnits(reach) === source.inUnits(Infinity);
  return {
    ...{ source, gravity: gravity && { ...gravity }, goal, gain },
    tolerance: source.inUnits(alpha),
    reach:
      isBeyondAll || reach === Infinity ? source.lengthUnit.toUnits(reach) : source.inUnits(reach),
    yours: siteListOf(source, yours, "yours", closes || gravity !== undefined),
    theirs: siteListOf(source, theirs, "theirs", gravity !== undefined),
  };
}

/** Gives gravity's size for new sites to those that have none. */
export function sizedAsNew({ gravity }: Model, sites: SiteList): SiteList {
  if (gravity?.newSize === undefined) return sites;
  const sized = { size: gravity.newSize };
  const details = Array.from(sites.nodes, (_, place) => {
    const own = sites.details[place];
    return own ? { ...sized, ...own } : sized;
  });
  return { nodes: sites.nodes, details };
}

/** What is no list or no id is refused later, under its option's name. */
function idsIn(lists: readonly Listed[]): (string | number)[] {
  return lists
    .flatMap((list) => (Array.isArray(list) ? list.map(idOf) : []))
    .filter((id: unknown) => typeof id === "string" || typeof id === "number");
}
