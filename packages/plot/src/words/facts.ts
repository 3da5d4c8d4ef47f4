import type { Point } from "@tree/graph";
import type { Move, PartyDemand } from "@tree/voting";
import type { Answer } from "./answer.js";
import { withUnit } from "./numbers.js";
import { PARTIES, PARTY_NAMES, type Speaker } from "./phrases.js";
import { boundText, scoreMeaning, scoreText, toleranceMeaning } from "./score.js";
import { followerPlace, followerTitle, leaderTitle } from "./sites.js";

/**
 * One line of an answer, such as `["Best site", "at Mill"]`.
 *
 * @category Draw
 */
export type Fact = readonly [label: string, text: string];

/**
 * What the lines of an answer may add.
 *
 * @category Draw
 */
export interface FactOptions {
  /** The demand of each side before either builds, from `existingDemand` of `@tree/network`. */
  readonly before?: PartyDemand | undefined;
  /** Gives a site's coordinates, in place of those of the option `geometry`. */
  readonly locate?: ((point: Point) => readonly [x: number, y: number]) | undefined;
}

export function factsOf(speaker: Speaker, answer: Answer, options: FactOptions = {}): Fact[] {
  const { before, locate } = options;
  const isOnMap = speaker.fromMap === true || speaker.geometry?.geographic;
  const where = (point: Point): string => {
    if (!locate) return isOnMap ? speaker.located(point) : speaker.point(point);
    const [x, y] = locate(point).map((value) => Number(value.toPrecision(9)));
    return `${speaker.point(point)} (x ${x}, y ${y})`;
  };
  const score =
    answer.replyProven === false
      ? `not proven, but at least ${boundText(speaker, answer.score)}`
      : scoreText(speaker, answer.score);
  const lines: Fact[] = [
    [leaderTitle(speaker, answer), where(answer.leader)],
    ["Score", `${score} (${scoreMeaning(speaker)})`],
    [followerTitle(answer), followerPlace(speaker, answer, where)],
    ["Demand", shares(speaker, answer.demand)],
  ];
  return lines.concat(
    before ? changeFacts(speaker, answer, before) : [],
    [alphaFact(speaker, answer.alpha ?? 0)],
    siteFacts(speaker, answer),
    duelFacts(speaker, answer),
  );
}

export function alphaFact(speaker: Speaker, alpha: number): Fact {
  const value = withUnit(alpha, speaker.units?.length);
  return ["Alpha", `${value} (users ${toleranceMeaning(alpha)})`];
}

function shares({ share }: Speaker, demand: PartyDemand): string {
  return PARTIES.map((party) => `${share(demand[party], party)} ${PARTY_NAMES[party]}`).join(", ");
}

function changeFacts(speaker: Speaker, answer: Answer, before: PartyDemand): Fact[] {
  const { demandUnit: unit } = speaker;
  const changes = PARTIES.map((party) => {
    const units = unit.toUnits(answer.demand[party]) - unit.toUnits(before[party]);
    const size = speaker.demand(unit.fromUnits(Math.abs(units)));
    const change = units === 0 ? "the same" : `${units > 0 ? "up" : "down"} ${size}`;
    return `${PARTY_NAMES[party]} ${change}`;
  });
  const [yours, theirs] = [answer.yours, answer.theirs].map((sites) => new Set(sites).size);
  return [
    ["Sites today", `${yours} ${PARTY_NAMES.leader}, ${theirs} ${PARTY_NAMES.follower}`],
    ["Demand today", shares(speaker, before)],
    ["Change", changes.join(", ")],
  ];
}

function siteFacts(speaker: Speaker, answer: Answer): Fact[] {
  const { optimum, condorcet, plurality, votesProven = true } = answer;
  if (!optimum) return [];
  const unknownOptimum = "not compared: the score of this site is not proven";
  const verdict = (holds: boolean | undefined, feat: string): string => {
    if (!holds) return `no: a rival wins ${feat}`;
    return votesProven ? `yes: no rival wins ${feat}` : `not proven: a rival may yet win ${feat}`;
  };
  return [
    ["Optimum", answer.replyProven === false ? unknownOptimum : optimumText(speaker, optimum)],
    ["Condorcet", verdict(condorcet, "a majority")],
    ["Plurality", verdict(plurality, "more than you keep")],
  ];
}

function optimumText(speaker: Speaker, optimum: NonNullable<Answer["optimum"]>): string {
  const { score, gap, nearest, distance, bound = score, complete = true } = optimum;
  const [best, lower] = [score, gap].map((value) => scoreText(speaker, value));
  const found = `${complete ? "the nearest" : "one"} is ${speaker.length(distance)} away`;
  const better = `${best}, which is ${lower} lower; ${found}, ${speaker.point(nearest)}`;
  if (bound === score) return gap === 0 ? "this site is optimal" : better;
  const soFar = gap === 0 ? "no better site was found" : `the best so far is ${better}`;
  return `not proven, but at least ${boundText(speaker, bound)}; ${soFar}`;
}

function duelFacts(speaker: Speaker, answer: Answer): Fact[] {
  const { moves, nashEquilibrium, movesProven = true } = answer;
  if (!moves) return [];
  const [none, stable] = movesProven
    ? ["none wins more demand", "yes: neither side wins by moving (a Nash equilibrium)"]
    : ["none was found before the search was stopped", "not proven: a side may yet win by moving"];
  const describe = ({ gain, to }: Move): string => {
    if (gain === 0) return none;
    const move = `wins ${speaker.demand(gain)} more demand ${speaker.point(to)}`;
    return movesProven ? move : `${move}, and there may be a better one`;
  };
  return [
    ["Your move", describe(moves.leader)],
    ["Rival's move", describe(moves.follower)],
    [
      "Equilibrium",
      nashEquilibrium ? stable : "no: a side wins by moving (not a Nash equilibrium)",
    ],
  ];
}
