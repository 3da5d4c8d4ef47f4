import type { Measure, Plan } from "@tree/plan";
import type { PlanSource } from "../kinds.js";
import { DEMAND_DIGITS, percent, rounded } from "../numbers.js";
import type { PlanWordOptions } from "../options.js";
import { hasRival } from "./case.js";
import { planSpeaker, type PlanSpeaker } from "./speaker.js";

/**
 * Gives the line for a search that is under way: "best so far: you have 41.2%, and no plan more than
 * 43%". O(users) once, and O(1) a line.
 *
 * @category Draw
 */
export function planProgress(
  source: PlanSource,
  options: PlanWordOptions = {},
): (soFar: Plan) => string {
  const speaker = planSpeaker(source, options);
  const { total, trip } = speaker;
  const share = (amount: number): string => percent(amount, total);
  return (soFar) => {
    if (soFar.replyGuessed) return "so far: a first plan, and no reply to it yet";
    const { score, bound, demand } = soFar;
    const measure = measureSoFar(speaker, soFar);
    // With no site to choose, the search is for the reply alone, and the bound says nothing.
    const chooses = soFar.leader.length + (soFar.closed?.length ?? 0) > 0;
    const line = (now: string, limit: string): string =>
      `best so far: ${now}${chooses && Number.isFinite(bound) ? `, and no plan ${limit}` : ""}`;
    if (measure === "score") {
      const [now, least] = [score, bound].map((value) => rounded(value, DEMAND_DIGITS));
      return line(`a score of ${now}`, `below ${least}`);
    }
    const least = Math.max(0, bound);
    if (measure === "distance") {
      const now = Number.isFinite(score)
        ? `a mean trip of ${trip(score / total)}`
        : "some have no way";
      return line(now, `below ${trip(least / total)}`);
    }
    const gap = (measure === "market" ? 1 : 2) * (score - least);
    const yours = measure === "market" ? total - score : demand.leader + demand.undecided / 2;
    return line(
      `you ${hasRival(soFar) ? "have" : "reach"} ${share(yours)}`,
      measure === "lead"
        ? `leads by over ${share(Math.max(0, gap))} more`
        : `more than ${share(yours + gap)}`,
    );
  };
}

/** An assessment tells this, but would cost a search for each line. */
function measureSoFar(speaker: PlanSpeaker, plan: Plan): Measure {
  if (plan.goal ?? plan.gravity) return plan.goal ?? "market";
  if (speaker.hasOtherGain || plan.gainName !== undefined) return "score";
  if (plan.demand.unreached === 0) return "market";
  return speaker.hasShares ? "score" : hasRival(plan) ? "lead" : "cover";
}
