import { forAll, planOracle, whatIfProblems } from "#oracle";
import { Watch } from "@tree/distances/internal";
import { contextOf, finish, finishOn } from "@tree/graph/internal";
import { expect, test } from "vitest";
import { Room } from "../src/allowed/room.ts";
import { BestReplies } from "../src/nearness/best-replies.ts";
import { boundByAttacks } from "../src/nearness/cover/attack-bound.ts";
import { RivalMixture } from "../src/nearness/cover/rival-mixture.ts";
import { RootBound } from "../src/nearness/cover/root-bound.ts";
import { FictitiousPlay } from "../src/nearness/fictitious-play.ts";
import { Nearness } from "../src/nearness/objective.ts";
import { ReplyBounds } from "../src/nearness/reply-bounds.ts";
import { ReplyPool } from "../src/nearness/reply-pool.ts";
import { SharedTuples } from "../src/nearness/shared-tuples.ts";
import { TupleSearch } from "../src/nearness/tuple-search.ts";
import { rulesOf } from "../src/rules/plan-rules.ts";
import { Incumbents } from "../src/search/incumbents.ts";
import { preparePlan } from "./plan-support.ts";

// A whole search finds the best plan of a small problem at once, and a wrong bound would go unseen.
// So these start each part from the first plan that is allowed.

const problems = whatIfProblems({
  kinds: ["nearness", "market"],
  maxUsers: 30,
  maxSites: 9,
  maxCount: 3,
  maxRivalCount: 2,
});

function setUp(given) {
  const { model, problem } = rulesOf(...preparePlan(given));
  const tools = { watch: new Watch({}), cacheBytes: 2 ** 30 };
  const { leader, follower, scoreOf } = new Nearness(model).competitors(problem, tools);
  const { step } = leader.payoff;
  if (step === 0 || leader.space.count === 0 || follower.space.count === 0) return undefined;
  const replies = new BestReplies(leader, follower, problem.exclusive);
  const best = new Incumbents({ step, alternatives: problem.alternatives });
  const bounds = new ReplyBounds(replies, new ReplyPool(replies), best);
  const room = new Room(leader.space);
  bounds.settle(room.completed());
  return {
    leader,
    replies,
    best,
    bounds,
    room,
    scoreOf: (value) => scoreOf(-step * Math.floor(value / step)),
  };
}

test.each([
  [
    "attacks",
    ({ replies, best, bounds }) => boundByAttacks(replies, { best, settle: () => bounds }),
  ],
  [
    "a mixture",
    ({ leader, replies, best, room }) => {
      const play = new FictitiousPlay(replies);
      for (let round = 0; round < 8; round++) play.play();
      new RootBound(new RivalMixture(leader, play.mixture), room, best, () => undefined).tighten();
    },
  ],
])("the bound by %s cuts off no plan, and is often exact", (_, bound) => {
  let exact = 0;
  forAll(problems, 400, (problem) => {
    const parts = setUp(problem);
    if (!parts) return;
    const { best, scoreOf } = parts;
    bound(parts);
    if (best.ceiling === Infinity) return;
    const [least, optimum] = [
      scoreOf(Math.max(best.value, best.ceiling)),
      planOracle(problem).optimum(),
    ];
    expect(least).toBeLessThanOrEqual(optimum);
    exact += Number(least === optimum && optimum < scoreOf(best.value));
  });
  expect(exact).toBeGreaterThan(5);
});

test("jobs find the best plans, and the same ones on threads that know nothing of each other", async () => {
  const strangers = {
    map: async (batch) =>
      batch.inputs.map((input) => {
        const state = batch.job.prepare(structuredClone(contextOf(batch)));
        return structuredClone(batch.job.run(state, structuredClone(input)));
      }),
  };
  const all = [];
  forAll(problems, 120, (problem) => all.push(problem));
  let batches = 0;
  for (const problem of all.filter(setUp)) {
    const [here, there] = [setUp(problem), setUp(problem)];
    const work = ({ leader, replies, bounds, best, room }) =>
      new SharedTuples(replies, new TupleSearch(leader, bounds, best, room).rest, 500).run(
        bounds,
        Infinity,
      );
    finish(work(here));
    await finishOn({ map: (batch) => (batches++, strangers.map(batch)) }, work(there));
    expect(there.best.kept).toEqual(here.best.kept);
    expect(there.bounds.pool.contents).toEqual(here.bounds.pool.contents);
    expect(here.best.kept.map(({ value }) => here.scoreOf(value))).toEqual(
      planOracle(problem).bestScores(1 + here.best.alternatives),
    );
  }
  expect(batches).toBeGreaterThan(100);
});
