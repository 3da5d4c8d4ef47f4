import fc from "fast-check";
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

export function planOracle(problem) {
  const { users, sites, way } = distancesOf(problem);
  const { alpha = 0, reach = Infinity, yours = [], theirs = [], ...rules } = problem.rules;
  const { candidates = sites, rivalCandidates = sites } = rules;
  const profile = (own) =>
    users.map((_, user) =>
      Math.min(...own.map((site) => way(user, site)).filter((d) => d <= reach)),
    );
  const leaderProfile = (leader) => profile([...yours, ...leader]);
  const followerProfile = (follower) => profile([...theirs, ...follower]);

  function choose(toLeader, toFollower) {
    if (toLeader === Infinity) return toFollower === Infinity ? "unreached" : "follower";
    if (toFollower === Infinity) return "leader";
    if (Math.abs(toLeader - toFollower) <= alpha) return "undecided";
    return toLeader < toFollower ? "leader" : "follower";
  }

  function count(toLeader, toFollower) {
    const demand = { leader: 0, follower: 0, undecided: 0, unreached: 0 };
    const shares = { undecided: 0, unreached: 0, all: 0 };
    users.forEach((user, i) => {
      const choice = choose(toLeader[i], toFollower[i]);
      const weight = (choice === "leader" ? user.leaderDemand : user.followerDemand) ?? user.demand;
      demand[choice] += weight;
      shares[choice] += weight * (user.followerShare ?? 0.5);
      shares.all += weight * (user.followerShare ?? 0.5);
    });
    const market = demand.follower + shares.undecided;
    const scores = {
      stackelberg: market + shares.unreached,
      nash: market + shares.unreached - shares.all,
    };
    return {
      demand,
      market,
      score: scores[problem.gain] ?? gains[problem.gain](demand.follower, demand.leader),
    };
  }

  const replies = subsets([...new Set(rivalCandidates)], rules.rivalSites).map(followerProfile);
  /** The score of the best reply, or of the first that reaches a limit. */
  function score(leader, limit = Infinity) {
    const toLeader = leaderProfile(leader);
    let best = -Infinity;
    for (const reply of replies)
      if (best < limit) best = Math.max(best, count(toLeader, reply).score);
    return best;
  }
  return {
    way,
    score,
    duel: (leader, follower) => count(leaderProfile(leader), followerProfile(follower)),
    optimum: () =>
      subsets([...new Set(candidates)], rules.sites).reduce(
        (best, leader) => Math.min(best, score(leader, best)),
        Infinity,
      ),
  };
}

/** A problem that its seed decides: users and sites are points in a plane, or joined by random edges. */
export function planProblem(seed, { maxUsers, maxSites, maxCount, maxRivalCount = maxCount }) {
  let state = seed;
  const upTo = (most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * (most + 1));
  };
  const list = (length, make) => Array.from({ length }, (_, i) => make(i));
  const names = [
    "simpson",
    "security",
    "stackelberg",
    "nash",
    "cautious",
    "ratio",
    "steps",
    "lopsided",
  ];
  const gain = names[(upTo(9), upTo(names.length - 1))];
  const isPlain = upTo(1) === 0;
  const user = (id) => {
    const demand = upTo(4) === 0 ? 0 : upTo(20);
    if (isPlain) return { id, demand };
    return gain === "stackelberg" || gain === "nash"
      ? { id, demand, followerShare: upTo(4) / 4 }
      : { id, leaderDemand: demand, followerDemand: upTo(20) };
  };

  const sites = list(1 + Math.max(upTo(maxSites - 1), upTo(maxSites - 1)), (i) => `s${i}`);
  const span = 3 + upTo(27);
  const table = () => {
    const users = list(1 + upTo(maxUsers - 1), (i) => user(`u${i}`));
    const places = sites.map(() => [upTo(span), upTo(span)]);
    const [noise, gaps] = [upTo(1) * span, upTo(1)];
    const row = (x, y) =>
      places.map(([a, b]) =>
        gaps && upTo(3) === 0 ? null : Math.abs(a - x) + Math.abs(b - y) + upTo(noise),
      );
    return { table: { users, sites, distances: users.map(() => row(upTo(span), upTo(span))) } };
  };
  const network = () => {
    const hasDirections = upTo(2) > 0;
    const direction = () =>
      hasDirections ? [{}, {}, { oneWay: true }, { reverseLength: upTo(span) }][upTo(3)] : {};
    const edge = (...ends) => {
      const [from, to] = (upTo(1) ? ends : ends.reverse()).map((end) => sites[end]);
      return { from, to, length: upTo(span), ...direction() };
    };
    const tree = list(sites.length - 1, (i) => edge(i + 1, upTo(i)));
    const more = list(upTo(sites.length), () =>
      edge(upTo(sites.length - 1), upTo(sites.length - 1)),
    );
    return { network: { nodes: sites.map(user), edges: [...tree, ...more] } };
  };

  const some = (most) => list(upTo(most), () => sites[upTo(sites.length - 1)]);
  const allowed = () => (upTo(2) ? undefined : [sites[0], ...some(2 * sites.length)]);
  const [candidates, rivalCandidates] = [allowed(), allowed()];
  const count = (among, most) =>
    Math.min(new Set(among ?? sites).size, upTo(7) === 0 ? 0 : 1 + upTo(most - 1));
  const rules = {
    sites: count(candidates, maxCount),
    rivalSites: count(rivalCandidates, maxRivalCount),
    candidates,
    rivalCandidates,
    alpha: upTo(1) * upTo(span >> 1),
    reach: upTo(2) ? undefined : upTo(2 * span),
    yours: some(2 * upTo(1)),
    theirs: some(2 * upTo(1)),
  };
  if (
    rules.rivalSites + rules.theirs.length === 0 &&
    (rules.reach === undefined || !/^s[et][ca]|nash/.test(gain))
  )
    rules.theirs = [sites[0]];
  return { gain, rules, ...(upTo(1) ? table() : network()) };
}

export const planProblems = (sizes) =>
  fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })).map((seed) => planProblem(seed, sizes));
