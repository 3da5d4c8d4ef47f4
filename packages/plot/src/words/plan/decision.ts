import type { PlanSite } from "@tree/plan";
import { counted, listed } from "../numbers.js";
import { streetsPhrase } from "../places.js";
import { beatsCandidates, type PlanCase } from "./case.js";
import type { PlanSpeaker } from "./speaker.js";

/**
 * The badge of an answer.
 *
 * @category Draw
 */
export interface PlanStatus {
  /** "Proven to be the best plan". */
  readonly text: string;
  /** Whether it is a claim that can be relied on. */
  readonly isProven: boolean;
}

/** A longer list of places would bury the sentence. The tables have them all. */
const LONGEST_LIST = 90;
const MOST_NAMED = 4;

/** "Best plan: close Quay, and open 2 sites, at Mill and on High Street." */
export function decisionOf(planCase: PlanCase): string {
  const { speaker, plan, moves, isSought, replySites, hasRival } = planCase;
  const { leader, closed = [], follower, replyProven = true } = plan;
  if (moves || isSought) {
    const steps = [
      closed.length > 0 && `close ${closuresText(speaker, closed)}`,
      leader.length > 0 && `open ${openingsText(speaker, leader)}`,
    ];
    return `${titleOf(planCase)}: ${steps.filter(Boolean).join(", and ") || "open no site"}.`;
  }
  if (plan.replyGuessed) return "No attack was found yet.";
  if (replySites === 0) return hasRival ? "The market today." : "Your sites today.";
  const attack = plan.replyGiven ? "attack" : `best attack${replyProven ? "" : " so far"}`;
  return `The rival's ${attack}: ${openingsText(speaker, follower)}.`;
}

function titleOf({ speaker, plan, isSought }: PlanCase): string {
  if (speaker.planName) return speaker.planName;
  if (!isSought) return "Your plan";
  return plan.proven ? "Best plan" : plan.thinned ? "Best plan found" : "Best plan so far";
}

/** A site's own name. A bare number would read as a count, as in "close 1". */
function calledOf(speaker: PlanSpeaker, site: PlanSite): string {
  return (site.name || speaker.ownName(site.node) || "").replace(/^\d+$/, "site $&");
}

function openingsText(speaker: PlanSpeaker, sites: readonly PlanSite[]): string {
  const many = counted(sites.length, "site");
  if (sites.length > MOST_NAMED) return many;
  const places = sites.map((site) => {
    const [name, streets] = [calledOf(speaker, site), speaker.streetsOf(site)];
    return name ? `at ${name}` : streets ? streetsPhrase(streets) : "";
  });
  const list = listed(places);
  return places.every(Boolean) && list.length <= LONGEST_LIST ? `${many}, ${list}` : many;
}

function closuresText(speaker: PlanSpeaker, sites: readonly PlanSite[]): string {
  const many = counted(sites.length, "site");
  if (sites.length > MOST_NAMED) return many;
  const names = sites.map((site) => calledOf(speaker, site));
  return names.every(Boolean) && listed(names).length <= LONGEST_LIST ? listed(names) : many;
}

export function statusOf(planCase: PlanCase): PlanStatus | undefined {
  const { plan, isSought, moves, replySites } = planCase;
  const { optimum, proven, thinned, replyProven = true } = plan;
  const best = { text: "Proven to be the best plan", isProven: true };
  const cause = thinned ? "only some candidates were searched" : "the search was stopped early";
  const open = { text: `Not proven: ${cause}`, isProven: false };
  if (!replyProven || plan.replyGuessed) return open;
  if (optimum && !proven && optimum.replyProven !== false && optimum.score < plan.score)
    return { text: "Not the best plan: a better one was found", isProven: false };
  if (optimum && proven && beatsCandidates(planCase))
    return { text: "Proven to beat every plan among the candidates", isProven: true };
  if (isSought || optimum) return proven ? best : open;
  if (replySites === 0 || plan.replyGiven) return undefined;
  const text = moves ? "The rival's reply is proven" : "Proven to be the rival's best";
  return thinned ? open : { text, isProven: true };
}
