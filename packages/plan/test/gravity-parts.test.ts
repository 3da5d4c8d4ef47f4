import { forAll } from "#oracle";
import { Watch } from "@tree/distances/internal";
import { assessPlan, distanceTable, networkFromEdges, planSites } from "@tree/plan";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compiledKernels } from "../src/gravity/kernels/compiled.ts";
import { PlainKernels } from "../src/gravity/kernels/plain.ts";
import { Effort } from "../src/search/effort.ts";

/** Invented: a street a - b - c - d with lengths of 1, where nobody lives at b, and e lies apart. */
const street = networkFromEdges({
  nodes: [
    { id: "a", demand: 60 },
    { id: "b", demand: 0 },
    { id: "c", demand: 30 },
    { id: "d", demand: 0 },
    { id: "e", demand: 10 },
  ],
  edges: [
    { from: "a", to: "b", length: 1 },
    { from: "b", to: "c", length: 1 },
    { from: "c", to: "d", length: 1 },
    { from: "a", to: "e", length: 1, oneWay: true },
  ],
});
const near = (numbers) => numbers.map((number) => expect.closeTo(number, 9));
const NO_CHOICE = { sites: 0, rivalSites: 0 };

test("each site sells its share of each user, and a node without demand has shares too", () => {
  const yours = [
    { id: "b", size: 1 },
    { id: "d", size: 3 },
  ];
  const plan = planSites(street, {
    ...NO_CHOICE,
    yours,
    theirs: [{ id: "b", size: 2 }],
    gravity: { power: 1 },
  });
  // The pulls on a are 1, 1 and 2, and those on c are 1, 3 and 2.
  expect(Object.values(plan.demand)).toEqual(near([50, 40, 0, 10]));
  const { sites, allocation } = assessPlan(street, plan);
  expect(sites.map(({ today }) => today)).toEqual(near([20, 30, 40]));
  const users = [0, 1, 2, 3, 4];
  expect(users.map(allocation.leaderShareOf)).toEqual(near([1 / 2, 1 / 3, 2 / 3, 1, 0]));
  expect(users.map(allocation.choiceOf).slice(1)).toEqual([
    "follower",
    "leader",
    "leader",
    "unreached",
  ]);
  expect(users.map(allocation.leaderSiteOf).slice(1)).toEqual([0, 1, 1, -1]);
  expect(users.map(allocation.distanceToLeader).slice(1)).toEqual([0, 1, 0, Infinity]);
  expect([...allocation.sharesOfSite(1)]).toEqual(near([1 / 4, 0, 1 / 2, 1, 0]));
});

test("what a new site takes from your others, and what they keep of a closed one, is what their sales show", () => {
  const rules = { rivalSites: 0, theirs: ["c"], gravity: { halving: 2 } };
  const assessed = (more) => assessPlan(street, planSites(street, { ...rules, ...more })).sites;
  const [old, added] = assessed({ yours: ["d"], open: [{ id: "b", size: 2 }] });
  expect(added.fromOwnSites).toBeCloseTo(old.today - old.served, 9);
  const [stays, closed] = assessed({ yours: ["b", "d"], close: 1 });
  expect(closed.kept).toBeCloseTo(stays.served - stays.today, 9);
  expect(Math.min(added.fromOwnSites, closed.kept)).toBeGreaterThan(1);
});

test("however steep the decay, a far site has the users whom no nearer one pulls", () => {
  const table = distanceTable({
    users: [{ id: "u", demand: 8 }],
    sites: ["near", "far", "farther"],
    distances: [[1, 5000, 5001]],
  });
  const candidates = [
    { id: "near", size: 0 },
    { id: "farther", size: 6 },
  ];
  const plan = planSites(table, { candidates, rivalCandidates: ["far"], gravity: { halving: 1 } });
  expect(plan).toMatchObject({
    leader: [{ node: "farther" }],
    score: expect.closeTo(2, 9),
    proven: true,
  });
});

test.each([
  [
    "an existing site",
    { ...NO_CHOICE, yours: ["b"], theirs: [{ id: "c", name: "Mill Lane" }] },
    "Mill Lane",
  ],
  ["a candidate", { candidates: ["b", "c"], rivalCandidates: ["d"] }, "c"],
  ["a candidate of the rival", { candidates: ["b"], rivalCandidates: ["c", "d"] }, "c"],
])(
  "a distance of 0 under a power is refused with its place and the remedy: %s",
  (_, rules, site) => {
    expect(() => planSites(street, { ...rules, gravity: { power: 2 } })).toThrow(
      expect.objectContaining({
        message: expect.stringContaining(
          `The user "c" is at a distance of 0 from the site "${site}"`,
        ),
        remedies: [{ option: "minDistance" }],
      }),
    );
    for (const gravity of [{ power: 2, minDistance: 0.1 }, { power: 0 }, { halving: 1 }])
      expect(planSites(street, { ...rules, gravity }).proven).toBe(true);
  },
);

test("two weights are refused", () => {
  const users = [{ id: "u", leaderDemand: 1, followerDemand: 2 }];
  const table = distanceTable({ users, sites: ["s"], distances: [[1]] });
  expect(() => planSites(table, { gravity: { power: 2 } })).toThrow(/Give each user one demand/);
});

test("both forms of the kernels agree, and their cuts bound what any sites gain", () => {
  const SITES = [0, 1, 2, 3, 4];
  const pull = fc.oneof(
    fc.constant(0),
    fc.integer({ min: -300, max: 300 }).map((log) => 1.05 ** log),
  );
  const user = fc.record({
    weight: fc.integer({ min: 1, max: 99 }),
    pulls: fc.array(pull, { minLength: 7, maxLength: 7 }),
  });
  const portions = fc.array(
    fc.integer({ min: 1, max: 16 }).map((part) => part / 16),
    { minLength: 5, maxLength: 5 },
  );
  forAll(
    fc.tuple(fc.array(user, { minLength: 1, maxLength: 150, size: "max" }), portions),
    25,
    ([few, parts]) => {
      // Some have more users than a tile.
      const users = few.length % 5 === 0 ? Array(30).fill(few).flat() : few;
      const ofUsers = (value) => Float64Array.from(users, value);
      const weights = ofUsers(({ weight }) => weight);
      const market = (ours, theirs = [6]) =>
        users.reduce((sum, { weight, pulls }) => {
          const [own, other] = [ours, theirs].map((some) =>
            some.reduce((all, site) => all + pulls[site], 0),
          );
          return own > 0 ? sum + (weight * own) / (own + other) : sum;
        }, 0);
      const effort = new Effort(new Watch({}));
      const range = { greatest: ofUsers(() => 15), standing: ofUsers(() => -Infinity) };
      const [compiled, plain] = [
        compiledKernels(weights, range, 12, effort),
        new PlainKernels(weights, effort),
      ].map((kernels) => {
        const load = (site) =>
          kernels.load(
            ofUsers(({ pulls }) => Math.log(pulls[site])),
            site === 6,
          );
        const [pulls, own, other] = [SITES.map(load), load(5), load(6)];
        const [thresholds, all, worths] = [kernels.spare(), kernels.spare(), new Float64Array(5)];
        kernels.thresholds(thresholds, undefined, pulls, parts);
        kernels.thresholds(thresholds, thresholds, pulls, parts);
        kernels.sum(all, [own, ...pulls]);
        const constant = kernels.cut(own, other, thresholds, pulls, worths);
        const denial = kernels.denial(own, pulls[0], other, pulls[1]);
        return { market: kernels.market(all, other), constant, denial, worths };
      });

      const whole = weights.reduce((a, b) => a + b);
      const figures = ({ worths, ...others }) =>
        [...Object.values(others), ...worths].map((figure) => figure / whole);
      expect(figures(compiled)).toEqual(figures(plain).map((figure) => expect.closeTo(figure, 4)));
      for (const found of [compiled, plain]) {
        expect(Math.abs(found.market - market([5, ...SITES]))).toBeLessThan(1e-7 * whole);
        for (let bits = 0; bits < 32; bits += 3) {
          const chosen = SITES.filter((site) => (bits >> site) & 1);
          const bound = chosen.reduce((sum, site) => sum + found.worths[site], found.constant);
          const ours = [5, ...chosen];
          expect(market(ours) - market([5])).toBeLessThan(bound + 1e-7 * whole);
          if (chosen[0] === 0)
            expect(market(ours) - market(ours, [6, 1])).toBeLessThan(found.denial + 1e-7 * whole);
        }
      }
    },
  );
});
