/**
 * The terminal-tree algorithm of Spoerhase and Wirth (2007), and the searches built on it.
 *
 * @packageDocumentation
 */
export { assessSite, type SiteAssessment } from "./assess-site.js";
export type { CandidateOptions } from "./candidates.js";
export { rank, type RankedSite, type Ranking, type RankOptions } from "./rank.js";
export type { OptimalSet } from "./searches/site-set.js";
export { solveAmong, solveDiscrete } from "./solve-on-nodes.js";
export {
  solveWithTies,
  type OptimumWithTies,
  type TieOptions,
  type Ties,
} from "./solve-with-ties.js";
export { solve, solveAll, type AllOptima, type SolveOptions } from "./solve.js";
export {
  leastAlpha,
  sweep,
  type OptimumAtAlpha,
  type Sweep,
  type SweepOptions,
  type TargetOptions,
} from "./sweep.js";
export type { FollowerStep, LeaderStep, Step, StepState, Terminal } from "./terminal-tree/steps.js";
