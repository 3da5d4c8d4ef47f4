import { oracle } from "#oracle";
import { expect, test } from "vitest";
import { shortestPaths } from "../src/all-pairs.ts";
import { generateStreets } from "../src/streets.ts";

test("the baseline's distances on generated streets are the oracle's", () => {
  const streets = generateStreets(100, 1);
  const nodes = Array.from({ length: 100 }, (_, id) => ({ id }));
  const edges = streets.from.map((from, e) => ({
    from,
    to: streets.to[e],
    length: streets.length[e],
  }));
  const { distance } = oracle({ network: { nodes, edges } });
  const distancesFrom = shortestPaths(streets);
  for (const { id: node } of nodes) {
    expect([...distancesFrom(node)]).toEqual(
      nodes.map(({ id }) => distance({ node }, { node: id })),
    );
  }
});
