import { DEMAND_DIGITS, percent, rounded } from "../numbers.js";
import { boundText, scoreText } from "../score.js";
import type { PlanCase } from "./case.js";

/** How much better any plan could be, as a clause. */
export function marginText({ speaker, plan, measure, hasRival }: PlanCase): string {
  const { score, bound, replyProven = true } = plan;
  const { total, share, demand, trip } = speaker;
  // That no plan gives more than all is no news.
  if (!Number.isFinite(bound) || (measure === "market" && bound <= 0))
    return "it is not yet known how much better a plan could be";
  const least = Math.max(0, bound);
  const more = (amount: number): string =>
    `${demand(amount)}, or ${percent(amount, total)} of all demand`;
  const withGap = (limit: string, gap: string): string =>
    replyProven && Number.isFinite(score)
      ? `${limit}, so none is better by more than ${gap}`
      : limit;
  if (measure === "distance") {
    const limit = `no plan has a ${plan.reach === undefined ? "mean trip" : "score"} below ${trip(least / total)}`;
    return withGap(limit, trip((score - least) / total));
  }
  if (measure === "market" || measure === "cover") {
    // Without a rival the default score counts half of the demand that is out of reach.
    const factor = measure === "market" ? 1 : 2;
    const limit = `no plan can ${hasRival ? "give you" : "reach"} more than ${share(total - factor * least, "leader")}`;
    return withGap(limit, more(factor * (score - least)));
  }
  if (measure === "lead" && replyProven)
    return `no plan can improve your lead over the rival by more than ${more(2 * (score - bound))}`;
  const lowest = boundText(speaker, rounded(bound, DEMAND_DIGITS));
  const gap = scoreText(speaker, rounded(score - bound, DEMAND_DIGITS), Math.ceil);
  return withGap(`no plan scores less than ${lowest}`, gap);
}
