import { TreeError, usersOf, type Point, type Tree, type WeightedNetwork } from "@tree/graph";
import type { PlanAssessment } from "@tree/network";
import type { Parties } from "@tree/voting";
import type { SiteChoices } from "../catchments/areas.js";
import type { PlottedSites } from "../words/answer.js";
import { servingSites, type ServingSite } from "../words/plan/site-rows.js";

type Side = ServingSite["side"];

/**
 * The sites of a result for one site a side, each with the demand that prefers it. A user goes to its
 * side's new site if that has brought the side nearer than it is today.
 */
export function outcomeSites(
  graph: Tree | WeightedNetwork,
  result: PlottedSites,
  after: Parties,
  today: PlanAssessment | undefined,
): { sites: ServingSite[]; choices: SiteChoices } {
  if (!today && (result.yours?.length || result.theirs?.length)) {
    throw new TreeError("invalid-option", [
      "A report with existing sites must be told who goes to which. Set ",
      { option: "today" },
      " to assessPlan(network, { ...result, leader: [], follower: [] }) from @tree/network.",
    ]);
  }
  const standing = servingSites(today?.sites ?? []);
  const added = (side: Side, point: Point | null): ServingSite[] =>
    point ? [{ point, side, isNew: true, today: 0, served: 0, fromOwnSites: 0 }] : [];
  const sites = standing.concat(added("leader", result.leader), added("follower", result.follower));
  const before = today?.allocation;
  const choices: SiteChoices = {
    choiceOf: after.choiceOf,
    leaderSiteOf: (node) =>
      before && before.distanceToLeader(node) <= after.distanceToLeader(node)
        ? before.leaderSiteOf(node)
        : standing.length,
    followerSiteOf: (node) =>
      before &&
      (!result.follower || before.distanceToFollower(node) <= after.distanceToFollower(node))
        ? before.followerSiteOf(node)
        : standing.length + 1,
  };

  const { demand } = usersOf(graph);
  const [served, taken] = [0, 1].map(() => new Float64Array(sites.length));
  for (let node = 0; node < graph.ids.count; node++) {
    const side = after.choiceOf(node);
    if (side === "undecided") continue;
    const site = side === "leader" ? choices.leaderSiteOf(node) : choices.followerSiteOf(node);
    served[site] += demand[side].ofNode[node];
    if (sites[site].isNew && before?.choiceOf(node) === side)
      taken[site] += demand[side].ofNode[node];
  }
  return {
    choices,
    sites: sites.map((site, index) => ({
      ...site,
      served: demand.unit.fromUnits(served[index]),
      fromOwnSites: demand.unit.fromUnits(taken[index]),
    })),
  };
}
