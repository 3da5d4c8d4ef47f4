import type { Plan } from "@tree/network";
import { DEMAND_DIGITS, percent, rounded } from "../numbers.js";
import { scoreText } from "../score.js";
import { hasRival, type PlanSpeaker } from "./case.js";

/** What a lower score is worth to the leader. */
export type Yardstick = "market" | "cover" | "lead" | "score";

/**
 * The default score is the rival's market, and its share of the users out of reach. With none of
 * those it is all but the leader's market. With halves for shares, it falls by half of what the
 * leader's lead grows, and without a rival the lead is all the demand in reach.
 */
export function yardstickOf(speaker: PlanSpeaker, plan: Plan, unreached: number): Yardstick {
  if (!speaker.scoresMarket) return "score";
  if (unreached === 0) return "market";
  if (speaker.hasShares) return "score";
  return hasRival(plan) ? "lead" : "cover";
}

/** How much better any plan could be, as a clause. */
export function marginText(speaker: PlanSpeaker, plan: Plan, yardstick: Yardstick): string {
  const { score, bound, replyProven = true } = plan;
  const { total, share, demand } = speaker;
  if (!Number.isFinite(bound)) return "it is not yet known how much better a plan could be";
  const more = (amount: number): string =>
    `${demand(amount)}, or ${percent(amount, total)} of all demand`;
  if (yardstick === "market" || yardstick === "cover") {
    const factor = yardstick === "market" ? 1 : 2;
    const least = Math.max(0, bound);
    const most = `no plan can give you more than ${share(total - factor * least, "leader")}`;
    return replyProven
      ? `${most}, so none is better by more than ${more(factor * (score - least))}`
      : most;
  }
  if (yardstick === "lead" && replyProven)
    return `no plan can improve your lead over the rival by more than ${more(2 * (score - bound))}`;
  const [least, gap] = [bound, score - bound].map((value) =>
    scoreText(speaker, rounded(value, DEMAND_DIGITS)),
  );
  const lowest = `no plan scores less than ${least}`;
  return replyProven ? `${lowest}, so none is better by more than ${gap}` : lowest;
}
