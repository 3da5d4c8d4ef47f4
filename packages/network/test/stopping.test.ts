import {
  assessNetworkDuel,
  assessNetworkSite,
  networkFromEdges,
  networkSize,
  rankNetwork,
  scoreNetworkSite,
  solveNetwork,
  sweepNetwork,
  tiedNodes,
} from "@tree/network";
import { stackelberg } from "@tree/voting";
import { afterEach, expect, test, vi } from "vitest";
import { edgesOf, grid } from "./support.ts";

const streets = networkFromEdges(grid(7));
const starOf = (leaves) =>
  networkFromEdges({
    edges: Array.from({ length: leaves }, (_, i) => ({ from: "hub", to: i, length: 1 })),
  });

/** A clock that moves on by this many milliseconds whenever it is read. */
function useClock(step) {
  const clock = { now: 0 };
  vi.spyOn(Date, "now").mockImplementation(() => (clock.now += step));
  return clock;
}

afterEach(() => vi.restoreAllMocks());

test("wherever a search is stopped, its bound is true and its score is what it claims", () => {
  const model = { gain: stackelberg, alpha: 3, theirs: ["5"] };
  const optimum = solveNetwork(streets, model).score;
  const seen = new Set();
  for (let looks = 0; looks < 3000; looks = Math.ceil(1.3 * looks + 1)) {
    useClock(100);
    const result = solveNetwork(streets, { ...model, timeLimit: looks / 10 });
    vi.restoreAllMocks();
    const { leader, follower, score, bound, replyProven = true } = result;
    expect(bound).toBeLessThanOrEqual(optimum);
    expect(assessNetworkDuel(streets, { ...model, leader, follower }).score).toBe(score);
    if (replyProven) expect(scoreNetworkSite(streets, { ...model, leader }).score).toBe(score);
    seen.add(replyProven ? (score === bound ? "optimal" : "exact") : "guess");
  }
  expect([...seen]).toEqual(["guess", "exact", "optimal"]);
});

const hub = { node: "hub" };
test.each([
  ["solve", solveNetwork, {}, { replyProven: false, score: 1, bound: 0 }],
  ["rank", rankNetwork, {}, { replyProven: false, complete: false, sites: [], bound: 0 }],
  ["sweep", sweepNetwork, {}, { complete: false, optima: [{ replyProven: false }] }],
  ["score", scoreNetworkSite, { leader: hub }, { replyProven: false }],
  [
    "assess",
    assessNetworkSite,
    { leader: hub },
    { replyProven: false, votesProven: false, optimum: { complete: false } },
  ],
  ["duel", assessNetworkDuel, { leader: hub, follower: hub }, { movesProven: false }],
])("%s on a star ends within its first reply, and says so", (_, search, options, expected) => {
  for (const limits of [{ timeLimit: 0.1 }, { shouldStop: () => true }]) {
    const clock = useClock(2);
    expect(search(starOf(1000), { ...options, ...limits })).toMatchObject(expected);
    expect(clock.now).toBeLessThan(700);
  }
});

test("a score that is only a guess is not called optimal, though it meets the bound", () => {
  useClock(1000);
  const { optima, complete } = sweepNetwork(starOf(5), { minAlpha: 9, maxAlpha: 9, timeLimit: 0 });
  expect([optima, complete]).toMatchObject([[{ score: 0, bound: 0, replyProven: false }], false]);
  const { optimum } = assessNetworkSite(starOf(5), { leader: hub, alpha: 9, timeLimit: 0 });
  expect(optimum.complete).toBe(false);
});

test("a sweep is complete only with every α, and each of them proven", () => {
  useClock(0);
  const range = { minAlpha: 0, maxAlpha: 2, steps: 1 };
  const stoppedAt = (isEnd) => {
    let stop = false;
    const onProgress = (soFar, done) => (stop ||= isEnd(soFar, done));
    const { optima, complete } = sweepNetwork(streets, {
      ...range,
      onProgress,
      shouldStop: () => stop,
    });
    return [optima.map(({ score, bound }) => score === bound), complete];
  };
  expect(stoppedAt(() => false)).toEqual([[true, true], true]);
  expect(stoppedAt(({ score, bound }) => score === bound)).toEqual([[true], false]);
  expect(stoppedAt((_, done) => done === 1)).toEqual([[true, false], false]);
});

test("a sweep drops a later α whose reply is not proven", () => {
  let step = 0;
  let now = 0;
  vi.spyOn(Date, "now").mockImplementation(() => (now += step));
  const onProgress = ({ score, bound }) => score === bound && (step = 400);
  const { optima, complete } = sweepNetwork(streets, {
    maxAlpha: 2,
    steps: 1,
    timeLimit: 2,
    onProgress,
  });
  expect([optima.length, complete]).toEqual([1, false]);
});

test("the list of tied nodes is cut past 25, and by a stop", () => {
  const tied = (leaves, limits) => {
    const { nodes, isCut } = tiedNodes(starOf(leaves), { score: 0 }, { alpha: 9, ...limits });
    return [nodes.length, isCut];
  };
  useClock(0);
  expect([tied(24), tied(25), tied(3, { shouldStop: () => true })]).toEqual([
    [25, false],
    [25, true],
    [1, true],
  ]);
});

test("a size that is stopped is less tight, and still true", () => {
  const path = networkFromEdges({ edges: edgesOf("m a 3, m z 4") });
  useClock(1000);
  expect(networkSize(path, { timeLimit: 0 })).toMatchObject({
    diameter: 4,
    exact: false,
    allTieFrom: 8,
  });
  expect(networkSize(path)).toMatchObject({ diameter: 7, exact: true, allTieFrom: 7 });
});
