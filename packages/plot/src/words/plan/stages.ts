import type { Market } from "@tree/plan";
import { counted } from "../numbers.js";
import { PARTY_NAMES, type Speaker } from "../phrases.js";
import type { PlanCase } from "./case.js";

/**
 * One party's part of the demand.
 *
 * @category Draw
 */
export interface StagePart {
  /** Whose it is. A plan splits the undecided between the two sides, and has no part for them. */
  readonly party: "leader" | "undecided" | "unreached" | "follower";
  /** "yours", "the rival's", "undecided" or "unreached". Without a rival, yours is "reached". */
  readonly name: string;
  /** From 0 to 1. With two weights each side has its own whole, so the parts need not sum to 1. */
  readonly fraction: number;
  /** "400 homes (40%)". */
  readonly text: string;
}

/**
 * The market at one time.
 *
 * @category Draw
 */
export interface Stage {
  /** "Today", "If you do nothing, and the rival builds", "With your 3 new sites" or "After the rival's reply". */
  readonly title: string;
  /** The same parties in each stage. */
  readonly parts: readonly StagePart[];
}

export function stagePart(speaker: Speaker, party: StagePart["party"], amount: number): StagePart {
  const side = party === "unreached" ? "undecided" : party;
  return {
    party,
    name: party === "unreached" ? party : PARTY_NAMES[party],
    fraction: amount / speaker.totalFor(side) || 0,
    text: speaker.share(amount, side),
  };
}

export function stagesOf(planCase: PlanCase): Stage[] {
  const { speaker, plan, assessment, hasRival, moves, replySites } = planCase;
  const { today, unchanged, built, replied } = assessment;
  const isAnyUnreached = [today, built].some(({ demand }) => demand.unreached > 0);
  const stage = (title: string, market: Market): Stage => {
    const yours = stagePart(speaker, "leader", market.leader);
    const parts = hasRival
      ? [yours, stagePart(speaker, "follower", market.follower)]
      : [{ ...yours, name: "reached" }];
    const unreached = stagePart(speaker, "unreached", market.demand.unreached);
    return { title, parts: isAnyUnreached ? [...parts, unreached] : parts };
  };
  const sites = plan.leader.length;
  const yours = plan.closed?.length
    ? "plan"
    : sites === 1
      ? "new site"
      : counted(sites, "new site");
  const couldWait = unchanged && moves && Boolean(plan.yours?.length);
  return [
    stage("Today", today),
    couldWait ? stage("If you do nothing, and the rival builds", unchanged) : [],
    moves ? stage(`With your ${yours}${plan.replyGuessed ? ", before any reply" : ""}`, built) : [],
    replySites > 0 ? stage(`After the rival's ${moves ? "reply" : "attack"}`, replied) : [],
  ].flat();
}

/** Where everybody is reached at every stage, and there is nobody to share with, the stages say nothing. */
export function areStagesTelling({ hasRival, plan, assessment }: PlanCase): boolean {
  return hasRival || plan.reach !== undefined || assessment.built.demand.unreached > 0;
}
