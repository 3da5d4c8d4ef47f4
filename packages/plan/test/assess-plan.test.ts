import { forAll, planOracle, planProblems } from "#oracle";
import { assessPlan, distanceTable, planSites } from "@tree/plan";
import { expect, test } from "vitest";
import { idsOf, preparePlan } from "./plan-support.ts";

test("the markets and the allocation are those of the definitions", () => {
  forAll(planProblems({ maxUsers: 12, maxSites: 8, maxCount: 3 }), 150, (problem) => {
    const truth = planOracle(problem);
    const [input, options] = preparePlan(problem);
    const plan = planSites(input, options);
    const [leader, follower] = [plan.leader, plan.follower].map(idsOf);
    const { today, built, replied, sites, allocation } = assessPlan(input, plan);

    for (const [market, duel] of [
      [today, truth.duel([], [])],
      [built, truth.duel(leader, [])],
      [replied, truth.duel(leader, follower)],
    ]) {
      expect([market.follower, market.demand]).toEqual([duel.market, duel.demand]);
    }
    for (const side of ["leader", "follower"]) {
      const own = sites.filter((site) => site.side === side);
      expect(own.reduce((sum, { served }) => sum + served, 0)).toBe(replied[side]);
      expect(idsOf(own.filter(({ isNew }) => isNew))).toEqual(idsOf(plan[side]));
    }
    for (let user = 0; user < input.ids.count; user++) {
      const ways = sites.map(({ side, node }) =>
        side === "follower" ? truth.way(user, node) : Infinity,
      );
      const least = Math.min(...ways.filter((way) => way <= (options.reach ?? Infinity)));
      expect(allocation.distanceToFollower(user)).toBe(least);
      expect(allocation.followerSiteOf(user)).toBe(least < Infinity ? ways.indexOf(least) : -1);
    }
  });
});

test("a new site's demand is split into what it wins and what it takes from its own side", () => {
  const table = distanceTable({
    users: [
      { id: "was ours", demand: 100 },
      { id: "was shared", demand: 20, followerShare: 0.25 },
      { id: "was theirs", demand: 4 },
      { id: "stays", demand: 1000 },
      { id: "too far", demand: 7 },
    ],
    sites: ["old", "new", "rival"],
    distances: [
      [2, 1, 9],
      [5, 1, 5],
      [9, 1, 5],
      [3, 3, 9],
      [11, null, 12],
    ],
  });
  const plan = {
    leader: [{ node: "new" }],
    follower: [],
    yours: ["old"],
    theirs: ["rival"],
    reach: 10,
  };
  const { sites, today, replied, total, allocation } = assessPlan(table, plan);
  expect(sites).toMatchObject([
    { node: "old", side: "leader", isNew: false, served: 1000, fromOwnSites: 0 },
    { node: "new", side: "leader", isNew: true, served: 124, fromOwnSites: 115 },
    { node: "rival", side: "follower", isNew: false, served: 0, fromOwnSites: 0 },
  ]);
  expect([today.leader, today.follower, replied.leader, total.leader]).toEqual([
    1115, 9, 1124, 1131,
  ]);
  expect([0, 3, 4].map(allocation.leaderSiteOf)).toEqual([1, 0, -1]);
  expect(allocation.choiceOf(4)).toBe("unreached");
});
