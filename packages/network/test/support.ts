import { networkFromEdges } from "@tree/network";
import { expect } from "vitest";
import { prepare as prepareTree } from "../../../tests/outcomes.ts";

/** A problem as the arguments of the library's functions. */
export function prepare({ network, gain, alpha, yours, theirs, reply }, more = {}) {
  const [, rules] = prepareTree({ tree: { nodes: [{ id: "a" }], edges: [] }, gain, alpha });
  return [networkFromEdges(network), { ...rules, yours, theirs, reply, ...more }];
}

/** Checks that the two printed sites really have the printed score and parties. */
export function expectTrueOutcome(truth, { score, leader, follower, demand }) {
  expect(truth.duel(leader, follower)).toBe(score);
  expect(truth.demand(leader, follower)).toEqual(demand);
}

/** Edges from text such as "a b 4, b c 3". */
export const edgesOf = (text) =>
  text.split(", ").map((edge) => {
    const [from, to, length] = edge.split(" ");
    return { from, to, length: Number(length) };
  });

/** A square grid with a fifth of its cross streets missing, and uneven lengths and demands. */
export function grid(side) {
  const nodes = Array.from({ length: side * side }, (_, i) => ({
    id: `${i}`,
    demand: (i * i) % 7,
  }));
  const edges = nodes.flatMap((_, i) =>
    [i % side < side - 1 && i + 1, i + side < nodes.length && (i * i) % 23 > 4 && i + side]
      .filter(Boolean)
      .map((next) => ({ from: `${i}`, to: `${next}`, length: 5 + ((i * next) % 11) })),
  );
  return { nodes, edges };
}
