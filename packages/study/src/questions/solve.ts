import { spellOut } from "@tree/graph";
import type { Fact } from "@tree/plot/words";
import type { FindingOf, SiteResult } from "../finding.js";
import { poseProblem, type Problem } from "./problem.js";
import type { Question } from "./question.js";
import { tellSites } from "./site-answer.js";
import { blockingWarning, optimumWarning } from "./warnings.js";

const MOST_LISTED = 10;

export const solve: Question<FindingOf<"solve">, Problem> = {
  name: "solve",
  pose: poseProblem,

  search: ({ searches }, { all = false, ties = true }, watch) =>
    searches.solve({ all, ties }, watch),

  tell(problem, finding) {
    const { result, ties } = finding;
    const warning = optimumWarning(problem);
    const warnings = [problem.words.stopped(result), warning ?? blockingWarning(problem, result)];
    return tellSites(problem, result, warnings, () => [
      // Where the warning says that all sites tie, "not looked for" would only confuse.
      ...(ties || warning === undefined ? [tiesFact(problem, finding)] : []),
      ...(result.optimal ? listOptima(problem, result.optimal) : []),
    ]);
  },
};

function tiesFact({ input, words, rules }: Problem, { result, ties }: FindingOf<"solve">): Fact {
  const [label, text] = words.ties(result, ties);
  const canList = ties && "segments" in ties && !result.optimal && !rules.discrete;
  const all = spellOut([{ option: "all" }], input.spellRemedy);
  return [label, canList && ties.nodes.length > 1 ? `${text} (see ${all})` : text];
}

function listOptima(
  { input, words }: Problem,
  { nodes, segments }: NonNullable<SiteResult["optimal"]>,
): Fact[] {
  const { ids } = input.graph;
  const isOptimal = new Uint8Array(ids.count);
  for (const id of nodes) isOptimal[ids.indexOf(id)] = 1;
  const stretches: string[] = [];
  let partial = 0;
  for (const segment of segments) {
    if (isOptimal[ids.indexOf(segment.from)] && isOptimal[ids.indexOf(segment.to)]) continue;
    if (++partial <= MOST_LISTED) stretches.push(words.stretch(segment));
  }
  const andMore = (count: number): string[] =>
    count > MOST_LISTED ? [`and ${count - MOST_LISTED} more (the JSON lists all)`] : [];
  const names = nodes.slice(0, MOST_LISTED).map(words.node).concat(andMore(nodes.length));
  const lines = [
    nodes.length > 0 ? [`at ${names.join(", ")}`] : [],
    partial < segments.length ? ["on the edges between those"] : [],
    stretches,
    andMore(partial),
  ].flat();
  return lines.map((text, index) => [index === 0 ? "All optima" : "", text]);
}
