import { forAll, inDecimals, networkProblems, oracle } from "#oracle";
import { roundingNotes, treeFromEdges } from "@tree/graph";
import {
  assessNetworkDuel,
  assessNetworkSite,
  assessPlan,
  networkFromEdges,
  networkParties,
  networkSize,
  networkUnits,
  planSites,
  rankNetwork,
  scoreNetworkSite,
  solveNetwork,
  sweepNetwork,
} from "@tree/network";
import { describe, expect, test } from "vitest";
import { edgesOf, prepare } from "./support.ts";

const CLOSED = 9999999999999;
const RING = "a b 0.4, b c 0.3, c d 0.2, d e 0.4, e a 0.3";
const nodes = Object.entries({ a: 5, b: 3, c: 4, d: 6, e: 2 }).map(([id, demand]) => ({
  id,
  demand,
}));
const ring = networkFromEdges({ nodes, edges: edgesOf(RING) });
const withEdges = (text, more = []) =>
  networkFromEdges({ nodes: [...nodes, ...more], edges: edgesOf(`${RING}, ${text}`) });
const empty = (...ids) => ids.map((id) => ({ id, demand: 0 }));
const notesOf = (network, options = {}) => roundingNotes(networkUnits(network, options), options);

describe.each([
  ["a closed road", withEdges(`a c ${CLOSED}`)],
  ["several", withEdges(`a c ${CLOSED}, b d 1e30, b e 1e308, a d 99999`)],
  ["one to nodes without users", withEdges(`a 0 ${CLOSED}, 0 1 0.1, 1 d 1e15`, empty("0", "1"))],
])("%s", (_, network) => {
  test("changes no score, and rounds nothing", () => {
    const scores = [0, 0.1].flatMap((alpha) =>
      [false, true].map((discrete) => solveNetwork(network, { alpha, discrete }).score),
    );
    expect(scores).toEqual([12, 8, 8, 8]);
    expect(rankNetwork(network, { top: 5 })).toEqual(rankNetwork(ring));
    expect(planSites(network, { sites: 2 }).score).toBe(planSites(ring, { sites: 2 }).score);
    const swept = (graph) =>
      sweepNetwork(graph, { maxAlpha: 0.4 }).optima.map(({ score }) => score);
    expect(swept(network)).toEqual(swept(ring));
    expect(notesOf(network, { alpha: 0.1 })).toEqual([]);
  });
});

test("closed roads and empty dead ends change no optimum of a random network", () => {
  forAll(networkProblems(), 100, (problem) => {
    const { network, ...rest } = inDecimals(problem, 10);
    const [first, last] = [network.nodes[0], network.nodes.at(-1)];
    const far = Object.fromEntries(Object.keys(first).map((key) => [key, key === "id" ? "!" : 0]));
    const edges = edgesOf(`${first.id} ${last.id} ${CLOSED}, ${last.id} ! ${CLOSED}`);
    const wider = { nodes: [...network.nodes, far], edges: [...network.edges, ...edges] };
    const [graph, options] = prepare({ ...rest, network: wider });
    const result = solveNetwork(graph, options);
    expect(result.score).toBe(oracle(problem).optimum());
    expect(networkParties(graph, result).demand).toEqual(result.demand);
  });
});

describe("a site inside a closed road", () => {
  const network = withEdges(`a c ${CLOSED}`);
  const spur = (end, length) => withEdges(`${end} x ${length}`, empty("x"));

  test.each([
    [{ from: "a", to: "c", offset: 0.1 }, spur("a", 0.1)],
    [{ from: "a", to: "c", offset: CLOSED - 0.125 }, spur("c", 0.125)],
    [{ from: "c", to: "a", offset: 70 }, spur("c", 70)],
  ])("at %j is as good as the end of a spur", (point, same) => {
    const model = { alpha: 0.2, yours: ["e"] };
    const facts = ({ score, optimum }) => [score, optimum.score, optimum.distance];
    const assessed = assessNetworkSite(network, { ...model, leader: point });
    expect(facts(assessed)).toEqual(
      facts(assessNetworkSite(same, { ...model, leader: { node: "x" } })),
    );
    expect(scoreNetworkSite(network, { ...model, leader: assessed.optimum.nearest }).score).toBe(
      assessed.optimum.score,
    );
    const duel = (graph, follower) => assessNetworkDuel(graph, { leader: { node: "d" }, follower });
    expect(duel(network, point).demand).toEqual(duel(same, { node: "x" }).demand);
  });

  test("is measured from its nearer end where it is the nearest optimum", () => {
    const path = networkFromEdges({ edges: edgesOf(`a b 1, b c 1, a c ${CLOSED}`) });
    const leader = { from: "c", to: "a", offset: 3 };
    expect(assessNetworkSite(path, { leader, alpha: 2.5 }).optimum).toMatchObject({
      score: 0,
      nearest: { from: "c", to: "a", offset: 0.5 },
    });
  });

  test("must be on it", () => {
    const leader = { from: "a", to: "c", offset: 2 * CLOSED };
    expect(() => scoreNetworkSite(network, { leader })).toThrow(`from 0 to ${CLOSED}`);
  });
});

describe("nodes behind a long edge", () => {
  const network = withEdges(`a x ${CLOSED}`, empty("x"));

  test("keep their true distances and scores", () => {
    const duel = { leader: { from: "a", to: "x", offset: 1 }, follower: null };
    expect(networkParties(network, duel).distanceToLeader(5)).toBeCloseTo(CLOSED - 1, 1);
    expect(networkSize(network).diameter).toBeCloseTo(CLOSED + 0.7, 1);
    expect(rankNetwork(network).sites.at(-1)).toEqual({ node: "x", score: 20 });
  });

  test("tie under an α that reaches them, also in a sweep", () => {
    expect(rankNetwork(network, { alpha: 2 * CLOSED }).sites.at(-1).score).toBe(0);
    const far = {
      theirs: ["a"],
      reply: false,
      gain: (_, leader) => -leader,
      maxAlpha: 2e4,
      steps: 1,
    };
    expect(sweepNetwork(network, far).optima.map(({ score }) => score)).toEqual([-13, 0]);
  });

  test("are users if a gain gives them weight", () => {
    const gain = { name: "all", evaluate: (follower) => follower, followerWeight: () => 1 };
    expect(notesOf(network, { gain })).toHaveLength(1);
  });

  test.each(["yours", "theirs", "candidates", "rivalCandidates"])("set the unit as %s", (list) => {
    expect(notesOf(network, { [list]: ["x"] })).toHaveLength(1);
  });
});

test("a far node keeps its pull under gravity, and its place among the runners-up", () => {
  const network = networkFromEdges({
    nodes: [{ id: "a", demand: 1 }, { id: "b", demand: 1 }, ...empty("farthest", "far")],
    edges: edgesOf("a b 1, a farthest 5000, b far 200"),
  });
  const gravity = { power: 1, minDistance: 1 };
  const { leader } = planSites(network, { sites: 3, rivalSites: 0, theirs: ["a"], gravity });
  expect(leader.map(({ node }) => node)).toEqual(["a", "b", "far"]);
  const { alternatives } = planSites(network, { goal: "distance", rivalSites: 0, alternatives: 3 });
  expect(alternatives.map(({ score }) => score)).toEqual([1, 401, 10001]);
});

describe("with directions", () => {
  const oneWay = (text) => edgesOf(text).map((edge) => ({ ...edge, oneWay: true }));
  const demandOf = (network) =>
    planSites(network, { sites: 0, rivalSites: 0, yours: ["c"], theirs: ["e"] }).demand;

  test.each([
    ["where all users reach each other", `${RING}, a c ${CLOSED}, a x ${CLOSED}`, 12],
    ["where they do not", `a b 0.4, b c 0.3, b e 0.4, d e 0.1, e x 0.1, a c ${CLOSED}`, 12],
  ])("a closed road sets no unit %s", (_, text, leader) => {
    const network = networkFromEdges({ nodes: [...nodes, ...empty("x")], edges: oneWay(text) });
    expect(demandOf(network)).toMatchObject({ leader, follower: 8 });
    expect(notesOf(network, { directions: true })).toEqual([]);
    const { allocation } = assessPlan(network, { leader: [{ node: "c" }], follower: [] });
    expect(allocation.distanceToLeader(0)).toBe(0.7);
  });

  test("a long edge that is the only way does", () => {
    const network = networkFromEdges({ edges: oneWay(`c b 0.4, b a 0.3, a c ${CLOSED}, d a 0.2`) });
    expect(notesOf(network, { directions: true })[0]).toMatch(/multiples of 10,.* 0\.4 into 0,/);
  });
});

describe("rounding that cannot be helped is told with its size", () => {
  const ofTree = (input, options) => {
    const { lengthUnit, demand } = treeFromEdges(input);
    return roundingNotes({ lengthUnit, demandUnit: demand.unit }, options);
  };

  test("for a bridge to a user", () => {
    const [note] = notesOf(withEdges(`a x ${CLOSED}`, [{ id: "x", demand: 1 }]));
    expect(note).toMatch(
      /^Lengths .* multiples of 10,.* turns 0\.4 into 0, so the answer may be wrong/,
    );
  });

  test("for a tree, in its lengths, its demands and α", () => {
    const edges = edgesOf(`a b 0.014, b c ${CLOSED}`);
    const heavy = [1e15, 0.25, 2].map((demand, i) => ({ id: "abc"[i], demand }));
    expect(ofTree({ nodes: heavy, edges }, { alpha: 0.004, reach: 0.07 })).toEqual([
      expect.stringMatching(/^Lengths .* multiples of 0\.01,.* turns 0\.014 into 0\.01,/),
      expect.stringMatching(/^Demands .* multiples of 10,.* turns 2 into 0,/),
      expect.stringMatching(/^Alpha was rounded from 0\.004 to 0,/),
    ]);
  });

  test("and mildly where only last digits are lost, or one tiny length in many", () => {
    const edges = Array.from({ length: 200 }, (_, i) => ({
      from: i,
      to: i + 1,
      length: i ? 1 / 3 : 1e-20,
    }));
    expect(ofTree({ edges }, { alpha: Infinity })).toEqual([
      expect.stringMatching(/of 1e-13,.* near tie\.$/),
    ]);
  });
});
