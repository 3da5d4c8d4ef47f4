import { solve, solveAll, solveAmong, solveDiscrete, type OptimalSet } from "@tree/solver";
import type { Outcome } from "@tree/voting";
import { Option, type Command } from "commander";
import { printResult, writeSiteFiles } from "../deliver.js";
import { describeOptimalSet, describeOutcome, flatWarning } from "../describe.js";
import { loadProblem, type Problem } from "../load.js";
import {
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  networkCommand,
  type Flags,
} from "../options.js";

interface SolveFlags extends Flags {
  readonly all?: boolean;
  readonly discrete?: boolean;
}

export function solveCommand(program: Command): void {
  const command = networkCommand(program, "solve", "find the best site, and the rival's best reply")
    .option("--all", "list every optimal site")
    .addOption(new Option("--discrete", "keep both sites on nodes").conflicts("all"))
    .option("--candidates <file>", "build only on these nodes, one id a line");
  addModelOptions(command);
  addOutputOptions(command);
  addInputOptions(command).action(async (file: string, flags: SolveFlags) => {
    const problem = await loadProblem(file, flags);
    const result = search(problem, flags);
    await writeSiteFiles(problem, flags, result);
    const words = (): string[] =>
      describeOutcome(problem, result).concat(
        result.optimal ? describeOptimalSet(result.optimal) : [],
      );
    printResult(flags, result, words, problem.candidates ? [] : flatWarning(problem));
  });
}

function search(
  { tree, model, candidates }: Problem,
  { all, discrete }: SolveFlags,
): Outcome & { optimal?: OptimalSet } {
  if (discrete) return solveDiscrete(tree, { ...model, candidates });
  if (!candidates) return all ? solveAll(tree, model) : solve(tree, model);
  const result = solveAmong(tree, { ...model, candidates });
  return all ? result : { ...result, optimal: undefined };
}
