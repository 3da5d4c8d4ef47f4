import { gains } from "./oracle.ts";

// Plans by enumeration from the definitions. Lengths, α and the reach must be whole numbers.

/** From each user to each site, by Floyd and Warshall's method on a network. */
function distancesOf({ network, table }) {
  if (table) {
    const { users, sites, distances } = table;
    const way = (user, site) => distances[user][sites.indexOf(site)] ?? Infinity;
    return { users, sites, way };
  }
  const sites = network.nodes.map(({ id }) => id);
  const ways = sites.map((a) => sites.map((b) => (a === b ? 0 : Infinity)));
  for (const { from, to, length, oneWay, reverseLength = length } of network.edges) {
    const [a, b] = [sites.indexOf(from), sites.indexOf(to)];
    ways[a][b] = Math.min(ways[a][b], length);
    if (!oneWay) ways[b][a] = Math.min(ways[b][a], reverseLength);
  }
  for (const via of ways.keys())
    for (const row of ways)
      for (const b of row.keys()) row[b] = Math.min(row[b], row[via] + ways[via][b]);
  return { users: network.nodes, sites, way: (user, site) => ways[user][sites.indexOf(site)] };
}

const subsets = (items, size) =>
  size === 0
    ? [[]]
    : items.flatMap((item, i) =>
        subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]),
      );

/** A site may be an id, a record, or one of a result's. */
const idOf = (site) => site.id ?? site.node ?? site;
const lotsOf = (sites) => new Set(sites.map(idOf));
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const keyOf = (site) => JSON.stringify([idOf(site), site.name, site.size, site.cost]);
const distinct = (sites) => [...new Map(sites.map((site) => [keyOf(site), site])).values()];
/** The ways to build so many sites, one format on a lot. */
const builds = (sites, count) =>
  subsets(sites, count).filter((some) => lotsOf(some).size === count);

/** Gives `view`, which is what a side's sites are to each user, and `count` for the views of both. */
function byNearness({ gain, rules }, users, way) {
  const { alpha = 0, reach = Infinity, goal } = rules;
  const view = (own) =>
    users.map((_, user) =>
      Math.min(...own.map((site) => way(user, idOf(site))).filter((d) => d <= reach)),
    );

  function choose(toLeader, toFollower) {
    if (toLeader === Infinity) return toFollower === Infinity ? "unreached" : "follower";
    if (toFollower === Infinity) return "leader";
    if (Math.abs(toLeader - toFollower) <= alpha) return "undecided";
    return toLeader < toFollower ? "leader" : "follower";
  }

  function count(toLeader, toFollower) {
    const demand = { leader: 0, follower: 0, undecided: 0, unreached: 0 };
    const shares = { undecided: 0, unreached: 0, all: 0 };
    let travel = 0;
    users.forEach((user, i) => {
      const choice = choose(toLeader[i], toFollower[i]);
      const weight = (choice === "leader" ? user.leaderDemand : user.followerDemand) ?? user.demand;
      demand[choice] += weight;
      shares[choice] += weight * (user.followerShare ?? 0.5);
      shares.all += weight * (user.followerShare ?? 0.5);
      if (weight > 0) travel += weight * Math.min(toLeader[i], reach);
    });
    const market = demand.follower + shares.undecided;
    const scores = {
      stackelberg: market + shares.unreached,
      nash: market + shares.unreached - shares.all,
      market: market + demand.unreached,
      distance: travel,
    };
    const score = scores[goal ?? gain ?? "stackelberg"];
    return { demand, market, score: score ?? gains[gain](demand.follower, demand.leader) };
  }
  return { view, count };
}

/** The same for Huff's model. A view is the logarithm of the side's pull, so that no decay is too steep. */
function byGravity({ rules }, users, way) {
  const { reach = Infinity, gravity } = rules;
  const { power, halving, minDistance = 0, sizePower = 1 } = gravity;
  function logPull(user, site) {
    const [distance, size] = [way(user, idOf(site)), site.size ?? 1];
    if (distance === Infinity || distance > reach || size === 0) return -Infinity;
    const counted = Math.max(distance, minDistance);
    const decay = halving ? counted / halving : power && power * Math.log2(counted);
    return sizePower * Math.log2(size) - decay;
  }
  const view = (own) =>
    users.map((_, user) => {
      const logs = own.map((site) => logPull(user, site));
      const top = Math.max(...logs);
      return top === -Infinity ? top : top + Math.log2(sum(logs.map((log) => 2 ** (log - top))));
    });

  function count(ofLeader, ofFollower) {
    const demand = { leader: 0, follower: 0, undecided: 0, unreached: 0 };
    users.forEach(({ demand: weight }, i) => {
      if (weight === 0) return;
      if (Math.max(ofLeader[i], ofFollower[i]) === -Infinity) demand.unreached += weight;
      else {
        const share = 1 / (1 + 2 ** (ofFollower[i] - ofLeader[i]));
        demand.leader += weight * share;
        demand.follower += weight * (1 - share);
      }
    });
    return { demand, market: demand.follower, score: demand.follower + demand.unreached };
  }
  return { view, count };
}

/** All that the leader may do, each as `{ leader, closed }`. */
function allowedPlans({ open = [], yours = [], keep = [], close = 0, budget, ...rules }, allSites) {
  const { sites = budget === undefined ? open.length || (close ? 0 : 1) : Infinity } = rules;
  const free = distinct(rules.candidates ?? allSites).filter((s) => !lotsOf(open).has(idOf(s)));
  const most = Math.min(sites - open.length, lotsOf(free).size);
  const counts = budget === undefined ? [most] : Array.from({ length: most + 1 }, (_, i) => i);
  // Costs have two decimals at most.
  const cents = (amount) => Math.round(100 * amount);
  const built = counts
    .flatMap((count) => builds(free, count))
    .map((chosen) => [...open, ...chosen])
    .filter((all) => budget === undefined || sum(all.map((s) => cents(s.cost))) <= cents(budget));
  const closable = yours.filter((site) => !lotsOf(keep).has(idOf(site)));
  return subsets(closable, close).flatMap((closed) => built.map((leader) => ({ leader, closed })));
}

export function planOracle(problem) {
  const { users, sites, way } = distancesOf(problem);
  const { rules } = problem;
  const { yours = [], theirs = [], gravity, exclusive, goal } = rules;
  const { rivalSites = goal === "distance" ? 0 : 1 } = rules;
  const { view, count } = (gravity ? byGravity : byNearness)(problem, users, way);
  const sized = (site) =>
    gravity?.newSize === undefined || site.size !== undefined
      ? site
      : { ...(idOf(site) === site ? { id: site } : site), size: gravity.newSize };

  function leaderView(leader, closed) {
    const staying = [...yours];
    for (const site of closed) {
      const place = staying.findIndex((own) => keyOf(own) === keyOf(site));
      if (place < 0) throw new Error(`${keyOf(site)} is none of the leader's sites.`);
      staying.splice(place, 1);
    }
    return view([...staying, ...leader.map(sized)]);
  }
  const followerView = (follower) => view([...theirs, ...follower.map(sized)]);

  const rivalCandidates = distinct(rules.rivalCandidates ?? sites);
  const repliesOfSize = [];
  function repliesTo(leader) {
    const banned = lotsOf(exclusive ? leader : []);
    const isFree = (site) => !banned.has(idOf(site));
    const size = Math.min(rivalSites, lotsOf(rivalCandidates.filter(isFree)).size);
    repliesOfSize[size] ??= builds(rivalCandidates, size).map((follower) => ({
      follower,
      seen: followerView(follower),
    }));
    return repliesOfSize[size].filter(({ follower }) => follower.every(isFree));
  }

  /** The score of the best reply, or of the first that reaches a limit. */
  function score(leader, closed = [], limit = Infinity) {
    const seen = leaderView(leader, closed);
    let best = -Infinity;
    for (const reply of repliesTo(leader))
      if (best < limit) best = Math.max(best, count(seen, reply.seen).score);
    return best;
  }

  let plans;
  const allPlans = () => (plans ??= allowedPlans(rules, sites));
  function bestScores(wanted) {
    let best = [];
    for (const { leader, closed } of allPlans()) {
      best.push(score(leader, closed, best[wanted - 1]));
      best = best.sort((a, b) => (a === b ? 0 : a - b)).slice(0, wanted);
    }
    return best;
  }
  const keysOf = (some) => some.map(keyOf).sort().join();
  const areSame = (one, other) => keysOf(one.map(sized)) === keysOf(other.map(sized));
  return {
    way,
    /** Scores that differ by no more than this count as equal. */
    slack: gravity ? 1e-6 * sum(users.map(({ demand }) => demand)) : 0,
    score,
    duel: (leader, follower, closed = []) =>
      count(leaderView(leader, closed), followerView(follower)),
    optimum: () => bestScores(1)[0],
    /** The scores of the best plans in order. There may be fewer than are wanted. */
    bestScores,
    /** Whether the rules allow a plan and its reply. */
    allows: ({ leader, closed = [], follower }) =>
      allPlans().some((plan) => areSame(plan.leader, leader) && areSame(plan.closed, closed)) &&
      repliesTo(leader).some((reply) => areSame(reply.follower, follower)),
  };
}
