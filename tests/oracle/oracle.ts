// The report's definitions, by enumeration. This imports nothing from the packages that it checks.
//
// Lengths and α must be whole numbers. On a tree a score can then change only at whole offsets of the
// leader, so half steps meet every case, and quarter steps meet every case of the follower's. On a
// network, or beside existing sites, it can change at half offsets too, so both steps are halved.

export const gains = {
  simpson: (f) => f,
  security: (f, l) => f - l,
  cautious: (f, l) => 2 * f - 3 * l,
  ratio: (f, l) => (f + 1) / (l + 1),
  steps: (f, l) => Math.floor(f / 5) - Math.floor(l / 7),
  lopsided: (f, l) => f * f - 9 * l,
};

function allDistances({ nodes, edges }) {
  const table = new Map(nodes.map(({ id }) => [id, new Map([[id, 0]])]));
  for (const known of table.values()) {
    // A node that is set anew moves to the end of the map, and so gets another turn.
    const shorten = (id, distance) => {
      if (known.get(id) <= distance) return;
      known.delete(id);
      known.set(id, distance);
    };
    for (const [id, distance] of known) {
      for (const { from, to, length } of edges) {
        if (from === id) shorten(to, distance + length);
        if (to === id) shorten(from, distance + length);
      }
    }
  }
  return table;
}

/** A function of a point that is worked out once for each. */
function remembered(compute) {
  const known = new Map();
  return (point) => known.get(point) ?? known.set(point, compute(point)).get(point);
}

/** Takes a `tree`, or a `network` that may have cycles and existing sites. */
export function oracle({
  tree,
  network,
  alpha,
  gain,
  apart,
  yours = [],
  theirs = [],
  reply = true,
}) {
  const { nodes, edges } = tree ?? network;
  const leaderSteps = tree ? 2 : 4;
  const table = allDistances({ nodes, edges });
  const between = (a, b) => table.get(a).get(b);
  const shortestEdge = ({ from, to }) =>
    tree
      ? between(from, to)
      : Math.min(
          ...edges
            .filter((edge) => [edge.from, edge.to].sort().join() === [from, to].sort().join())
            .map((edge) => edge.length),
        );
  const endsOf = remembered((point) =>
    "node" in point
      ? [[point.node, 0]]
      : [
          [point.from, point.offset],
          [point.to, (point.length ?? shortestEdge(point)) - point.offset],
        ],
  );
  const toNode = (point, id) =>
    endsOf(point).reduce((least, [end, gap]) => Math.min(least, gap + between(end, id)), Infinity);

  function distance(a, b) {
    const ways = endsOf(b).map(([end, gap]) => gap + toNode(a, end));
    if ("from" in a && "from" in b && a.length === b.length) {
      if (a.from === b.from && a.to === b.to) ways.push(Math.abs(a.offset - b.offset));
      if (a.from === b.to && a.to === b.from) ways.push(Math.abs(a.offset - endsOf(b)[1][1]));
    }
    return Math.min(...ways);
  }

  /** Gives each node's distance to a side that adds a point, or `null`, to these sites. */
  function profilesBeside(existing) {
    const toExisting = nodes.map(({ id }) =>
      Math.min(...existing.map((site) => between(site, id))),
    );
    return remembered((point) =>
      point === null
        ? toExisting
        : nodes.map(({ id }, i) => Math.min(toExisting[i], toNode(point, id))),
    );
  }
  const leaderProfile = profilesBeside(yours);
  const followerProfile = profilesBeside(theirs);

  function choiceOf(toLeader, toFollower) {
    if (toLeader < toFollower - alpha) return "leader";
    return toFollower < toLeader - alpha ? "follower" : "undecided";
  }

  function choices(leader, follower) {
    const toFollower = followerProfile(follower);
    return leaderProfile(leader).map((toLeader, i) => choiceOf(toLeader, toFollower[i]));
  }

  const weight = (node, side) =>
    (side === "leader" ? node.leaderDemand : node.followerDemand) ?? node.demand;
  const share = (node) => node.followerShare ?? 0.5;

  const weights = Object.fromEntries(
    ["leader", "follower"].map((side) => [side, nodes.map((node) => weight(node, side))]),
  );
  const shares = nodes.map(share);

  function demand(leader, follower) {
    const [toLeader, toFollower] = [leaderProfile(leader), followerProfile(follower)];
    const sums = { leader: 0, follower: 0, undecided: 0 };
    for (let i = 0; i < nodes.length; i++) {
      const choice = choiceOf(toLeader[i], toFollower[i]);
      if (choice === "leader") sums.leader += weights.leader[i];
      else if (choice === "follower") sums.follower += weights.follower[i];
      else sums.undecided += weights.follower[i];
    }
    return sums;
  }

  /** A side's party, and its share of the undecided. */
  function market(side, leader, follower) {
    const [toLeader, toFollower] = [leaderProfile(leader), followerProfile(follower)];
    return weights[side].reduce((sum, own, i) => {
      const choice = choiceOf(toLeader[i], toFollower[i]);
      const ownShare = side === "follower" ? shares[i] : 1 - shares[i];
      return sum + (choice === "undecided" ? ownShare : Number(choice === side)) * own;
    }, 0);
  }

  const marketOfAllUndecided = nodes.reduce((sum, node) => sum + share(node) * node.demand, 0);

  function duel(leader, follower) {
    if (gain === "stackelberg") return market("follower", leader, follower);
    if (gain === "nash") return market("follower", leader, follower) - marketOfAllUndecided;
    const sums = demand(leader, follower);
    return gains[gain](sums.follower, sums.leader);
  }

  const nodePoints = nodes.map(({ id }) => ({ node: id }));
  const innerPoints = (steps) =>
    edges.flatMap(({ from, to, length }) =>
      Array.from({ length: Math.max(0, length * steps - 1) }, (_, i) => ({
        from,
        to,
        offset: (i + 1) / steps,
        // Ids cannot name a loop, or the longer of parallel edges.
        ...(from === to || length > shortestEdge({ from, to }) ? { length } : {}),
      })),
    );
  const grids = [];
  const grid = (steps) => (grids[steps] ??= [...nodePoints, ...innerPoints(steps)]);
  const allowed = (leader, points) => {
    if (!reply) return [];
    return apart ? points.filter((point) => distance(leader, point) > alpha) : points;
  };

  const scoreAgainst = (leader, points) =>
    Math.max(
      duel(leader, apart || !reply ? null : leader),
      ...allowed(leader, points).map((point) => duel(leader, point)),
    );
  const score = remembered((leader) => scoreAgainst(leader, grid(2 * leaderSteps)));

  return {
    distance,
    choices,
    demand,
    market,
    duel,
    score,
    get leaderPoints() {
      return grid(leaderSteps);
    },
    rivalsOf: (point) => allowed(point, grid(2 * leaderSteps)),
    discreteScore: (leader) => scoreAgainst(leader, nodePoints),
    optimum: () => Math.min(...grid(leaderSteps).map(score)),
  };
}
