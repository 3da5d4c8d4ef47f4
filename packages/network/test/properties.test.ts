import { forAll, inDecimals, networkProblems, oracle, problems } from "#oracle";
import {
  assessNetworkDuel,
  assessNetworkSite,
  existingDemand,
  networkParties,
  networkSize,
  rankNetwork,
  scoreNetworkSite,
  solveNetwork,
  sweepNetwork,
  tiedNodes,
} from "@tree/network";
import { solve } from "@tree/solver";
import fc from "fast-check";
import { expect, test } from "vitest";
import { prepare as prepareTree } from "../../../tests/outcomes.ts";
import { expectTrueOutcome, prepare } from "./support.ts";

const small = networkProblems();
const withPicks = fc.tuple(networkProblems({ maxSize: 6 }), fc.nat(999), fc.nat(999));
const nameable = (points) => points.filter((point) => !("length" in point));
const pickFrom = (points, pick) => nameable(points)[pick % nameable(points).length];

test("the optimum is that of enumeration, with any cache and in decimals", () => {
  forAll(small, 250, (problem) => {
    const truth = oracle(problem);
    const result = solveNetwork(...prepare(problem));
    expect(result).toMatchObject({ score: truth.optimum(), bound: result.score });
    expect(result.follower === null).toBe(!problem.reply);
    expect(truth.score(result.leader)).toBe(result.score);
    expectTrueOutcome(truth, result);
    expect(solveNetwork(...prepare(problem, { cacheBytes: 0 }))).toEqual(result);

    const [network, options] = prepare(inDecimals(problem, 10));
    const decimal = solveNetwork(network, options);
    expect(decimal.score).toBe(result.score);
    expect(networkParties(network, JSON.parse(JSON.stringify(decimal))).demand).toEqual(
      decimal.demand,
    );
    expect(scoreNetworkSite(network, { ...options, leader: decimal.leader }).score).toBe(
      result.score,
    );
  });
});

test("on nodes and on candidates", () => {
  forAll(small, 150, (problem) => {
    const truth = oracle(problem);
    const all = problem.network.nodes.map(({ id }) => id);
    for (const [discrete, candidates] of [
      [true],
      [true, problem.someNodes],
      [false, problem.someNodes],
    ]) {
      const scoreOf = (node) => (discrete ? truth.discreteScore : truth.score)({ node });
      const result = solveNetwork(...prepare(problem, { discrete, candidates }));
      expect(result.score).toBe(Math.min(...(candidates ?? all).map(scoreOf)));
      expect(candidates ?? all).toContain(result.leader.node);
      expect(scoreOf(result.leader.node)).toBe(result.score);
      if (discrete && problem.reply) expect(all).toContain(result.follower.node);
      expectTrueOutcome(truth, result);
    }
  });
});

test("rankings, their beginnings, and the nodes that tie", () => {
  forAll(small, 150, (problem) => {
    const truth = oracle(problem);
    const sites = problem.network.nodes
      .map(({ id }) => ({ node: id, score: truth.score({ node: id }) }))
      .sort((a, b) => a.score - b.score);
    const listed = (more) => rankNetwork(...prepare(problem, more)).sites;
    expect(rankNetwork(...prepare(problem))).toEqual({
      sites,
      alpha: problem.alpha,
      complete: true,
    });
    expect(listed({ top: 2 })).toEqual(sites.slice(0, 2));
    expect(listed({ maxScore: sites[0].score })).toEqual(
      sites.filter(({ score }) => score === sites[0].score),
    );
    const [network, options] = prepare(problem);
    expect(tiedNodes(network, { score: truth.optimum() }, options)).toEqual({
      nodes: sites.filter(({ score }) => score === truth.optimum()).map(({ node }) => node),
      isCut: false,
    });
    expect(listed({ candidates: problem.someNodes })).toEqual(
      sites.filter(({ node }) => problem.someNodes.includes(node)),
    );
  });
});

test("a site's score, its way to the nearest optimum, and the votes", () => {
  forAll(withPicks, 150, ([problem, pick]) => {
    const truth = oracle(problem);
    const leader = pickFrom(truth.leaderPoints, pick);
    const result = assessNetworkSite(...prepare(problem, { leader }));
    expect(result.score).toBe(truth.score(leader));
    expectTrueOutcome(truth, result);

    const best = truth.optimum();
    const { nearest, distance, ...rest } = result.optimum;
    expect(rest).toEqual({ score: best, gap: result.score - best, bound: best, complete: true });
    expect(truth.distance(leader, nearest)).toBeCloseTo(distance, 9);
    // Where the optimal stretch is open, its nearest quarter step is that much past its end.
    const optima = nameable(truth.leaderPoints).filter((point) => truth.score(point) === best);
    const onGrid = Math.min(...optima.map((point) => truth.distance(leader, point)));
    expect(distance).toBeLessThanOrEqual(onGrid);
    const isOnGrid = Number.isInteger(4 * distance);
    expect(distance).toBeCloseTo(isOnGrid ? onGrid : onGrid - 0.25, 9);
    expect(scoreNetworkSite(...prepare(problem, { leader: nearest })).score).toBe(best);

    const scoreBy = (gain) => oracle({ ...problem, gain }).score(leader);
    const total = truth.demand(null, null);
    if (!problem.yours.length) {
      expect(result.condorcet).toBe(2 * scoreBy("simpson") <= total.follower + total.undecided);
    }
    expect(result.plurality).toBe(scoreBy("security") <= 0);
  });
});

test("a duel, its parties, and each side's best move", () => {
  forAll(withPicks, 150, ([given, first, second]) => {
    const problem = { ...given, reply: true };
    const truth = oracle(problem);
    const [leader, follower] = [first, second].map((pick) => pickFrom(truth.leaderPoints, pick));
    const [network, options] = prepare(problem, { leader, follower });
    const result = assessNetworkDuel(network, options);
    expectTrueOutcome(truth, result);

    const markets = {
      leader: (point) => truth.market("leader", point, follower),
      follower: (point) => truth.market("follower", leader, point),
    };
    for (const [side, market] of Object.entries(markets)) {
      const most = Math.max(...truth.rivalsOf(leader).map(market));
      expect(result.moves[side].gain).toBe(most - market(options[side]));
      expect(market(result.moves[side].to)).toBe(most);
    }

    const { choiceOfId } = networkParties(network, result);
    expect(problem.network.nodes.map(({ id }) => choiceOfId(id))).toEqual(
      truth.choices(leader, follower),
    );
    expect(existingDemand(network, options)).toEqual(truth.demand(null, null));
  });
});

test("a sweep has the optimum of each alpha", () => {
  forAll(small, 40, (problem) => {
    const { optima, complete } = sweepNetwork(...prepare(problem, { maxAlpha: 3, steps: 3 }));
    expect(complete).toBe(true);
    expect(optima).toEqual(
      [0, 1, 2, 3].map((alpha) => solveNetwork(...prepare({ ...problem, alpha }))),
    );
  });
});

test("the size is that of enumeration", () => {
  forAll(small, 100, (problem) => {
    const truth = oracle(problem);
    const nodes = problem.network.nodes.map(({ id }) => ({ node: id }));
    const farthest = (points) =>
      Math.max(...points.flatMap((point) => nodes.map((node) => truth.distance(point, node))));
    expect(networkSize(prepare(problem)[0])).toMatchObject({
      diameter: farthest(nodes),
      exact: true,
      allTieFrom: farthest(nameable(truth.leaderPoints)),
      lengthUnit: { rounded: false },
    });
  });
});

test("on trees it agrees with the linear-time solver", () => {
  forAll(problems({ maxSize: 150, maxLength: 29 }), 100, (problem) => {
    const [tree, options] = prepareTree({ ...inDecimals(problem, 10), apart: false });
    expect(solveNetwork(tree, options).score).toBe(solve(tree, options).score);
  });
});

test("stopped at any time, it has a site with its exact score, and a true bound", () => {
  let unproven = 0;
  forAll(fc.tuple(small, fc.noBias(fc.nat(60))), 200, ([problem, patience]) => {
    const truth = oracle(problem);
    const stopping = () => {
      let asked = 0;
      return { shouldStop: () => asked++ >= patience };
    };
    const reports = [];
    const onProgress = (soFar) => reports.push(soFar);
    const result = solveNetwork(...prepare(problem, { ...stopping(), onProgress }));
    for (const outcome of [...reports, result]) {
      expect(outcome.bound).toBeLessThanOrEqual(truth.optimum());
      expect(truth.score(outcome.leader)).toBe(outcome.score);
      expectTrueOutcome(truth, outcome);
    }
    if (result.bound < result.score) unproven++;

    const { sites, complete, bound } = rankNetwork(...prepare(problem, stopping()));
    for (const { id } of problem.network.nodes) {
      const listed = sites.find(({ node }) => node === id);
      if (listed || complete) expect(listed.score).toBe(truth.score({ node: id }));
      else expect(truth.score({ node: id })).toBeGreaterThanOrEqual(bound);
    }
  });
  expect(unproven).toBeGreaterThan(20);
});
