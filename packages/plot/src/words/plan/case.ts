import type { Guarantee, Measure, Plan, PlanAssessment } from "@tree/plan";
import type { PlanSource } from "../kinds.js";
import type { PlanWordOptions } from "../options.js";
import { planSpeaker, type PlanSpeaker } from "./speaker.js";

/** A plan, with all that may be said of it. */
export interface PlanCase {
  readonly speaker: PlanSpeaker;
  readonly plan: Plan;
  readonly assessment: PlanAssessment;
  readonly measure: Measure;
  readonly guarantee: Guarantee;
  /** How many sites the rival adds. A placeholder counts for none. */
  readonly replySites: number;
  /** Without a rival there is no market, only demand in reach. */
  readonly hasRival: boolean;
  /** Whether the leader opens or closes anything. */
  readonly moves: boolean;
  /** Whether a search chose any of that. */
  readonly isSought: boolean;
}

export function planCaseOf(
  source: PlanSource,
  plan: Plan,
  assessment: PlanAssessment,
  options: PlanWordOptions,
): PlanCase {
  const speaker = planSpeaker(source, options);
  const { leader, closed = [], open = [], budget, optimum } = plan;
  const hasChoice = leader.length > open.length || closed.length > 0 || budget !== undefined;
  // A stored plan does not name its gain, so its assessment takes that for the default.
  const { measure, guarantee } = assessment;
  const mayOverstate = guarantee === "holds" || guarantee === "users-unreached";
  return {
    ...{ speaker, plan, assessment },
    measure: speaker.hasOtherGain ? "score" : measure,
    guarantee: speaker.hasOtherGain && mayOverstate ? "other-score" : guarantee,
    replySites: plan.replyGuessed ? 0 : plan.follower.length,
    hasRival: hasRival(plan),
    moves: leader.length + closed.length > 0,
    isSought: hasChoice && speaker.best === true && !optimum,
  };
}

export function hasRival({ follower, theirs }: Plan): boolean {
  return follower.length > 0 || Boolean(theirs?.length);
}

/** " of size 1": by gravity, a guarantee against a rival without a list holds only for the size that it was given. */
export function ofRivalSize({ speaker, plan, assessment }: PlanCase): string {
  if (!plan.gravity || speaker.hasRivalList) return "";
  const { newSize } = plan.gravity;
  const hasSizes = newSize !== undefined || assessment.sites.some(({ size }) => size !== undefined);
  return hasSizes ? ` of size ${plan.follower.at(0)?.size ?? newSize ?? 1}` : "";
}

/** Whether a limit or an interruption cut short any search that the answer rests on. */
export function wasStopped({ plan, isSought }: PlanCase): boolean {
  if (plan.thinned) return false;
  if (plan.replyProven === false || plan.replyGuessed) return true;
  return plan.optimum ? !plan.optimum.proven : isSought && !plan.proven;
}

/** Whether a given plan is better than the optimum, as it can be with sites that are no candidates. */
export function beatsCandidates({ plan }: PlanCase): boolean {
  return plan.optimum !== undefined && plan.score < plan.bound;
}
