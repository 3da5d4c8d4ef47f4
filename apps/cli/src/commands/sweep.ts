import type { TiedSites } from "@tree/plot";
import { Option, type Command } from "commander";
import { factsOf, printResult, writePlot } from "../deliver.js";
import {
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  amount,
  anyNumber,
  count,
  networkCommand,
  type Flags,
} from "../options.js";
import { loadProblem, type Problem } from "../problem.js";
import { optimumWarning } from "../remarks.js";
import type { AlphaRange, AnswerAtAlpha } from "../searches/searches.js";
import { labelled, tabulate } from "../text-layout.js";

interface SweepFlags extends Flags, AlphaRange {
  readonly target?: number;
}

export function sweepCommand(program: Command): void {
  const command = networkCommand(
    program,
    "sweep",
    "show how the best site and score change as alpha grows",
  )
    .option("--min-alpha <distance>", "the least alpha (default: 0)", amount)
    .option(
      "--max-alpha <distance>",
      "the greatest alpha (default: half the greatest distance between two nodes)",
      amount,
    )
    .option("--steps <count>", "the number of steps (default: about 20 round ones)", count)
    .addOption(
      new Option(
        "--target <score>",
        "find the least alpha at which the best score is at most this (trees only)",
      )
        .argParser(anyNumber)
        .conflicts(["minAlpha", "maxAlpha", "steps"]),
    );
  addModelOptions(command, { alpha: false });
  addOutputOptions(command, { sites: false });
  addInputOptions(command).action(async (file: string, flags: SweepFlags) => {
    const problem = await loadProblem(file, flags);
    const { target } = flags;
    await (target === undefined ? showRange(problem, flags) : showTarget(problem, flags, target));
  });
}

async function showTarget(problem: Problem, flags: SweepFlags, target: number): Promise<void> {
  const { searches, words } = problem;
  const result = searches.leastAlpha(target);
  await writePlot(problem, flags, ({ plotSweep }, options) =>
    plotSweep(searches.sweep({}), options),
  );
  await printResult(flags, result, () => {
    const [label, text] = words.alpha(result.alpha);
    return labelled([
      ["Least alpha", text],
      ...factsOf(problem, result).filter((fact) => fact[0] !== label),
      words.ties(result, searches.tiesAt?.(result.alpha)),
    ]);
  });
}

async function showRange(problem: Problem, flags: SweepFlags): Promise<void> {
  const { searches, words } = problem;
  const { minAlpha, maxAlpha, steps } = flags;
  const result = searches.sweep({ minAlpha, maxAlpha, steps });
  await writePlot(problem, flags, ({ plotSweep }, options) => plotSweep(result, options));

  const { optima, complete = true } = result;
  const last = optima[optima.length - 1];
  const size = searches.size();
  const tooWide = optima.find(({ alpha }) => alpha > 0 && alpha >= size.diameter);
  await printResult(flags, result, () => tableOf(problem, optima), [
    complete
      ? undefined
      : `The time ran out at alpha ${words.length(last.alpha)}, so any later steps are missing. ${words.stopped(last) ?? ""}`.trim(),
    optimumWarning(problem) ?? (tooWide && words.tooWide(tooWide.alpha, size)),
  ]);
}

function* tableOf(problem: Problem, optima: readonly AnswerAtAlpha[]): Generator<string> {
  const { searches, words, units } = problem;
  const { tiesAt } = searches;
  const ties = optima.map(({ alpha }) => (tiesAt ? [countTies(tiesAt(alpha))] : []));
  const header = ["alpha", "score", ...(tiesAt ? ["ties"] : []), "best site"];
  yield* tabulate(header, optima, ({ alpha, score, leader }, index) => [
    String(alpha),
    String(score),
    ...ties[index],
    words.point(leader),
  ]);
  yield "";
  const unit = units?.length ? `in ${units.length}; ` : "";
  yield* labelled([
    words.scoreKey,
    ["Alpha", `${unit}users are undecided while their two distances differ by at most this`],
    [
      "Ties",
      tiesAt
        ? "where several sites are equally good, the table names just one of them"
        : "not looked for: other sites may be as good, so the site can jump while the score stays",
    ],
  ]);
}

function countTies(tied?: TiedSites): string {
  const { nodeCount = 0, segments = [] } = tied ?? {};
  if (nodeCount > 1) return `${nodeCount} nodes`;
  return segments.some(({ start, end }) => start < end) ? "a stretch" : "none";
}
