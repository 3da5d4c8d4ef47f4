import { isUnproven, type PlottedSites } from "./answer.js";
import { withUnit } from "./numbers.js";
import { gainName, type WordOptions } from "./phrases.js";

const MEANINGS = new Map([
  ["simpson", "the demand that prefers the rival"],
  ["security", "the rival's demand less yours"],
  ["stackelberg", "the rival's market, with its share of the undecided"],
  ["nash", "what the rival wins by not sharing your site"],
]);

const meaningOf = (name = ""): string => MEANINGS.get(name) ?? "what the rival gains";

/** The built-in gains count in demand. A custom one may count in anything. */
export function scoreUnit({ gain, units }: WordOptions): string | undefined {
  return MEANINGS.has(gainName(gain) ?? "") ? units?.demand : undefined;
}

export function scoreText(options: WordOptions, score: number): string {
  return withUnit(score, scoreUnit(options));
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

export function stoppedWarning(
  options: WordOptions,
  { score, bound }: Pick<PlottedSites, "score" | "bound">,
): string | undefined {
  if (bound === undefined || !isUnproven({ score, bound })) return undefined;
  return `The search was stopped early, so this site may not be optimal. The optimum is at least ${scoreText(options, bound)}.`;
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
