import { usersOf } from "@tree/graph";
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
  return `This score is flat by definition: the best is ${problem.words.score(score)} for every alpha, and the site with the least total distance to the users always has it.${remedy}`;
}
