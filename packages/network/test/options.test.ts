import { treeFromEdges } from "@tree/graph";
import {
  assessNetworkDuel,
  assessNetworkSite,
  networkFromEdges,
  networkSize,
  rankNetwork,
  scoreNetworkSite,
  solveNetwork,
  sweepNetwork,
} from "@tree/network";
import { checkGain, stackelberg } from "@tree/voting";
import { expect, test } from "vitest";
import { edgesOf, grid } from "./support.ts";

const triangle = networkFromEdges({ edges: edgesOf("a b 4, b c 3, c a 5, b a 9, c c 1") });
const refusal = (code, words) =>
  expect.objectContaining({ code, message: expect.stringContaining(words) });

test.each([
  [{ edges: edgesOf("a b 1, c d 1") }, "disconnected", 'no path joins "a" and "c"'],
  [{ edges: [] }, "empty", "no nodes"],
  [{ edges: edgesOf("a b -1") }, "negative-number", '"a" - "b"'],
  [{ nodes: [{ id: "a", followerShare: 2 }], edges: [] }, "out-of-range", "followerShare"],
])("%j is refused", (input, code, words) => {
  expect(() => networkFromEdges(input)).toThrow(refusal(code, words));
});

test.each([
  [{ apart: true }, "apart"],
  [{ reply: false }, "theirs"],
  [{ reply: "no" }, "reply"],
  [{ yours: "a" }, "yours"],
  [{ timeLimit: -1 }, "timeLimit"],
  [{ cacheBytes: NaN }, "cacheBytes"],
])("%j is refused, with the option as data", (options, option) => {
  for (const search of [solveNetwork, rankNetwork, sweepNetwork]) {
    expect(() => search(triangle, options)).toThrow(
      expect.objectContaining({
        code: "invalid-option",
        remedies: expect.arrayContaining([{ option }]),
      }),
    );
  }
});

test("other mistakes name their cause", () => {
  const leader = { node: "a" };
  expect(() => solveNetwork({ edges: [] })).toThrow(refusal("invalid-input", "networkFromEdges"));
  expect(() => solveNetwork(triangle, { theirs: ["z"] })).toThrow(refusal("unknown-node", '"z"'));
  expect(() => solveNetwork(triangle, { gain: () => NaN })).toThrow(refusal("invalid-gain", "NaN"));
  expect(() => scoreNetworkSite(triangle, { leader, discrete: true })).toThrow(
    refusal("invalid-option", "discrete"),
  );
  expect(() => scoreNetworkSite(triangle, { leader: { from: "b", to: "a", offset: 5 } })).toThrow(
    refusal("invalid-point", "from 0 to 4"),
  );
  expect(() =>
    assessNetworkDuel(triangle, { leader, follower: leader, theirs: ["b"], reply: false }),
  ).toThrow(refusal("invalid-option", "adds no site"));
});

test("a result carries its alpha and the existing sites, and survives JSON", () => {
  const result = solveNetwork(treeFromEdges({ edges: edgesOf("1 2 4") }), {
    alpha: Infinity,
    yours: [1],
  });
  expect(result.yours).toEqual(["1"]);
  expect(result.alpha).toBeGreaterThanOrEqual(4);
  expect(JSON.parse(JSON.stringify(result))).toStrictEqual(result);
});

test("a gain may be infinite", () => {
  const gain = (follower) => (follower >= 3 ? Infinity : follower);
  expect(solveNetwork(triangle, { gain })).toMatchObject({ score: 2, bound: 2 });
  expect(solveNetwork(triangle, { gain: () => Infinity }).score).toBe(Infinity);
  expect(solveNetwork(triangle, { gain: () => -Infinity }).score).toBe(-Infinity);
});

test("checkGain samples a network's weights", () => {
  expect(checkGain(stackelberg, triangle)).toBeUndefined();
  const fallsLate = (follower) => (follower > 3 ? 0 : follower);
  expect(checkGain(fallsLate, triangle)).toBeUndefined();
  expect(checkGain(fallsLate, networkFromEdges(grid(8)))).toBeDefined();
});

test("with no time, each search says that it did not finish", () => {
  const network = networkFromEdges(grid(8));
  const { score, bound } = solveNetwork(network, { timeLimit: 0 });
  expect(bound).toBeLessThan(score);
  expect(rankNetwork(network, { timeLimit: 0 })).toMatchObject({
    complete: false,
    sites: [{ score }],
  });
  expect(sweepNetwork(network, { timeLimit: 0 })).toMatchObject({
    complete: false,
    optima: [{ score }],
  });

  const leader = { node: "0" };
  expect(assessNetworkSite(network, { leader, timeLimit: 0 })).toMatchObject({
    score: scoreNetworkSite(network, { leader }).score,
    optimum: { complete: false, gap: 0 },
  });
});

test("a sweep takes round steps to half the diameter, and counts them in its progress", () => {
  const seen = new Set();
  const onProgress = ({ alpha }, done, total) => seen.add(`${alpha}: ${done} of ${total}`);
  const { optima } = sweepNetwork(triangle, { onProgress });
  expect(optima.map(({ alpha }) => alpha)).toEqual(Array.from({ length: 26 }, (_, i) => i / 10));
  expect(seen).toContain("0.1: 1 of 26");
});

test("the size of a large ring is not proven, and says so", () => {
  const count = 3000;
  const edges = Array.from({ length: count }, (_, i) => ({
    from: i,
    to: (i + 1) % count,
    length: 1,
  }));
  const { diameter, exact, allTieFrom } = networkSize(networkFromEdges({ edges }));
  expect([diameter, exact]).toEqual([1500, false]);
  expect(allTieFrom).toBeGreaterThanOrEqual(1500);
});
