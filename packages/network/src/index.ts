/**
 * The exact search on networks with cycles, and beside sites that stand already.
 *
 * @packageDocumentation
 */
export {
  assessNetworkDuel,
  type NetworkDuelAssessment,
  type NetworkDuelOptions,
} from "./questions/assess-duel.js";
export {
  assessNetworkSite,
  scoreNetworkSite,
  type AssessNetworkSiteOptions,
  type NetworkSiteAssessment,
  type NetworkSiteOptions,
} from "./questions/assess-site.js";
export type { ExistingSites, NetworkModel, SiteLimits } from "./options.js";
export type { NetworkOutcome } from "./questions/outcome.js";
export { existingDemand, networkParties, type NetworkDuel } from "./questions/parties.js";
export { rankNetwork, type NetworkRanking, type RankNetworkOptions } from "./questions/rank.js";
export { networkSize, type NetworkSize } from "./questions/network-size.js";
export { networkUnits } from "./questions/network-units.js";
export { solveNetwork, type NetworkOptimum, type SolveNetworkOptions } from "./questions/solve.js";
export { sweepNetwork, type NetworkSweep, type SweepNetworkOptions } from "./questions/sweep.js";
export { tiedNodes } from "./questions/tied-nodes.js";
export { distanceTable, networkFromEdges } from "@tree/distances";
export type { DistanceTableInput, NetworkUnitsOptions, SearchLimits } from "@tree/distances";
export { assessPlan, planSites } from "@tree/plan";
export type {
  Market,
  Plan,
  PlanAllocation,
  PlanAssessment,
  PlanDemand,
  PlanOptions,
  PlanSites,
  SiteMarket,
} from "@tree/plan";
