import { gains } from "#oracle";
import { treeFromEdges } from "@tree/graph";
import {
  checkGain,
  createContest,
  defineGain,
  isFlat,
  nash,
  scoreSite,
  security,
  simpson,
  stackelberg,
} from "@tree/voting";
import { describe, expect, test } from "vitest";

const treeOf = (a, b) =>
  treeFromEdges({
    nodes: [
      { id: "a", ...a },
      { id: "b", ...b },
    ],
    edges: [{ from: "a", to: "b", length: 4 }],
  });
const scoreOf = (tree, gain) => scoreSite(tree, { leader: { node: "a" }, gain }).score;
const plain = treeOf({ demand: 0.1 }, { demand: 0.3 });
const twoWeights = treeOf(
  { leaderDemand: 1, followerDemand: 2 },
  { leaderDemand: 3, followerDemand: 4 },
);

test("the built-in gains are exact on decimals", () => {
  expect([simpson, security, stackelberg, nash].map((gain) => scoreOf(plain, gain))).toEqual([
    0.3, 0.2, 0.3, 0.1,
  ]);
});

test.each([stackelberg, nash])("$name refuses two weights", (gain) => {
  expect(() => scoreOf(twoWeights, gain)).toThrow(/no meaning with leaderDemand/);
});

test("only plain security, Stackelberg and Nash are flat", () => {
  const flat = (tree, apart) =>
    [simpson, security, stackelberg, nash].map((gain) =>
      isFlat(createContest(tree, { gain, apart })),
    );
  expect(flat(plain, false)).toEqual([false, true, true, true]);
  expect(flat(plain, true)).toEqual([false, false, false, false]);
  expect(flat(treeOf({ demand: 1, followerShare: 0.2 }, { demand: 1 }), false)).toEqual([
    false,
    true,
    false,
    false,
  ]);
});

describe("defineGain", () => {
  test("gives a gain its own weights and the totals", () => {
    const gain = defineGain({
      name: "own",
      evaluate: (follower, leader, totals) => 100 * totals.follower + follower - leader,
      followerWeight: ({ id }) => (id === "b" ? 7 : 1),
      leaderWeight: ({ demand }) => 2 * demand,
    });
    expect(scoreOf(twoWeights, gain)).toBe(800 + 7 - 2);
  });

  test("refuses what is no gain, and a weight that is no amount", () => {
    expect(() => defineGain({ name: "bare" })).toThrow(/no gain/);
    expect(() =>
      scoreOf(plain, { name: "odd", evaluate: (f) => f, leaderWeight: () => -1 }),
    ).toThrow(/"odd" gives node "a" the weight -1/);
  });
});

describe("checkGain", () => {
  test.each([simpson, security, stackelberg, nash, ...Object.values(gains)])(
    "passes $name",
    (gain) => {
      expect([checkGain(gain), checkGain(gain, plain)]).toEqual([undefined, undefined]);
    },
  );

  test.each([
    ["falls with the follower", (f) => -f],
    ["rises with the leader", (f, l) => f + l],
    ["dips once", (f, l) => (f === 37 ? 0 : f) - l],
    ["turns late", (f) => Math.min(f, 180 - f)],
  ])("shows a gain that %s", (_, gain) => {
    const { weaker, stronger } = checkGain(gain);
    expect(stronger.follower >= weaker.follower && stronger.leader <= weaker.leader).toBe(true);
    expect(gain(stronger.follower, stronger.leader)).toBeLessThan(
      gain(weaker.follower, weaker.leader),
    );
  });

  test("samples the range of a given tree", () => {
    const gain = (f) => Math.min(f, 1000 - f);
    expect(checkGain(gain)).toBeUndefined();
    expect(
      checkGain(gain, treeOf({ demand: 900 }, { demand: 1 })).stronger.follower,
    ).toBeGreaterThan(500);
  });

  test("throws on NaN", () => {
    expect(() => checkGain((f, l) => f / (f + l))).toThrow(/NaN for follower = 0 and leader = 0/);
  });
});
