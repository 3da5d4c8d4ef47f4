import type { Plan, PlanAssessment } from "@tree/network";
import { stackelberg } from "@tree/voting";
import { isTable, type PlanSource } from "../kinds.js";
import type { PlanWordOptions } from "../options.js";
import { speakerFor, type Speaker } from "../phrases.js";
import { placesFor } from "../places.js";

export interface PlanSpeaker extends Speaker {
  /** Whether the score is the rival's market. */
  readonly scoresMarket: boolean;
  /** How many sites the rival could choose from, unless that was every node. */
  readonly rivalChoices: number | undefined;
}

/** A plan, with all that may be said of it. */
export interface PlanCase {
  readonly speaker: PlanSpeaker;
  readonly plan: Plan;
  readonly assessment: PlanAssessment;
}

const NO_EDGES = { from: [], to: [], length: [] };

export function planSpeaker(source: PlanSource, options: PlanWordOptions): PlanSpeaker {
  const { gain = stackelberg, best = true, rivalCandidates, siteLabels } = options;
  // A custom gain may have any name, that of a built-in one too.
  const scoresMarket =
    gain === stackelberg.name ||
    (typeof gain === "object" && "evaluate" in gain && gain.evaluate === stackelberg.evaluate);
  const isNamesake = !scoresMarket && typeof gain !== "string" && gain.name === stackelberg.name;
  const rules = { ...options, gain: isNamesake ? "custom" : gain, best };
  const listed = rivalCandidates && new Set(rivalCandidates.map(String)).size;
  if (!isTable(source)) return { ...speakerFor(source, rules), scoresMarket, rivalChoices: listed };
  const sites = placesFor({ ids: source.siteIds, ...NO_EDGES }, { labels: siteLabels });
  return {
    ...speakerFor({ ...source, ...NO_EDGES }, rules, sites),
    scoresMarket,
    rivalChoices: listed ?? source.siteIds.count,
  };
}

export function hasRival({ follower, theirs }: Plan): boolean {
  return follower.length > 0 || Boolean(theirs?.length);
}

/**
 * Whether no reply leaves the leader less than this one. That needs two markets that sum to the
 * whole after every reply. A reply only brings users into reach, so it is enough that they do before.
 */
export function isGuaranteed({ speaker, plan, assessment }: PlanCase): boolean {
  return (
    plan.follower.length > 0 &&
    plan.replyProven !== false &&
    speaker.scoresMarket &&
    assessment.built.demand.unreached === 0
  );
}
