import type { Command } from "commander";
import { factsOf, printResult, writeSiteFiles } from "../deliver.js";
import {
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  networkCommand,
  type Flags,
} from "../options.js";
import { parsePoint } from "../parse-point.js";
import { loadProblem } from "../problem.js";
import { emptyContestWarning } from "../remarks.js";
import { labelled } from "../text-layout.js";

interface ScoreFlags extends Flags {
  readonly leader: string[];
  readonly follower?: string[];
}

export function scoreCommand(program: Command): void {
  const command = networkCommand(program, "score", "judge a site that you name, or a duel of two")
    .usage("<file> --leader <point> [options]")
    .requiredOption(
      "--leader <point...>",
      "your site: a node's id or name, or FROM TO OFFSET for a point on an edge",
    )
    .option("--follower <point...>", "the rival's site (default: its best reply)");
  addModelOptions(command);
  addOutputOptions(command);
  addInputOptions(command).action(async (file: string, flags: ScoreFlags) => {
    const problem = await loadProblem(file, flags, { best: false });
    const { searches } = problem;
    const leader = parsePoint(problem, "--leader", flags.leader);
    const follower = flags.follower && parsePoint(problem, "--follower", flags.follower);
    const result = follower ? searches.assessDuel(leader, follower) : searches.assessSite(leader);
    await writeSiteFiles(problem, flags, result);
    await printResult(flags, result, () => labelled(factsOf(problem, result)), [
      result.optimum?.complete === false ? problem.words.warnings.stoppedComparison : undefined,
      emptyContestWarning(problem),
    ]);
  });
}
