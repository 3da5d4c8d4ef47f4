import type { Command } from "commander";
import { printResult, writePlot } from "../deliver.js";
import {
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  count,
  networkCommand,
  type Flags,
} from "../options.js";
import { loadProblem } from "../problem.js";
import { emptyContestWarning } from "../remarks.js";
import { labelled, tabulate } from "../text-layout.js";

export function rankCommand(program: Command): void {
  const command = networkCommand(program, "rank", "list the nodes by score, best first")
    .option("--top <count>", "list only this many, which is faster", count)
    .option("--candidates <file>", "list only these: ids, one a line, or points on a map");
  addModelOptions(command);
  addOutputOptions(command, { sites: false });
  addInputOptions(command).action(async (file: string, flags: Flags & { top?: number }) => {
    const problem = await loadProblem(file, flags);
    const { graph, rules, searches, words } = problem;
    const { top } = flags;
    const isDrawn = flags.plot !== undefined;
    // One node more shows whether the list ends in the middle of a tie.
    const ranking = searches.rank({ top: top && !isDrawn ? top + 1 : top, more: isDrawn });
    await writePlot(problem, flags, ({ plotRanking }, options) =>
      plotRanking(graph, ranking, { ...options, ...rules }),
    );

    const sites = top ? ranking.sites.slice(0, top) : ranking.sites;
    const isTieCut = ranking.sites.at(sites.length)?.score === sites[sites.length - 1].score;
    function* lines(): Generator<string> {
      const header = ["score", "node"];
      yield* tabulate(header, sites, ({ node, score }) => [String(score), words.node(node)]);
      yield "";
      yield* labelled([words.scoreKey, words.alpha(rules.alpha)]);
      if (isTieCut) yield* labelled([["Ties", "more nodes have the last score: raise --top"]]);
    }
    const stopped =
      ranking.bound === undefined ? undefined : words.warnings.stoppedRanking(ranking.bound);
    await printResult(flags, { ...ranking, sites }, lines, [stopped, emptyContestWarning(problem)]);
  });
}
