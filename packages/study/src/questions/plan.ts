import { planProgress } from "@tree/plot/words";
import type { FindingOf } from "../finding.js";
import { once } from "../once.js";
import { tellPlan } from "./plan-answer.js";
import { posePlan, type PlanProblem } from "./plan-problem.js";
import type { Question } from "./question.js";

export const plan: Question<FindingOf<"plan">, PlanProblem> = {
  name: "plan",
  pose: posePlan,

  async search({ source, prepared, wording, limits }, _, watch, runner) {
    const textOf = once(() => planProgress(source, wording));
    const result = await prepared.searchOn(runner, {
      ...limits(),
      onProgress:
        watch &&
        ((soFar) => {
          watch(soFar, textOf()(soFar));
        }),
    });
    return { result };
  },

  tell: tellPlan,
};
