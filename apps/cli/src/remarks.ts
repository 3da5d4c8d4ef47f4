import { spellOut } from "@tree/graph";
import type { Answer } from "@tree/plot";
import type { Problem } from "./problem.js";
import { asFlag } from "./remedies.js";

/** A warning where the scores say nothing of any site: there is no demand, or α is too large. */
export function emptyContestWarning({ rules, searches, words }: Problem): string | undefined {
  return words.warnings.noDemand ?? words.tooWide(rules.alpha, searches.size());
}

/** A warning where the optimal score says nothing of the network. */
export function optimumWarning(problem: Problem): string | undefined {
  const warning = emptyContestWarning(problem);
  const score = problem.searches.flatScore?.();
  if (warning !== undefined || score === undefined) return warning;
  return spellOut(problem.words.warnings.flat(score), asFlag);
}

/** A warning where the best site only blocks the rival, and wins nobody. */
export function blockingWarning({ searches, words }: Problem, answer: Answer): string | undefined {
  const before = searches.before?.();
  const warning = before && words.warnings.onlyBlocks(answer, before);
  return warning && spellOut(warning, asFlag);
}
