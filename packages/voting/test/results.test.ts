import { treeFromEdges } from "@tree/graph";
import { assessDuel, createContest, outcomeAt, parties, scoreSite } from "@tree/voting";
import { expect, test } from "vitest";

const tree = treeFromEdges({
  edges: [
    { from: 3, to: 2, length: 1 },
    { from: 2, to: 1, length: 4 },
  ],
});
const leader = { node: "3" };
const follower = { node: "1" };

test.each([0, 3.5, 500, Infinity])(
  "a result carries alpha = %d to parties, also through JSON",
  (alpha) => {
    for (const result of [
      scoreSite(tree, { leader, alpha }),
      assessDuel(tree, { leader, follower, alpha }),
    ]) {
      expect(result.alpha).toBe(alpha === Infinity ? tree.diameter : alpha);
      expect(parties(tree, JSON.parse(JSON.stringify(result))).demand).toEqual(result.demand);
    }
  },
);

test("a contest whose tolerance was changed gives the alpha that was used", () => {
  const contest = { ...createContest(tree, { alpha: 4 }), tolerance: tree.lengthUnit.toUnits(2) };
  expect(outcomeAt(contest, leader).alpha).toBe(2);
});

test("parties answer by id, and refuse a number that no node has", () => {
  const { choiceOf, choiceOfId, distanceToLeader, distanceToFollower } = parties(tree, {
    leader,
    follower,
  });
  expect([choiceOf(1), choiceOfId(1), choiceOfId("3")]).toEqual(["leader", "follower", "leader"]);
  expect(() => choiceOfId(0)).toThrow(/no node "0"/);
  for (const byNumber of [choiceOf, distanceToLeader, distanceToFollower]) {
    for (const wrong of [3, -1, 0.5, "1"]) expect(() => byNumber(wrong)).toThrow(/from 0 to 2/);
  }
});

test("a duel that is too close for apart names that option as data", () => {
  expect(() => assessDuel(tree, { leader, follower, alpha: 5, apart: true })).toThrow(
    expect.objectContaining({ remedies: [{ option: "apart" }] }),
  );
});
