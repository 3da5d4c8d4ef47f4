import type { TiedSites } from "@tree/plot/words";
import type { Account } from "../answer.js";
import { optionError } from "../options/check.js";
import type { FindingOf, ResultAtAlpha, SweepResult } from "../finding.js";
import type { Telling } from "../telling/telling.js";
import { poseProblem, type Problem } from "./problem.js";
import { figureIn } from "../telling/text-layout.js";
import type { Question } from "./question.js";
import { optimumWarning } from "./warnings.js";

export const sweep: Question<FindingOf<"sweep">, Problem> = {
  name: "sweep",
  pose: (readings, options) => poseProblem(readings, options, { isSweep: true }),

  search({ searches, rules }, { target, minAlpha, maxAlpha, steps }, watch) {
    if (target === undefined)
      return { result: searches.sweep({ minAlpha, maxAlpha, steps }, watch) };
    if (!rules.candidates) return { result: searches.leastAlpha(target) };
    throw optionError([{ option: "target" }, " cannot be used with candidates. Sweep a range."]);
  },

  tell: (problem, { result }) =>
    "optima" in result ? tellRange(problem, result) : tellTarget(problem, result),
};

function tellTarget(problem: Problem, result: ResultAtAlpha): Telling<ResultAtAlpha> {
  const { input, noted, searches, wording, words } = problem;
  return {
    ...{ input, result, noted, warnings: [] },
    account() {
      const [label, text] = words.alpha(result.alpha);
      return {
        facts: [
          ["Least alpha", text],
          ...words.facts(result).filter((fact) => fact[0] !== label),
          words.ties(result, searches.tiesAt?.(result.alpha)),
        ],
      };
    },
    svg: (plots, look) => plots.plotSweep(searches.sweep({}), { ...wording, ...look }),
  };
}

function tellRange(problem: Problem, result: SweepResult): Telling<SweepResult> {
  const { input, noted, searches, wording, words } = problem;
  const { optima, complete = true } = result;
  const last = optima[optima.length - 1];
  const tooWide = optima.find(({ alpha }) => alpha > 0 && alpha >= searches.size.diameter);
  const stopped = `The sweep ended early, at alpha ${words.length(last.alpha)}, so any later steps are missing.`;
  return {
    ...{ input, result, noted },
    warnings: [
      complete ? undefined : `${stopped} ${words.stopped(last) ?? ""}`.trim(),
      optimumWarning(problem) ?? (tooWide && words.tooWide(tooWide.alpha, searches.size)),
    ],
    account: () => rangeAccount(problem, optima),
    svg: (plots, look) => plots.plotSweep(result, { ...wording, ...look }),
  };
}

function rangeAccount(
  { input, searches: { tiesAt }, words }: Problem,
  optima: readonly ResultAtAlpha[],
): Pick<Account, "table" | "facts"> {
  const rows = optima.map(({ alpha, score, bound = score, leader, replyProven }) => [
    String(alpha),
    figureIn(words.score(score)),
    ...(tiesAt ? [countTies(tiesAt(alpha))] : []),
    words.point(leader) + (bound < score || replyProven === false ? " (best so far)" : ""),
  ]);
  const unit = input.units?.length ? `in ${input.units.length}; ` : "";
  return {
    table: {
      header: ["alpha", "score", ...(tiesAt ? ["ties"] : []), "best site"],
      count: rows.length,
      row: (index) => rows[index],
    },
    facts: [
      words.scoreKey,
      ["Alpha", `${unit}users are undecided while their two distances differ by at most this`],
      [
        "Ties",
        tiesAt
          ? "where several sites are equally good, the table names just one of them"
          : "not looked for: other sites may be as good, so the site can jump while the score stays",
      ],
    ],
  };
}

function countTies(tied?: TiedSites): string {
  const { nodeCount = 0, segments = [] } = tied ?? {};
  if (nodeCount > 1) return `${nodeCount} nodes`;
  return segments.some(({ start, end }) => start < end) ? "a stretch" : "none";
}
