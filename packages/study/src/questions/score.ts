import { optionError } from "../options/check.js";
import type { FindingOf } from "../finding.js";
import { poseProblem, type Problem } from "./problem.js";
import type { Question } from "./question.js";
import { tellSites } from "./site-answer.js";
import { emptyContestWarning } from "./warnings.js";

const STOPPED_DUEL = [
  "The search was stopped early. The score is exact, but either side may have a better move. Search longer with ",
  { option: "timeLimit" },
  ".",
];

export const score: Question<FindingOf<"score">, Problem> = {
  name: "score",
  pose: poseProblem,

  search({ searches, leader, follower }, _, watch) {
    if (!leader)
      throw optionError(["score judges a site that you name. Give ", { option: "leader" }, "."]);
    return {
      result: follower ? searches.assessDuel(leader, follower) : searches.assessSite(leader, watch),
    };
  },

  tell(problem, { result }) {
    const { words, rules, follower } = problem;
    const isStopped = !follower && (!result.optimum || result.optimum.complete === false);
    return tellSites(problem, result, [
      words.stopped(result) ?? (isStopped ? words.warnings.stoppedComparison : undefined),
      result.movesProven === false ? STOPPED_DUEL : undefined,
      emptyContestWarning(problem),
      rules.candidates &&
        result.optimum &&
        "Your site is compared with all points of the network, not only with the candidates.",
    ]);
  },
};
