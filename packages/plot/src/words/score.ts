import { isUnproven, type Proof } from "./answer.js";
import { whole, withUnit } from "./numbers.js";
import type { WordOptions } from "./options.js";
import { gainName } from "./phrases.js";

const MEANINGS = new Map([
  ["simpson", "the demand that prefers the rival"],
  ["security", "the rival's demand less yours"],
  ["stackelberg", "the rival's market, with its share of the undecided"],
  ["nash", "what the rival wins by not sharing your site"],
]);

/**
 * What each built-in gain and each goal of a plan is for, by its name, as a menu would offer it.
 *
 * @category Draw
 */
export const gainAims: Readonly<
  Record<"stackelberg" | "simpson" | "security" | "nash" | "market" | "distance", string>
> = {
  market: "Keep the largest market share",
  distance: "Make the mean trip shortest",
  stackelberg: "Keep the largest lead over the rival",
  simpson: "Lose the least demand to the rival",
  security: "Win a vote by the widest margin",
  nash: "Give the rival the least reason to stand apart",
};

export function meaningOf(name = "", custom = "what the rival gains"): string {
  return MEANINGS.get(name) ?? custom;
}

/** The built-in gains count in demand. A custom one may count in anything. */
export function scoreUnit({ gain, units }: WordOptions): string | undefined {
  return MEANINGS.has(gainName(gain) ?? "") ? units?.demand : undefined;
}

export function scoreText(options: WordOptions, score: number, round = Math.round): string {
  const unit = scoreUnit(options);
  return withUnit(whole(score, unit, round), unit);
}

/** A lower bound, which stays true only if it is rounded down. */
export function boundText(options: WordOptions, bound: number): string {
  return scoreText(options, bound, Math.floor);
}

/** "simpson: the demand that prefers the rival; lower is safer". */
export function scoreMeaning({ gain, apart }: WordOptions): string {
  const name = gainName(gain);
  const rules = name === undefined ? "" : `${name}${apart ? ", apart" : ""}: `;
  return `${rules}${meaningOf(name)}; lower is safer`;
}

/** What α means, to follow "users". */
export function toleranceMeaning(alpha: number, name = "this"): string {
  return alpha === 0
    ? "go to the nearer site, and are undecided only in an exact tie"
    : `are undecided while their two distances differ by at most ${name}`;
}

export function stoppedWarning(options: WordOptions, proof: Proof): string | undefined {
  if (!isUnproven(proof)) return undefined;
  const { bound = -Infinity, replyProven = true } = proof;
  const stop = replyProven
    ? "The search was stopped early, so this site may not be optimal."
    : "The search was stopped before even the rival's best reply was proven. A better reply may exist, so the score is no guarantee, and this site may not be optimal.";
  return bound > -Infinity ? `${stop} The optimum is at least ${boundText(options, bound)}.` : stop;
}

/** What α means, as a sentence below a picture. */
export function toleranceNote(options: WordOptions, alpha: number): string {
  const value = `α = ${withUnit(alpha, options.units?.length)}`;
  return `${alpha === 0 ? `With ${value}, users` : "Users"} ${toleranceMeaning(alpha, value)}.`;
}

export function scoreNote(options: WordOptions): string {
  const name = gainName(options.gain);
  const rules = name === undefined ? "" : ` (${name}${options.apart ? ", apart" : ""})`;
  return `The score${rules} is ${meaningOf(name)}. The lower it is, the safer the site.`;
}
