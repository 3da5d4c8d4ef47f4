import type { Wording } from "@tree/graph";
import type { SiteResult } from "../finding.js";
import type { Problem } from "./problem.js";

/** A warning where the scores say nothing of any site: there is no demand, or α is too large. */
export function emptyContestWarning({ rules, searches, words }: Problem): string | undefined {
  return words.warnings.noDemand ?? words.tooWide(rules.alpha, searches.size);
}

/** A warning where the optimal score says nothing of the network. */
export function optimumWarning(problem: Problem): Wording | undefined {
  const warning = emptyContestWarning(problem);
  const score = problem.searches.flatScore?.();
  return warning ?? (score === undefined ? undefined : problem.words.warnings.flat(score));
}

/** A warning where the best site only blocks the rival, and wins nobody. */
export function blockingWarning(
  { searches, words }: Problem,
  result: SiteResult,
): Wording | undefined {
  const before = searches.before?.();
  return before && words.warnings.onlyBlocks(result, before);
}

/** Why a picture shows neither side's colour, unless a warning says so. */
export function whyGrey(problem: Problem, { demand }: SiteResult): Wording | undefined {
  const { input, rules, searches, leader, follower } = problem;
  if (demand.leader > 0 || demand.follower > 0 || follower || emptyContestWarning(problem))
    return undefined;
  if (rules.gain.name === "simpson" || rules.apart) {
    const cause =
      "All is grey because the rival can win no user, and its reply leaves them all undecided.";
    return rules.alpha > 0 ? [`${cause} Try a smaller `, { option: "alpha" }, "."] : cause;
  }
  const cause =
    "All is grey because the rival's best move is to share your site, which leaves every user undecided.";
  // The warning of a flat score names the remedy.
  if (!leader && searches.flatScore?.() !== undefined) return cause;
  return input.tree && !searches.before
    ? [`${cause} Use `, { option: "apart", value: true }, " to forbid that."]
    : [
        `${cause} Use `,
        { option: "gain", value: "simpson" },
        " to count only what the rival wins.",
      ];
}
