// The report's definitions, by enumeration. This imports nothing from the packages that it checks.
//
// Lengths and α must be whole numbers. A score can then change only at whole offsets of the leader,
// so half steps meet every case, and quarter steps meet every case of the follower's.

export const gains = {
  simpson: (f) => f,
  security: (f, l) => f - l,
  ratio: (f, l) => (f + 1) / (l + 1),
  steps: (f, l) => Math.floor(f / 5) - Math.floor(l / 7),
  lopsided: (f, l) => f * f - 9 * l,
};

function allDistances({ nodes, edges }) {
  const table = new Map(nodes.map(({ id }) => [id, new Map([[id, 0]])]));
  for (const known of table.values()) {
    for (const [id, distance] of known) {
      for (const { from, to, length } of edges) {
        if (from === id && !known.has(to)) known.set(to, distance + length);
        if (to === id && !known.has(from)) known.set(from, distance + length);
      }
    }
  }
  return table;
}

export function oracle({ tree, alpha, gain, apart }) {
  const { nodes, edges } = tree;
  const table = allDistances(tree);
  const between = (a, b) => table.get(a).get(b);
  const endsOf = (point) =>
    "node" in point
      ? [[point.node, 0]]
      : [
          [point.from, point.offset],
          [point.to, between(point.from, point.to) - point.offset],
        ];
  const toNode = (point, id) =>
    Math.min(...endsOf(point).map(([end, gap]) => gap + between(end, id)));

  function distance(a, b) {
    if ("from" in a && "from" in b) {
      if (a.from === b.from && a.to === b.to) return Math.abs(a.offset - b.offset);
      if (a.from === b.to && a.to === b.from) return Math.abs(a.offset - toNode(b, a.from));
    }
    return Math.min(...endsOf(b).map(([end, gap]) => gap + toNode(a, end)));
  }

  const profiles = new WeakMap();
  function profile(point) {
    if (!profiles.has(point))
      profiles.set(
        point,
        nodes.map(({ id }) => toNode(point, id)),
      );
    return profiles.get(point);
  }

  function choices(leader, follower) {
    if (follower === null) return nodes.map(() => "leader");
    const toFollower = profile(follower);
    return profile(leader).map((toLeader, i) => {
      if (toLeader < toFollower[i] - alpha) return "leader";
      return toFollower[i] < toLeader - alpha ? "follower" : "undecided";
    });
  }

  const weight = (node, side) =>
    (side === "leader" ? node.leaderDemand : node.followerDemand) ?? node.demand;
  const share = (node) => node.followerShare ?? 0.5;

  function demand(leader, follower) {
    const sums = { leader: 0, follower: 0, undecided: 0 };
    choices(leader, follower).forEach((choice, i) => (sums[choice] += weight(nodes[i], choice)));
    return sums;
  }

  /** A side's party, and its share of the undecided. */
  function market(side, leader, follower) {
    return choices(leader, follower).reduce((sum, choice, i) => {
      const ownShare = side === "follower" ? share(nodes[i]) : 1 - share(nodes[i]);
      const part = choice === "undecided" ? ownShare : Number(choice === side);
      return sum + part * weight(nodes[i], side);
    }, 0);
  }

  function duel(leader, follower) {
    if (gain === "stackelberg") return market("follower", leader, follower);
    if (gain === "nash")
      return market("follower", leader, follower) - market("follower", leader, leader);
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
      })),
    );
  const grids = [];
  const grid = (steps) => (grids[steps] ??= [...nodePoints, ...innerPoints(steps)]);
  const allowed = (leader, points) =>
    apart ? points.filter((point) => distance(leader, point) > alpha) : points;

  const scoreAgainst = (leader, points) =>
    Math.max(
      duel(leader, apart ? null : leader),
      ...allowed(leader, points).map((point) => duel(leader, point)),
    );
  const scores = new WeakMap();
  function score(leader) {
    if (!scores.has(leader)) scores.set(leader, scoreAgainst(leader, grid(4)));
    return scores.get(leader);
  }

  return {
    distance,
    choices,
    demand,
    market,
    duel,
    score,
    get leaderPoints() {
      return grid(2);
    },
    rivalsOf: (point) => allowed(point, grid(4)),
    discreteScore: (leader) => scoreAgainst(leader, nodePoints),
    optimum: () => Math.min(...grid(2).map(score)),
  };
}
