import type { Plan, PlanAssessment } from "@tree/plan";
import type { PlanResult } from "../answer.js";
import { optionError, shown } from "../options/check.js";

/** What `--json` prints of a plan. */
export function planResult(
  plan: Plan,
  { today, unchanged, built, replied, sites, brands }: PlanAssessment,
  labelOf: (node: string) => string | undefined,
): PlanResult {
  const moves = plan.leader.length + (plan.closed?.length ?? 0) > 0;
  const after = plan.replyGuessed ? undefined : replied.leader;
  // Doing nothing needs a search of its own only if both sides do something.
  const idle =
    unchanged?.leader ?? (plan.follower.length === 0 ? today.leader : moves ? undefined : after);
  return {
    ...plan,
    market: {
      today: today.leader,
      ...(idle !== undefined && { unchanged: idle }),
      built: built.leader,
      ...(after !== undefined && { replied: after }),
    },
    sites: sites.map(({ node, name, ...site }) => ({
      node,
      name: name || labelOf(node) || node,
      ...site,
    })),
    brands,
  };
}

/** One of a plan's alternatives, or its optimum, as a plan of its own under the same rules. */
export function variantPlan(
  plan: Plan,
  { alternatives, optimum }: PlanAssessment,
  which: number | "optimum",
): Plan {
  const isOptimum = which === "optimum";
  const variant = isOptimum ? plan.optimum : plan.alternatives?.[which];
  const market = isOptimum ? optimum : alternatives?.[which];
  if (!variant || !market) {
    throw optionError(
      isOptimum
        ? [
            "This answer has no optimum to show. It has one if its sites were given by ",
            { option: "leader" },
            ".",
          ]
        : [
            `This answer has ${plan.alternatives?.length ?? 0} alternatives, counted from 0, and not ${shown(which)}. Ask for more with `,
            { option: "alternatives" },
            ".",
          ],
    );
  }
  const own = new Set([
    "closed",
    "replyProven",
    "replyGuessed",
    "alternatives",
    "optimum",
    isOptimum ? "open" : "",
  ]);
  const rules = Object.fromEntries(Object.entries(plan).filter(([name]) => !own.has(name))) as Plan;
  return { ...rules, proven: false, ...variant, demand: market.demand };
}
