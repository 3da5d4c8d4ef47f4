import { sourceOf, Watch } from "@tree/distances/internal";
import { forAll, planOracle } from "#oracle";
import { networkFromEdges, planSites } from "@tree/plan";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { hopeful } from "../src/cover/prices.ts";
import { reduced } from "../src/cover/reduce.ts";
import { Team } from "../src/cover/swaps.ts";
import { ReplyPool } from "../src/reply-pool.ts";
import { rulesOf } from "../src/rules.ts";
import { setUpSides } from "../src/set-up-sides.ts";
import { preparePlan } from "./plan-support.ts";
import { grid } from "../../network/test/support.ts";

afterEach(() => vi.restoreAllMocks());

/** Distances with no geometry behind them, on which the Lagrangian bound leaves a gap. */
function scatteredTable(seed) {
  let state = seed;
  const below = (limit) =>
    Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const sites = Array.from({ length: 15 }, (_, site) => `s${site}`);
  const users = Array.from({ length: 60 }, (_, user) => ({ id: `u${user}`, demand: 1 + below(3) }));
  const distances = users.map(() => [1, ...sites.slice(1).map(() => below(7))]);
  return { users, sites, distances };
}

test("without swaps to find the best cover early, the branches find it", () => {
  vi.spyOn(Team.prototype, "improve").mockReturnThis();
  forAll(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })), 25, (seed) => {
    const rules = { sites: 4, rivalSites: 0, theirs: ["s0"] };
    const table = scatteredTable(seed);
    const problem = {
      table,
      gain: "cautious",
      rules: { ...rules, candidates: table.sites.slice(1) },
    };
    expect(planSites(...preparePlan(problem)).score).toBe(planOracle(problem).optimum());
  });
});

test("the pool scores its replies right after it has forgotten old sites", () => {
  const options = { sites: 2, rivalSites: 3, alpha: 4 };
  const rules = rulesOf(sourceOf(networkFromEdges(grid(18)), options), options);
  const { leader, follower } = setUpSides(rules, new Watch({}), 2 ** 30);
  const pool = new ReplyPool(leader, follower);
  const plan = [60, 250];
  for (let first = 0; first < 321; first += 3) {
    pool.add([first, first + 1, first + 2].map((site) => (site * 37) % 324));
    const value = pool.bound(
      plan.map((member) => leader.alone(member)),
      -Infinity,
      Infinity,
    );
    expect(value).toBe(leader.valueOf(leader.fieldWith(plan), follower.fieldWith(pool.first)));
  }
});

test("merging users changes the worth of no set of sites", () => {
  const levels = fc.array(fc.array(fc.constantFrom(0, 1, 3), { minLength: 12, maxLength: 12 }), {
    minLength: 4,
    maxLength: 4,
  });
  const covered = (offers) => {
    const best = new Map();
    for (const { users, amounts } of offers)
      users.forEach((user, i) => best.set(user, Math.max(best.get(user) ?? 0, amounts[i])));
    return [...best.values()].reduce((a, b) => a + b, 0);
  };
  forAll(levels, 100, (rows) => {
    const [taken, ...offers] = rows.map((row) => {
      const users = [...row.keys()].filter((user) => row[user] > 0);
      return { users, amounts: users.map((user) => row[user] * (user + 1)) };
    });
    const rest = reduced({ offers, prices: new Float64Array(12) }, [taken]);
    for (let subset = 0; subset < 8; subset++) {
      const isIn = (_, index) => subset & (1 << index);
      expect(rest.added + covered(rest.offers.filter(isIn))).toBe(
        covered([taken, ...offers.filter(isIn)]),
      );
    }
  });
});

test("a site stays if it can just reach what is wanted", () => {
  const offers = [9, 7, 5, 4].map((worth) => ({ worth }));
  expect(hopeful(offers, 2, 100, 98)).toEqual(offers.slice(0, 3));
});
