import type { Point } from "@tree/graph";
import type { Answer, PlottedSites } from "./answer.js";
import { DEMAND_DIGITS, rounded, whole, withUnit } from "./numbers.js";
import type { WordOptions } from "./options.js";
import type { Speaker } from "./phrases.js";
import { streetsPhrase } from "./places.js";
import { scoreText, scoreUnit } from "./score.js";
import { isReply, leaderTitle } from "./sites.js";

type Result = PlottedSites & Pick<Answer, "demand">;

/** "Best site: 403. A rival wins at most 19 of 55." */
export function headline(speaker: Speaker, answer: Result): string {
  return headlineParts(speaker, answer).join(" ");
}

export function headlineParts(
  speaker: Speaker,
  answer: Result,
): [decision: string, outcome: string] {
  const title = leaderTitle(speaker, answer);
  const kind = speaker.candidates && title === "Best site" ? "Best candidate" : title;
  return [`${kind}: ${placeName(speaker, answer.leader)}.`, `${verdict(speaker, answer)}.`];
}

/** An id that reading made up says nothing, so the streets or the coordinates must. */
function placeName(speaker: Speaker, site: Point): string {
  const { node, point, place, located, ownName, streetsOf } = speaker;
  const [streets, isNamed] = [streetsOf(site), ownName("node" in site ? site.node : site.from)];
  if (!streets && !isNamed) return located(site).replace(/^at /, "");
  if ("node" in site) return node(site.node);
  const { coordinates } = place(site);
  return streets && coordinates ? `${streetsPhrase(streets)} (${coordinates})` : point(site);
}

function partOfAll({ demand, total, units }: Speaker, part: number): string {
  return `${whole(rounded(part, DEMAND_DIGITS), units?.demand)} of ${demand(total)}`;
}

function verdict(speaker: Speaker, answer: Result): string {
  const { gain, discrete, apart } = speaker;
  const { score, follower, theirs } = answer;
  const won = partOfAll(speaker, answer.demand.follower);
  if (answer.replyProven === false)
    return `The best reply found so far wins ${won}, and there may be a better one`;
  // Only under Simpson's gain is the best reply the one that wins most.
  if (follower && gain === "simpson" && isReply(answer)) {
    const rival = theirs?.length ? "The rival" : "A rival";
    return `${rival}${discrete ? " on a node" : ""} wins at most ${won}`;
  }
  const noSite = theirs?.length ? `keeps ${won}` : "stays out";
  const outcome = `The rival ${follower ? `wins ${won}` : noSite}`;
  if (gain === undefined || gain === "simpson" || score === undefined) return outcome;
  const rules = `${gain}${apart ? ", apart" : ""}`;
  return `${outcome}, for a score of ${whole(rounded(score, DEMAND_DIGITS), scoreUnit(speaker))} (${rules})`;
}

/** "Best node: 403, tied with 23 more. A rival wins at most 19 of 55." */
export function rankingHeadline(
  speaker: Speaker,
  title: string,
  sites: readonly { readonly node: string; readonly score: number }[],
): string | undefined {
  if (sites.length === 0) return undefined;
  const [{ node, score }] = sites;
  const ties = sites.findLastIndex((site) => site.score === score);
  const isCut =
    ties === sites.length - 1 && sites.length < (speaker.candidates?.length ?? speaker.nodeCount);
  const tied = ties > 0 ? `, tied with ${isCut ? "at least " : ""}${ties} more` : "";
  const outcome =
    speaker.gain === "simpson"
      ? `A rival wins at most ${partOfAll(speaker, score)}`
      : `Its score is ${scoreText(speaker, rounded(score, DEMAND_DIGITS))}`;
  return `${title}: ${placeName(speaker, { node })}${tied}. ${outcome}.`;
}

/** "The best score is 420 at α = 0, and 0 at α = 12 km." */
export function sweepHeadline(
  options: WordOptions,
  optima: readonly { readonly alpha: number; readonly score: number }[],
): string {
  if (optima.length === 0) return "No score is finite.";
  const ends = [optima[0], optima[optima.length - 1]];
  const [from, to] = ends.map(({ score }) => scoreText(options, rounded(score, DEMAND_DIGITS)));
  const [least, most] = ends.map(({ alpha }) => rounded(alpha, DEMAND_DIGITS));
  const last = withUnit(most, options.units?.length);
  if (optima.length === 1) return `At α = ${last}, the best score is ${to}.`;
  const isLevel = optima.every(({ score }) => score === optima[0].score);
  const verb = ends[0].score > ends[1].score ? "falls" : "goes";
  const change = isLevel ? `is ${from} at every step` : `${verb} from ${from} to ${to}`;
  return `As α grows from ${least} to ${last}, the best score ${change}.`;
}
