import { coordinatesOf, type Point, type Tree } from "@tree/graph";
import type { OptimalSet } from "@tree/solver";
import { createContest, isFlat, type Outcome } from "@tree/voting";
import type { Problem } from "./load.js";

const MEANINGS = new Map([
  ["simpson", "the demand that prefers the rival"],
  ["security", "the rival's demand less yours"],
  ["stackelberg", "the rival's market, with its share of the undecided"],
  ["nash", "what the rival wins by not sharing your site"],
]);
const MOST_LISTED = 10;

export function describePoint(point: Point): string {
  return "node" in point
    ? `at ${point.node}`
    : `between ${point.from} and ${point.to}, ${point.offset} from ${point.from}`;
}

/** Labelled lines, with the texts under one another. */
export function labelled(rows: readonly (readonly [string, string])[]): string[] {
  return rows.map(([label, text]) => `${(label && `${label}:`).padEnd(15)}${text}`);
}

/** Columns, each as wide as its longest cell. */
export function tabulate(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) => (column === row.length - 1 ? cell : cell.padStart(widths[column])))
      .join("  "),
  );
}

export function titleOf({ model }: Problem, score?: number): string {
  const rules = `${model.gain.name}${model.apart ? ", apart" : ""}`;
  return score === undefined ? `Gain: ${rules}` : `Score ${score} (${rules})`;
}

export function describeOutcome(
  problem: Problem,
  outcome: Outcome,
  [site, rival] = ["Best site", "Rival's reply"],
): string[] {
  const { tree, geometry, model } = problem;
  const { score, leader, follower } = outcome;
  const where = (point: Point): string => {
    // Generated ids say nothing of where a site is.
    if (!geometry || problem.format !== "geojson") return describePoint(point);
    const [x, y] = coordinatesOf(tree, geometry, point).map((value) =>
      Number(value.toPrecision(9)),
    );
    return `${describePoint(point)} (x ${x}, y ${y})`;
  };
  const meaning = MEANINGS.get(model.gain.name) ?? "what the rival gains";
  const reply =
    follower === null ? "stays out" : follower === leader ? "shares the site" : where(follower);
  return labelled([
    [site, where(leader)],
    ["Score", `${score} (${model.gain.name}: ${meaning}; lower is safer)`],
    [rival, reply],
    ["Demand", describeDemand(tree, outcome)],
  ]);
}

function describeDemand({ demand: weights }: Tree, { demand }: Outcome): string {
  const share = (value: number, total: number): string =>
    total === 0
      ? String(value)
      : `${value} (${Number(((100 * value) / weights.unit.fromUnits(total)).toFixed(1))}%)`;
  const { leader, follower } = weights;
  return `${share(demand.leader, leader.total)} yours, ${share(demand.follower, follower.total)} the rival's, ${share(demand.undecided, follower.total)} undecided`;
}

export function describeOptimalSet({ nodes, segments }: OptimalSet): string[] {
  const isOptimal = new Set(nodes);
  const partial = segments.filter(({ from, to }) => !isOptimal.has(from) || !isOptimal.has(to));
  const andMore = ({ length }: readonly unknown[]): string[] =>
    length > MOST_LISTED ? [`and ${length - MOST_LISTED} more (--json lists all)`] : [];
  const lines = [
    nodes.length > 0 ? [`at ${nodes.slice(0, MOST_LISTED).concat(andMore(nodes)).join(", ")}`] : [],
    partial.length < segments.length ? ["on the edges between those"] : [],
    partial
      .slice(0, MOST_LISTED)
      .map(({ from, to, start, end }) =>
        start === end
          ? describePoint({ from, to, offset: start })
          : `between ${from} and ${to}, ${start} to ${end} from ${from}`,
      ),
    andMore(partial),
  ].flat();
  return labelled(lines.map((text, index) => [index === 0 ? "All optima" : "", text]));
}

/** A warning where the optimal score says nothing of the network. */
export function flatWarning({ tree, model }: Problem): string[] {
  const contest = createContest(tree, model);
  if (contest.weights.follower.total === 0)
    return ["There is no demand at all, so every site has the same score."];
  if (!isFlat(contest)) return [];
  const remedy = model.apart
    ? ""
    : " Add --apart, which keeps the rival off your site, for a score that tells networks apart.";
  return [
    `This score is flat by definition: the optimum is ${contest.floor} for every alpha, and the weighted median always has it.${remedy}`,
  ];
}
