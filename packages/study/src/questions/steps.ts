import type { Fact, Words } from "@tree/plot/words";
import type { FollowerStep, LeaderStep, Step, Terminal } from "@tree/solver";
import type { Telling } from "../telling/telling.js";
import type { Problem } from "./problem.js";

const PRIZES_SHOWN = 3;
const METHOD =
  "A better site can still be in the blue part, the leader tree. It ends at one or two terminals. All that lies behind a terminal is folded into a list of what a rival could win there. Each step halves the blue part or a list.";

/** The steps of the linear algorithm, for someone who has not read the report. */
export function tellSteps(problem: Problem): Telling<Step>[] {
  const { input, noted, rules, searches, wording, words } = problem;
  const { tree } = input;
  return searches.steps().map((result, index, steps) => ({
    ...{ input, result, noted, warnings: [] },
    account: () => describeStep(words, steps, index),
    map: { input, sites: rules, words: () => words },
    svg: tree && ((plots, look) => plots.plotStep(tree, result, { ...wording, ...look })),
  }));
}

function describeStep(
  words: Words,
  steps: readonly Step[],
  index: number,
): ReturnType<Telling<Step>["account"]> {
  const step = steps[index];
  const { point, score } = step.incumbent;
  const isLast = index === steps.length - 1;
  const action =
    step.kind === "halveFollower"
      ? listSentences(words, step)
      : leaderSentences(words, step, index > 0 ? steps[index - 1] : undefined);
  return {
    headline: `Step ${index + 1} of ${steps.length}`,
    remarks: index === 0 && !isLast ? [METHOD] : [],
    facts: [
      ["What happens", isLast ? `${action} So the best site so far is optimal.` : action],
      ["Best so far", `${words.point(point)}, with a score of ${words.score(score)}`],
      ...prizesBehind(words, "Top", step.top),
      ...prizesBehind(words, "Bottom", step.bottom),
    ],
  };
}

function leaderSentences(words: Words, step: LeaderStep, before?: Step): string {
  const { kind, evaluated, openNodes } = step;
  if (kind === "median")
    return "With α = 0 or a flat gain, no search is needed. No site is safer than the one with the least total distance to the users, the weighted median.";
  if (kind === "lastStep") {
    const tried = ["There is none", "The only such point is tried"].at(evaluated.length);
    return `One edge is left. A point on it can be better only if it is exactly α from a part that a rival could win. ${tried ?? `All ${evaluated.length} such points are tried`}.`;
  }
  const [middle, fork] = evaluated.map(words.point);
  const atFork = fork
    ? ` The rival's best reply lies toward both terminals, so the fork between them, ${fork}, is tried too.`
    : "";
  const left = ["Only an edge stays", "1 node stays"].at(openNodes.length);
  const result =
    openNodes.length === before?.openNodes.length
      ? "The rival does no better there than it would against any other site."
      : `A better site can only lie on the side of the rival's best reply, so the rest is cut off. ${left ?? `${openNodes.length} nodes stay`} in the blue part.`;
  return `The middle of what is left is tried, ${middle}.${atFork} ${result}`;
}

function listSentences(words: Words, step: FollowerStep): string {
  const { terminal, discarded, distance } = step;
  const end = step[terminal];
  const name = end ? words.node(end.node) : `the ${terminal} terminal`;
  const reach = words.length(distance);
  const reason = {
    unreachable: `The places up to ${reach} away are within α of every site that is left. A rival would win nobody there, so they are dropped.`,
    near: `A best site is so near to ${name} that the places up to ${reach} away are all within α of it. Their distances no longer matter, so they become one entry.`,
    far: `Any better site is so far from ${name} that the places from ${reach} away on are all beyond α. Only the one that wins most matters, so they become one entry.`,
  }[discarded];
  return `The list behind ${name} is shortened. ${reason}`;
}

function prizesBehind(words: Words, title: string, terminal: Terminal | null): Fact[] {
  if (!terminal) return [];
  const entries = terminal.followers.toSorted((a, b) => a.distance - b.distance);
  const prizes = entries.slice(0, PRIZES_SHOWN).map(({ distance, weight }) => {
    const where =
      distance === Infinity ? "beyond α from every site left" : `${words.length(distance)} away`;
    return `${words.demand(weight)} by standing ${where}`;
  });
  const more = entries.length - prizes.length;
  const rest = more > 0 ? ` The list has ${more} more.` : "";
  const prize = prizes.join(", or ") || "nothing that matters";
  return [[title, `Behind ${words.node(terminal.node)}, a rival can win ${prize}.${rest}`]];
}
