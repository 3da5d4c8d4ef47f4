/**
 * The best sites for a side, against a rival's reply or without one.
 *
 * @packageDocumentation
 */
export { distanceTable, networkFromEdges } from "@tree/distances";
export type { DistanceTableInput, SearchLimits } from "@tree/distances";
export { assessPlan } from "./assess-plan.js";
export type {
  BrandMarket,
  Guarantee,
  Market,
  Measure,
  PlanAllocation,
  PlanAssessment,
  PlanShares,
  SiteMarket,
  Trips,
} from "./assessment.js";
export type { PlanOptions } from "./options.js";
export type { Goal, Gravity, PlanModel } from "./plan-model.js";
export { planSites } from "./plan-sites.js";
export type { Plan, PlanDemand, PlanMoves, PlanSites, PlanVariant } from "./result.js";
export type { PlanSite, SiteDetails, SiteInput, SiteRecord } from "./sites.js";
