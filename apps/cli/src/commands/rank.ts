import { rank } from "@tree/solver";
import type { Command } from "commander";
import { printResult, writePlot } from "../deliver.js";
import { tabulate, titleOf } from "../describe.js";
import { loadProblem } from "../load.js";
import {
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  count,
  networkCommand,
  type Flags,
} from "../options.js";

export function rankCommand(program: Command): void {
  const command = networkCommand(program, "rank", "list the nodes by score, best first")
    .option("--top <count>", "list only this many", count)
    .option("--candidates <file>", "list only these nodes, one id a line");
  addModelOptions(command);
  addOutputOptions(command, { sites: false });
  addInputOptions(command).action(async (file: string, flags: Flags & { top?: number }) => {
    const problem = await loadProblem(file, flags);
    const { tree, geometry, model, candidates } = problem;
    // A picture colours all nodes, however few are listed.
    const ranking = rank(tree, {
      ...model,
      candidates,
      top: flags.plot === undefined ? flags.top : undefined,
    });
    await writePlot(flags, ({ plotRanking }) =>
      plotRanking(tree, ranking, { geometry, title: `${titleOf(problem)}; α = ${model.alpha}` }),
    );

    const sites = ranking.sites.slice(0, flags.top);
    printResult(flags, { sites }, () =>
      tabulate([["score", "node"]].concat(sites.map(({ node, score }) => [String(score), node]))),
    );
  });
}
