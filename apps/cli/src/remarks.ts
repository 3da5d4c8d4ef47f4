import { usersOf } from "@tree/graph";
import type { Answer } from "@tree/plot";
import { simpson } from "@tree/voting";
import type { Problem } from "./problem.js";

/** A warning where the scores say nothing of any site: there is no demand, or α is too large. */
export function emptyContestWarning({
  graph,
  rules,
  searches,
  words,
}: Problem): string | undefined {
  if (usersOf(graph).demand.follower.total === 0)
    return "There is no demand at all, so every site has the same score.";
  return words.tooWide(rules.alpha, searches.size());
}

/** A warning where the optimal score says nothing of the network. */
export function optimumWarning(problem: Problem): string | undefined {
  const warning = emptyContestWarning(problem);
  const score = problem.searches.flatScore?.();
  if (warning !== undefined || score === undefined) return warning;
  const remedy = problem.rules.apart
    ? ""
    : " The rival can do no better than to share that site. Add --apart to forbid that, and get a score that tells networks apart.";
  return `This score is flat by definition: the best is ${problem.words.score(score)} for every alpha, and the site with the least total distance to the users (the weighted median) always has it.${remedy}`;
}

/** A warning where Simpson's gain picks a site that only blocks the rival, and wins nobody. */
export function blockingWarning(
  { rules, searches }: Problem,
  { demand }: Answer,
): string | undefined {
  const before = rules.gain === simpson ? searches.before?.() : undefined;
  if (!before || demand.leader > before.leader || demand.undecided <= before.undecided)
    return undefined;
  return "This site adds nothing to your demand: it only leaves more users undecided. The simpson score counts just what the rival wins. Use --gain security to count what you win too.";
}
