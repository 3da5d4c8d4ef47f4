/**
 * The exact search on networks with cycles, and beside sites that stand already.
 *
 * @packageDocumentation
 */
export {
  assessNetworkDuel,
  type NetworkDuelAssessment,
  type NetworkDuelOptions,
} from "./assess-duel.js";
export {
  assessNetworkSite,
  scoreNetworkSite,
  type AssessNetworkSiteOptions,
  type NetworkSiteAssessment,
  type NetworkSiteOptions,
} from "./assess-site.js";
export { networkFromEdges } from "./from-edges.js";
export type { ExistingSites, NetworkModel, SearchLimits, SiteLimits } from "./options.js";
export type { NetworkOutcome } from "./outcome.js";
export { existingDemand, networkParties, type NetworkDuel } from "./parties.js";
export { rankNetwork, type NetworkRanking, type RankNetworkOptions } from "./rank.js";
export { networkSize, type NetworkSize } from "./size.js";
export { solveNetwork, type NetworkOptimum, type SolveNetworkOptions } from "./solve.js";
export { sweepNetwork, type NetworkSweep, type SweepNetworkOptions } from "./sweep.js";
export { tiedNodes } from "./tied-nodes.js";
