import type { Answer, Fact, TiedNodes, TiedSites } from "@tree/plot";
import { Option, type Command } from "commander";
import { factsOf, printResult, writeSiteFiles } from "../deliver.js";
import {
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  networkCommand,
  type Flags,
} from "../options.js";
import { loadProblem, type Problem } from "../problem.js";
import { blockingWarning, optimumWarning } from "../remarks.js";
import { labelled } from "../text-layout.js";

type OptimalSites = NonNullable<Answer["optimal"]>;

const MOST_LISTED = 10;

export function solveCommand(program: Command): void {
  const command = networkCommand(program, "solve", "find the best site, and the rival's best reply")
    .option("--all", "list every site that is as good as the best (trees only)")
    .addOption(
      new Option("--discrete", "both sides build on nodes, not inside edges").conflicts("all"),
    )
    .option("--candidates <file>", "you build only here: ids, one a line, or points on a map");
  addModelOptions(command);
  addOutputOptions(command);
  addInputOptions(command).action(async (file: string, flags: Flags & { all?: boolean }) => {
    const { all = false, json } = flags;
    const problem = await loadProblem(file, flags);
    const { result, ties } = problem.searches.solve({ all, ties: !json });
    await writeSiteFiles(problem, flags, result);
    const warning = optimumWarning(problem);
    const lines = (): string[] =>
      labelled([
        ...factsOf(problem, result),
        // Where the warning says that all sites tie, "not looked for" would only confuse.
        ...(ties || warning === undefined ? [tiesFact(problem, result, ties)] : []),
        ...(result.optimal ? listOptima(problem, result.optimal) : []),
      ]);
    await printResult(flags, result, lines, [
      problem.words.stopped(result),
      warning ?? blockingWarning(problem, result),
    ]);
  });
}

function tiesFact({ words, rules }: Problem, result: Answer, ties?: TiedSites | TiedNodes): Fact {
  const [label, text] = words.ties(result, ties);
  const canList = ties && "segments" in ties && !result.optimal && !rules.discrete;
  return [label, canList && ties.nodes.length > 1 ? `${text} (see --all)` : text];
}

function listOptima({ graph: { ids }, words }: Problem, { nodes, segments }: OptimalSites): Fact[] {
  const isOptimal = new Uint8Array(ids.count);
  for (const id of nodes) isOptimal[ids.indexOf(id)] = 1;
  const stretches: string[] = [];
  let partial = 0;
  for (const segment of segments) {
    if (isOptimal[ids.indexOf(segment.from)] && isOptimal[ids.indexOf(segment.to)]) continue;
    if (++partial <= MOST_LISTED) stretches.push(words.stretch(segment));
  }
  const andMore = (count: number): string[] =>
    count > MOST_LISTED ? [`and ${count - MOST_LISTED} more (--json lists all)`] : [];
  const names = nodes.slice(0, MOST_LISTED).map(words.node).concat(andMore(nodes.length));
  const lines = [
    nodes.length > 0 ? [`at ${names.join(", ")}`] : [],
    partial < segments.length ? ["on the edges between those"] : [],
    stretches,
    andMore(partial),
  ].flat();
  return lines.map((text, index) => [index === 0 ? "All optima" : "", text]);
}
