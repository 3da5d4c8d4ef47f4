import type { Point } from "@tree/graph";
import type { FollowerStep, LeaderStep, Step, Terminal } from "@tree/solver";
import type { Outcome } from "@tree/voting";

type Fact = readonly [label: string, text: string];

const ENTRIES_SHOWN = 6;

const figure = (value: number): string => String(Number(value.toPrecision(12)));

function where(point: Point): string {
  return "node" in point
    ? `at ${point.node}`
    : `${point.offset} from ${point.from} toward ${point.to}`;
}

/** @param optimum - The optimal score, if the site is the user's own. */
export function describeOutcome(
  { score, leader, follower, demand }: Outcome,
  optimum: number | undefined,
  flat: boolean,
): Fact[] {
  const comparison =
    optimum === undefined
      ? ""
      : score === optimum
        ? ", which is optimal"
        : `, where the optimum is ${optimum}`;
  const facts: Fact[] = [
    [optimum === undefined ? "Best site" : "Your site", where(leader)],
    ["Score", `${score}${comparison}`],
    ["Best reply", follower === null ? "the follower stays out" : where(follower)],
    [
      "Demand",
      `${demand.leader} for the leader, ${demand.follower} for the follower, ${demand.undecided} undecided`,
    ],
  ];
  if (flat)
    facts.push([
      "Flat",
      "The optimal score is the same for every α, by definition. Tick “apart” to make it tell.",
    ]);
  return facts;
}

export function describeStep(
  steps: readonly Step[],
  index: number,
  placeCount: number,
  alpha: number,
): Fact[] {
  const step = steps[index];
  const isLast = index === steps.length - 1;
  const openBefore = index === 0 ? placeCount : steps[index - 1].openNodes.length;
  const words =
    step.kind === "halveFollower" ? followerWords(step, alpha) : leaderWords(step, openBefore);
  return [
    [
      `Step ${index + 1} of ${steps.length}`,
      isLast ? `${words} The best point so far is optimal.` : words,
    ],
    ["Best so far", `${where(step.incumbent.point)}, with the score ${step.incumbent.score}`],
    ["Top list", listWords(step.top)],
    ["Bottom list", listWords(step.bottom)],
  ];
}

function leaderWords({ kind, evaluated, openNodes }: LeaderStep, openBefore: number): string {
  if (kind === "median")
    return "With one weight per node, and α = 0 or a flat gain, the weighted median needs no search.";
  if (kind === "lastStep") {
    return `One edge is left. Only its points exactly α from a subtree below can be better, and there are ${evaluated.length}.`;
  }
  const [median, fork] = evaluated.map(where);
  const atFork = fork
    ? ` Its witness lies toward both terminals, so their fork ${fork} is evaluated too.`
    : "";
  const result =
    openNodes.length === openBefore
      ? "The follower can do no better there than anywhere else."
      : `No point off the witness's side is better, so of ${openBefore} open nodes ${openNodes.length} remain.`;
  return `Halve the leader tree: evaluate its median, ${median}.${atFork} ${result}`;
}

function followerWords({ terminal, discarded, distance }: FollowerStep, alpha: number): string {
  const radius = figure(alpha - distance);
  const reason = {
    unreachable: `The entries within ${distance} of the terminal are within α of every open point. No follower would go there, so they are dropped.`,
    near: `Its median distance is ${distance}. No branch out of the sphere of radius ${radius} around the terminal holds a better point, and inside it the near entries are within α. Discard near: they become one.`,
    far: `Its median distance is ${distance}. The best branch out of the sphere of radius ${radius} around the terminal holds a witness, so any better point lies out there, where all far entries are beyond α. Discard far: they become one.`,
  }[discarded];
  return `Halve the ${terminal} list. ${reason}`;
}

function listWords(terminal: Terminal | null): string {
  if (!terminal) return "there is no such terminal";
  const entries = terminal.followers.toSorted((a, b) => a.distance - b.distance);
  const shown = entries
    .slice(0, ENTRIES_SHOWN)
    .map(({ distance, weight }) => `${weight} at ${distance === Infinity ? "∞" : distance}`);
  if (entries.length > ENTRIES_SHOWN) shown.push(`and ${entries.length - ENTRIES_SHOWN} more`);
  return `behind ${terminal.node}, ${entries.length > 0 ? `as weight at distance: ${shown.join("; ")}` : "empty"}`;
}
