import { readdirSync, readFileSync } from "node:fs";
import { treeFromNetwork } from "@tree/graph";
import { networkFromEdges } from "@tree/network";
import { wordsFor } from "@tree/plot/words";
import { expect, test } from "vitest";

// Invented streets. From n3 a nameless path leads to n4, and on to Far Road at n5.
const edges = [
  ["n1", "n2", 1, "High Street"],
  ["n2", "n3", 1, "Mill Lane"],
  ["n3", "n4", 5, ""],
  ["n4", "n7", 1, ""],
  ["n7", "n5", 1, ""],
  ["n5", "n6", 1, "Far Road"],
];
const network = networkFromEdges({
  edges: edges.map(([from, to, length]) => ({ from, to, length })),
});
const reading = {
  network,
  fromMap: true,
  edgeNames: edges.map((edge) => edge[3]),
  units: { length: "min" },
  labels: ["Depot"],
  geometry: {
    x: Array.from({ length: 7 }, (_, node) => -8.6123456789 + node / 100),
    y: Array(7).fill(41.1234567),
    geographic: true,
  },
};
const outcome = { score: 3, demand: { leader: 4, follower: 3, undecided: 0 } };

test.each([network, treeFromNetwork(network)])("a site is told by its streets", (graph) => {
  const { point } = wordsFor(graph, reading);
  expect(["n1", "n2", "n3", "n4"].map((node) => point({ node }))).toEqual([
    "at Depot (n1), on High Street",
    "at the corner of High Street and Mill Lane (n2)",
    "on Mill Lane (n3)",
    "near Far Road (n4)",
  ]);
  expect(point({ from: "n3", to: "n2", offset: 1 / 3 })).toBe(
    "on Mill Lane, between n3 and n2, about 0.33 min from n3",
  );
});

test("coordinates have the digits that the map needs", () => {
  const answer = { ...outcome, leader: { node: "n3" }, follower: null };
  expect(wordsFor(network, reading).facts(answer)[0][1]).toBe(
    "on Mill Lane (n3; lon -8.59235, lat 41.12346)",
  );
  const over = (extent) => {
    const x = reading.geometry.x.map((_, node) => 5000.123456 + (extent * node) / 6);
    return wordsFor(network, { geometry: { x, y: x } }).place({ node: "n1" }).coordinates;
  };
  expect([over(9000), over(9)]).toEqual(["x 5000, y 5000", "x 5000.123, y 5000.123"]);
});

test("a headline never gives a made-up id alone", () => {
  const words = wordsFor(network, { ...reading, edgeNames: undefined });
  expect(words.headline({ ...outcome, leader: { node: "n2" }, follower: null })).toMatch(
    /^Your site: n2 \(lon -8.60235, lat 41.12346\)\./,
  );
});

test("a reply that is not proven promises nothing", () => {
  const words = wordsFor(network, { gain: "simpson", best: true });
  const sites = { leader: { node: "n2" }, follower: { node: "n3" } };
  const answer = { ...outcome, ...sites, bound: 3, replyProven: false };
  expect(words.headline(answer)).toBe(
    "Best so far: n2. The best reply found so far wins 3 of 7, and there may be a better one.",
  );
  expect(words.stopped(answer)).toMatch(/before even the rival's best reply.*no guarantee/);
  const optimum = { score: 3, gap: 0, nearest: sites.leader, distance: 0 };
  expect(
    Object.fromEntries(words.facts({ ...answer, optimum, condorcet: true, votesProven: false })),
  ).toMatchObject({
    Score: expect.stringMatching(/^not proven, but at least 3/),
    Condorcet: expect.stringMatching(/^not proven/),
  });
});

test("moves that were not all tried prove no equilibrium", () => {
  const [leader, follower] = [{ node: "n2" }, { node: "n3" }];
  const moves = { leader: { gain: 0, to: leader }, follower: { gain: 0, to: follower } };
  const duel = { ...outcome, leader, follower, moves, nashEquilibrium: true, movesProven: false };
  expect(wordsFor(network).facts(duel).slice(-3).join()).not.toMatch(/yes|none wins/);
});

test("a Simpson site that wins nobody from a rival points to plan", () => {
  const { onlyBlocks } = wordsFor(network, { gain: "simpson" }).warnings;
  expect(onlyBlocks({ ...outcome, theirs: ["n1"] }, outcome.demand).at(-1)).toMatch(/use plan/);
  expect(onlyBlocks(outcome, { leader: 7, follower: 0, undecided: 0 })).toBeUndefined();
});

test("the words load no drawing code and no search", () => {
  const folder = new URL("../src/words/", import.meta.url);
  const loaded = readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => {
      const file = new URL(name, folder);
      const imports = readFileSync(file, "utf8").matchAll(/^(?:im|ex)port \{[^}]*\} from "(.*)"/gm);
      return [...imports].map(([, path]) => (path[0] === "." ? new URL(path, file).href : path));
    });
  const outside = new Set(loaded.filter((path) => !path.startsWith(folder.href)));
  expect([...outside].sort()).toEqual(["@tree/graph", "@tree/voting"]);
});
