import { Watch } from "@tree/distances/internal";
import type { Units } from "@tree/graph";
import { finish, finishOn, type Runner, type Work } from "@tree/graph/internal";
import { assess } from "./assess-plan.js";
import type { PlanAssessment } from "./assessment.js";
import { objectiveOf } from "./objective-of.js";
import type { StudyPlanOptions } from "./options.js";
import type { Plan, PlanSites } from "./result.js";
import type { PlanInput } from "./rules/model.js";
import { rulesOf } from "./rules/plan-rules.js";
import { runSearches, type PlanLimits } from "./run-searches.js";

/** A checked problem. Its searches and assessments share the distances that they work out. */
export interface PreparedPlan {
  /** What distances and demands are rounded to, for `roundingNotes`. */
  readonly units: Units;
  search(limits: PlanLimits): Plan;
  /** The same with a runner's threads. A proven result does not depend on their number. */
  searchOn(runner: Runner, limits: PlanLimits): Promise<Plan>;
  /** For a result of this problem, also one that comes from another thread. */
  assess(plan: PlanSites): PlanAssessment;
}

export function preparePlan(input: PlanInput, options: StudyPlanOptions): PreparedPlan {
  const rules = rulesOf(input, options);
  const objective = objectiveOf(rules.model);
  const work = (limits: PlanLimits): [Work<Plan>, () => boolean] => {
    const watch = new Watch(limits);
    return [runSearches(rules, objective, watch, limits), () => watch.isOver()];
  };
  return {
    units: rules.model.source.units,
    search: (limits) => finish(...work(limits)),
    searchOn: (runner, limits) => finishOn(runner, ...work(limits)),
    assess: (plan) => assess(rules.model, objective, plan),
  };
}
