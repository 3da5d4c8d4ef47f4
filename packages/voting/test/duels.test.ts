import { forAll, oracle, problems } from "#oracle";
import { alphaNeighbours, assessDuel, parties, preference, scoreSite } from "@tree/voting";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectTrueOutcome, prepare } from "../../../tests/outcomes.ts";

function forAllDuels(runs, check) {
  const pick = fc.noBias(fc.nat(9999));
  forAll(fc.tuple(problems(), pick, pick), runs, ([problem, ...picks]) => {
    const truth = oracle(problem);
    const [leader, follower] = picks.map(
      (pick) => truth.leaderPoints[pick % truth.leaderPoints.length],
    );
    check({ problem, truth, leader, follower });
  });
}

test("the relaxed preference and the parties of any two points (Definition 1.1)", () => {
  forAllDuels(300, ({ problem, truth, leader, follower }) => {
    const [tree, duel] = prepare(problem, { leader, follower });
    const split = parties(tree, duel);
    const users = problem.tree.nodes.map(({ id }) => id);
    expect(users.map((id) => preference(tree, id, duel))).toEqual(truth.choices(leader, follower));
    expect(users.map((_, node) => split.choiceOf(node))).toEqual(truth.choices(leader, follower));
    expect(split.demand).toEqual(truth.demand(leader, follower));
    expect(split.distanceToFollower(0)).toBe(truth.distance(follower, { node: users[0] }));
  });
});

test("a point's score, and a witness that has it (Definition 1.2, Theorem 1.5)", () => {
  forAllDuels(600, ({ problem, truth, leader }) => {
    const outcome = scoreSite(...prepare(problem, { leader }));
    expect(outcome.score).toBe(truth.score(leader));
    expectTrueOutcome(truth, outcome, problem);
  });
});

test("α-neighbours have the parties of the points just beyond α (Definition 1.4, Theorem 1.6)", () => {
  forAllDuels(300, ({ problem, truth, leader }) => {
    const partiesOf = (points) => points.map((point) => truth.choices(leader, point).join()).sort();
    const justBeyond = truth
      .rivalsOf(leader)
      .filter((point) => truth.distance(leader, point) === problem.alpha + 0.25);
    expect(partiesOf(alphaNeighbours(prepare(problem)[0], leader, problem.alpha))).toEqual(
      partiesOf(justBeyond),
    );
  });
});

test("a duel's gain, and what each side wins by moving", () => {
  const verdicts = new Set();
  forAllDuels(300, ({ problem, truth, leader, follower }) => {
    const assess = () => assessDuel(...prepare(problem, { leader, follower }));
    if (problem.apart && truth.distance(leader, follower) <= problem.alpha)
      return expect(assess).toThrow(/apart/);
    const result = assess();
    expectTrueOutcome(truth, result, problem);

    const marketAt = {
      leader: (site) => truth.market("leader", site, follower),
      follower: (site) => truth.market("follower", leader, site),
    };
    const gains = [
      ["leader", leader, follower],
      ["follower", follower, leader],
    ].map(([side, own, rival]) => {
      const best = Math.max(...truth.rivalsOf(rival).map(marketAt[side]));
      expect([result.moves[side].gain, marketAt[side](result.moves[side].to)]).toEqual([
        best - marketAt[side](own),
        best,
      ]);
      return best - marketAt[side](own);
    });
    expect(result.nashEquilibrium).toBe(gains.every((gain) => gain === 0));
    verdicts.add(result.nashEquilibrium);
  });
  expect(verdicts.size).toBe(2);
});
