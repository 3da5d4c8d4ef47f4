import type { Market } from "@tree/network";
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
  /** "yours", "the rival's", "undecided" or "unreached". */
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
  /** "Today", "With your 3 new sites" or "After the rival's reply". */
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

export function stagesOf({ speaker, plan, assessment }: PlanCase): Stage[] {
  const { today, built, replied } = assessment;
  const stage = (title: string, market: Market): Stage => ({
    title,
    parts: [
      stagePart(speaker, "leader", market.leader),
      stagePart(speaker, "follower", market.follower),
      today.demand.unreached > 0 ? stagePart(speaker, "unreached", market.demand.unreached) : [],
    ].flat(),
  });
  const [sites, rivalSites] = [plan.leader.length, plan.follower.length];
  const yours = sites === 1 ? "new site" : counted(sites, "new site");
  const move = sites > 0 ? "reply" : "attack";
  return [
    stage("Today", today),
    sites > 0 ? stage(`With your ${yours}`, built) : [],
    rivalSites > 0 ? stage(`After the rival's ${move}`, replied) : [],
  ].flat();
}
