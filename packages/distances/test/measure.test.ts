import { measureDistances, nearestSites, networkFromEdges } from "@tree/distances";
import { treeFromEdges } from "@tree/graph";
import { expect, test } from "vitest";
import { list, randomFrom, randomNetwork, waysTo } from "./support.ts";

const idsIn = (ids) => list(ids.count, (node) => ids.idOf(node));

test("the table and the nearest sites are those of Bellman and Ford", () => {
  const random = randomFrom(19);
  for (let run = 0; run < 60; run++) {
    const count = 1 + random(60);
    const { nodes, edges } = randomNetwork(random, count, run % 3 > 0);
    for (const node of nodes) node.demand = random(3);
    const network = networkFromEdges({ nodes, edges });
    const some = () => [...new Set(list(1 + random(count), () => random(count)))];
    const [users, sites, reach] = [some(), some(), random(2) ? random(9) : undefined];
    const columns = sites.map((site) => waysTo(count, edges, [site]));
    const table = measureDistances(network, { users, sites: [...sites, sites[0]], reach });
    expect([idsIn(table.ids), idsIn(table.siteIds)].join(";")).toBe([users, sites].join(";"));
    expect(table.distances.join()).toBe(
      users
        .map((user) => columns.map((ways) => (ways[user] > reach ? Infinity : ways[user])))
        .join(),
    );
    expect(Array.from(table.demand)).toEqual(users.map((user) => nodes[user].demand));
    expect(Array.from(nearestSites(network, sites).distance)).toEqual(waysTo(count, edges, sites));
  }
});

const path = {
  nodes: [
    { id: "a", demand: 2 },
    { id: "b", demand: 0 },
    { id: "c", demand: 5 },
  ],
  edges: [
    { from: "a", to: "b", length: 0.1 },
    { from: "b", to: "c", length: 0.2 },
  ],
};

test.each([networkFromEdges, treeFromEdges])(
  "by default the users are the nodes with demand",
  (build) => {
    const { ids, demand, distances } = measureDistances(build(path), { sites: ["c"] });
    expect([idsIn(ids), [...demand], [...distances]]).toEqual([
      ["a", "c"],
      [2, 5],
      [0.3, 0],
    ]);
  },
);

test.each([
  [undefined, /`sites` lists no node/],
  [{ sites: "a" }, /`sites` lists no node/],
  [{ sites: ["a"], users: [] }, /`users` lists no node/],
  [{ sites: ["x"] }, /no node "x"/],
  [{ sites: ["a"], reach: -1 }, /`reach` is -1/],
])("%j is refused", (options, message) => {
  expect(() => measureDistances(networkFromEdges(path), options)).toThrow(message);
});
