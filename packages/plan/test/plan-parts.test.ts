import { forAll, planOracle } from "#oracle";
import { Watch } from "@tree/distances/internal";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { grid } from "../../network/test/support.ts";
import { Knapsack } from "../src/allowed/knapsack.ts";
import { PlanSpace } from "../src/allowed/plan-space.ts";
import { Room } from "../src/allowed/room.ts";
import { networkFromEdges, planSites } from "../src/index.ts";
import { BestReplies } from "../src/nearness/best-replies.ts";
import { hopeful } from "../src/nearness/cover/multipliers.ts";
import { reduced, undominated } from "../src/nearness/cover/reduce.ts";
import { Swaps } from "../src/nearness/cover/swaps.ts";
import { Nearness } from "../src/nearness/objective.ts";
import { ReplyPool } from "../src/nearness/reply-pool.ts";
import { TupleSearch } from "../src/nearness/tuple-search.ts";
import { rulesOf } from "../src/rules/plan-rules.ts";
import { Incumbents } from "../src/search/incumbents.ts";
import { preparePlan } from "./plan-support.ts";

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
  vi.spyOn(Swaps.prototype, "improve").mockReturnThis();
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

function competitorsOn(side, options) {
  const { model, problem } = rulesOf(networkFromEdges(grid(side)), options);
  return new Nearness(model).competitors(problem, { watch: new Watch({}), cacheBytes: 2 ** 30 });
}

test("under a budget, the tuples hold every plan that leaves no room for another site", () => {
  const costs = [1, 2, 2, 3, 5, 8, 9];
  const candidates = costs.map((cost, id) => ({ id, cost }));
  for (let budget = 1; budget < 30; budget++) {
    const { leader } = competitorsOn(4, { candidates, budget });
    const met = [];
    const recorder = {
      bound: () => Infinity,
      settle: (plan) =>
        met.push(
          plan
            .map((member) => leader.space.members.details[member].cost)
            .sort()
            .join(),
        ),
    };
    new TupleSearch(leader, recorder, new Incumbents(), new Room(leader.space)).run();
    for (let subset = 0; subset < 1 << costs.length; subset++) {
      const plan = costs.filter((_, id) => subset & (1 << id));
      const left = plan.reduce((rest, cost) => rest - cost, budget);
      if (left < 0) expect(met).not.toContain(plan.join());
      else if (costs.every((cost, id) => subset & (1 << id) || cost > left))
        expect(met).toContain(plan.join());
    }
  }
});

test("the pool scores its replies right after it has forgotten old sites, or taken another's", () => {
  const { leader, follower } = competitorsOn(18, { sites: 2, rivalSites: 3, alpha: 4 });
  const pool = new ReplyPool(new BestReplies(leader, follower, false));
  const plan = [60, 250];
  for (let first = 0; first < 321; first += 3) {
    pool.add([first, first + 1, first + 2].map((site) => (site * 37) % 324));
    if (first > 300) pool.contents = { ...pool.contents, known: pool.contents.known.toReversed() };
    const value = pool.bound(
      plan.map((member) => leader.alone(member)),
      -Infinity,
      Infinity,
    );
    expect(value).toBe(leader.valueAgainst(leader.fieldWith(plan), follower.fieldWith(pool.first)));
  }
});

test("merging users changes the worth of no set of sites", () => {
  const levels = fc.array(fc.array(fc.constantFrom(0, 1, 3), { minLength: 12, maxLength: 12 }), {
    minLength: 4,
    maxLength: 4,
  });
  const covered = (columns) => {
    const best = new Map();
    for (const { rows, amounts } of columns)
      rows.forEach((user, i) => best.set(user, Math.max(best.get(user) ?? 0, amounts[i])));
    return [...best.values()].reduce((a, b) => a + b, 0);
  };
  forAll(levels, 100, (rows) => {
    const [taken, ...columns] = rows.map((row) => {
      const rows = [...row.keys()].filter((user) => row[user] > 0);
      return { rows, amounts: rows.map((user) => row[user] * (user + 1)) };
    });
    const rest = reduced({ columns, multipliers: new Float64Array(12) }, [taken], true);
    for (let subset = 0; subset < 8; subset++) {
      const isIn = (_, index) => subset & (1 << index);
      expect(rest.added + covered(rest.columns.filter(isIn))).toBe(
        covered([taken, ...columns.filter(isIn)]),
      );
    }
  });
});

const sitesAt = (nodes) => ({ nodes: Int32Array.from(nodes), details: [] });

test("a site stays if it can just reach what is wanted", () => {
  const room = new Room(
    new PlanSpace({ kept: sitesAt([]), candidates: sitesAt([0, 1, 2, 3]), count: 2 }),
  );
  const knapsack = new Knapsack(room, room.free());
  const worths = Float64Array.of(9, 7, 5, 4);
  knapsack.fill(worths);
  expect(hopeful({ bound: 100, worths, knapsack }, 98)).toEqual([0, 1, 2]);
});

test("a knapsack bounds every plan, also with a member taken or left", () => {
  const item = fc.record({ node: fc.nat(4), cost: fc.nat(6), worth: fc.nat(1000) });
  const problem = fc.tuple(
    fc.array(item, { maxLength: 6 }),
    fc.array(item, { maxLength: 2 }),
    fc.nat(4),
    fc.option(fc.nat(12), { nil: undefined }),
  );
  forAll(problem, 300, ([lots, stores, count, budget]) => {
    const candidates = lots.toSorted((a, b) => a.node - b.node);
    const items = [...candidates, ...stores.map((store) => ({ ...store, node: NaN, cost: 0 }))];
    const room = new Room(
      new PlanSpace({
        ...{ kept: sitesAt([]), count, budget, staying: Math.min(1, stores.length) },
        candidates: sitesAt(candidates.map(({ node }) => node)),
        costs: budget === undefined ? undefined : Float64Array.from(candidates, ({ cost }) => cost),
        closable: sitesAt(stores.map(({ node }) => node)),
      }),
    );
    const knapsack = new Knapsack(room, Int32Array.from(items.keys()));
    const bound = knapsack.fill(Float64Array.from(items, ({ worth }) => worth));
    let most = 0;
    for (let subset = 0; subset < 1 << items.length; subset++) {
      const plan = items.filter((_, index) => subset & (1 << index));
      const built = plan.filter(({ node }) => node >= 0);
      const sum = (key) => plan.reduce((total, each) => total + each[key], 0);
      const fits =
        built.length <= count && plan.length - built.length <= 1 && !(sum("cost") > budget);
      if (!fits || new Set(built.map(({ node }) => node)).size < built.length) continue;
      most = Math.max(most, sum("worth"));
      items.forEach((each, index) => {
        const loss = plan.includes(each) ? knapsack.lossIfTaken(index) : knapsack.lossIfLeft(index);
        expect(sum("worth")).toBeLessThanOrEqual(bound - loss);
      });
    }
    if (budget === undefined) expect(bound).toBe(most);
  });
});

test("a site that adds less is dropped only if it is no cheaper", () => {
  const candidates = sitesAt([0, 1, 2]);
  const space = new PlanSpace({
    kept: sitesAt([]),
    candidates,
    count: 2,
    costs: Float64Array.of(2, 1, 2),
    budget: 3,
  });
  const columns = [[0, 1], [0], [1]].map((rows, member) => ({
    member,
    rows,
    amounts: rows.map(() => 1),
  }));
  const left = undominated(columns, space, new Float64Array(2), { spend: () => undefined });
  expect(left.map(({ member }) => member)).toEqual([0, 1]);
});
