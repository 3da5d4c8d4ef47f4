import { leastAlpha, sweep } from "@tree/solver";
import { Option, type Command } from "commander";
import { printResult, writePlot } from "../deliver.js";
import {
  describeOutcome,
  describePoint,
  flatWarning,
  labelled,
  tabulate,
  titleOf,
} from "../describe.js";
import { loadProblem } from "../load.js";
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

interface SweepFlags extends Flags {
  readonly minAlpha?: number;
  readonly maxAlpha?: number;
  readonly steps?: number;
  readonly target?: number;
}

export function sweepCommand(program: Command): void {
  const command = networkCommand(program, "sweep", "show the optimum as the tolerance alpha grows")
    .option("--min-alpha <distance>", "the least alpha (default: 0)", amount)
    .option("--max-alpha <distance>", "the greatest alpha (default: half the diameter)", amount)
    .option("--steps <count>", "the number of steps (default: about 20 round ones)", count)
    .addOption(
      new Option("--target <score>", "find the least alpha at which the optimum is at most this")
        .argParser(anyNumber)
        .conflicts(["minAlpha", "maxAlpha", "steps"]),
    );
  addModelOptions(command, { alpha: false });
  addOutputOptions(command, { sites: false });
  addInputOptions(command).action(async (file: string, flags: SweepFlags) => {
    const problem = await loadProblem(file, flags);
    const { tree, model } = problem;
    const { minAlpha, maxAlpha, steps, target } = flags;
    const title = titleOf(problem);
    if (target !== undefined) {
      const result = leastAlpha(tree, { ...model, target });
      await writePlot(flags, ({ plotSweep }) => plotSweep(sweep(tree, model), { title }));
      printResult(flags, result, () =>
        labelled([["Least alpha", String(result.alpha)]]).concat(describeOutcome(problem, result)),
      );
      return;
    }

    const result = sweep(tree, { ...model, minAlpha, maxAlpha, steps });
    await writePlot(flags, ({ plotSweep }) => plotSweep(result, { title }));
    const rows = result.optima.map(({ alpha, score, leader }) => [
      String(alpha),
      String(score),
      describePoint(leader),
    ]);
    printResult(
      flags,
      result,
      () => tabulate([["alpha", "score", "best site"]].concat(rows)),
      flatWarning(problem),
    );
  });
}
