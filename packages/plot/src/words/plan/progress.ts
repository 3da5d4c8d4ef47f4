import type { Plan } from "@tree/network";
import type { PlanSource } from "../kinds.js";
import { DEMAND_DIGITS, percent, rounded } from "../numbers.js";
import type { PlanWordOptions } from "../options.js";
import { planSpeaker } from "./case.js";
import { yardstickOf } from "./margin.js";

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
  const share = (amount: number): string => percent(amount, speaker.total);
  return (soFar) => {
    const { score, demand } = soFar;
    const yardstick = yardstickOf(speaker, soFar, demand.unreached);
    // With no site to choose, the search is for the reply alone, and the bound says nothing.
    const hasBound = soFar.leader.length > 0 && Number.isFinite(soFar.bound);
    if (yardstick === "score") {
      const [now, least] = [score, soFar.bound].map((value) => rounded(value, DEMAND_DIGITS));
      return `best so far: a score of ${now}${hasBound ? `, and no plan below ${least}` : ""}`;
    }
    const gap = (yardstick === "market" ? 1 : 2) * (score - Math.max(0, soFar.bound));
    const yours =
      yardstick === "market" ? speaker.total - score : demand.leader + demand.undecided / 2;
    const limit =
      yardstick === "lead"
        ? `no plan leads by over ${share(Math.max(0, gap))} more`
        : `no plan more than ${share(yours + gap)}`;
    return `best so far: you have ${share(yours)}${hasBound ? `, and ${limit}` : ""}`;
  };
}
