import type { SearchLimits } from "@tree/distances";
import type { DistanceTable, Tree, WeightedNetwork } from "@tree/graph";
import { assessPlan } from "./assess-plan.js";
import type { PlanAssessment } from "./assessment.js";
import type { PlanOptions, StudyPlanOptions } from "./options.js";
import { planSites } from "./plan-sites.js";
import type { Plan, PlanSites } from "./result.js";

/** A checked problem. Its searches and assessments share the distances that they work out. */
export interface PreparedPlan {
  search(limits: SearchLimits & Pick<PlanOptions, "onProgress">): Plan;
  assess(plan: PlanSites): PlanAssessment;
}

export function preparePlan(
  input: Tree | WeightedNetwork | DistanceTable,
  options: StudyPlanOptions,
): PreparedPlan {
  return {
    search: (limits) => planSites(input, { ...options, ...limits }),
    assess: (plan) => assessPlan(input, plan),
  };
}
