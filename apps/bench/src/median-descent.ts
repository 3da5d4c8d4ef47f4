import type { Places, Tree } from "@tree/graph";

// The method before the linear one, for the Simpson score: evaluate the median of what is left with
// one full pass, and keep the witness's branch. It runs on the solver's own arrays, allocates its
// buffers once, and finds each median without a pass.

interface Descent extends Places {
  readonly weight: Readonly<Float64Array>;
  readonly tolerance: number;
  readonly distance: Float64Array;
  /** How many places of each subtree are still open. */
  readonly open: Int32Array;
}

/** The optimal Simpson score. O(n log n). */
export function medianDescent(tree: Tree, alpha: number): number {
  const { count, parent, end, depth } = tree.places;
  const descent: Descent = {
    count,
    parent,
    end,
    depth,
    weight: tree.demand.follower.ofSubtree,
    tolerance: tree.lengthUnit.toUnits(alpha),
    distance: new Float64Array(count),
    open: new Int32Array(count),
  };
  const { open } = descent;
  for (let place = 0; place < count; place++) open[place] = end[place] - place;

  let best = Infinity;
  for (let root = 0; ;) {
    const median = medianBelow(descent, root);
    const { score, edge } = fullPass(descent, median);
    best = Math.min(best, score);
    if (score === 0) return 0;
    if (edge === median) {
      const closed = open[median];
      for (let place = median; place >= root; place = parent[place]) open[place] -= closed;
    } else {
      root = edge;
    }
    const bothEndsEvaluated = edge === root && open[root] === 0;
    if (bothEndsEvaluated)
      return tree.demand.unit.fromUnits(Math.min(best, bestOnEdge(descent, edge)));
  }
}

function medianBelow({ end, open }: Descent, root: number): number {
  let median = root;
  for (let child = root + 1; child < end[median];) {
    if (2 * open[child] > open[root]) median = child++;
    else child = end[child];
  }
  return median;
}

/** Measures every distance from a place, and finds its score and the edge toward its witness. */
function fullPass(descent: Descent, leader: number): { score: number; edge: number } {
  const { count, parent, end, depth, weight, tolerance, distance } = descent;
  let score = 0;
  let witness = -1;
  for (let place = 0; place < count; place++) {
    const above = parent[place];
    const onRootPath = place <= leader && leader < end[place];
    distance[place] = onRootPath
      ? depth[leader] - depth[place]
      : distance[above] + depth[place] - depth[above];
    if (place === 0) continue;
    const won = onRootPath ? weight[0] - weight[place] : weight[place];
    if (distance[onRootPath ? above : place] > tolerance && won > score) {
      score = won;
      witness = place;
    }
  }
  if (witness <= leader || witness >= end[leader]) return { score, edge: leader };
  while (parent[witness] !== leader) witness = parent[witness];
  return { score, edge: witness };
}

/**
 * The best score inside an edge. A subtree counts on one side of the point where it is α away. It
 * is unavoidable where it overlaps with one from the other side, which a bisection finds.
 */
function bestOnEdge(descent: Descent, edge: number): number {
  const { count, parent, end, depth, weight, tolerance, distance } = descent;
  fullPass(descent, edge);
  const length = depth[edge] - depth[parent[edge]];
  const below = { rise: [] as number[], weight: [] as number[] };
  const above = { rise: [] as number[], weight: [] as number[] };
  let everywhere = 0;
  for (let place = 0; place < count; place++) {
    const isBelow = edge <= place && place < end[edge];
    const isAncestor = place < edge && edge < end[place];
    const won = isAncestor ? weight[0] - weight[childToward(descent, place, edge)] : weight[place];
    const rise = isBelow ? tolerance - distance[place] : distance[place] - tolerance;
    if (won <= everywhere || (isBelow ? rise >= length : rise <= 0)) continue;
    if (isBelow ? rise <= 0 : rise >= length) {
      everywhere = won;
      continue;
    }
    const side = isBelow ? below : above;
    side.rise.push(rise);
    side.weight.push(won);
  }

  let best = Infinity;
  for (let low = 1, high = length - 1; low <= high;) {
    const rise = Math.floor((low + high) / 2);
    const fromBelow = below.rise.reduce(
      (most, at, i) => (rise > at ? Math.max(most, below.weight[i]) : most),
      0,
    );
    const fromAbove = above.rise.reduce(
      (most, at, i) => (rise < at ? Math.max(most, above.weight[i]) : most),
      0,
    );
    best = Math.min(best, Math.max(everywhere, fromBelow, fromAbove));
    if (Math.max(fromBelow, fromAbove) <= everywhere) break;
    if (fromBelow > fromAbove) high = rise - 1;
    else low = rise + 1;
  }
  return best;
}

function childToward({ end }: Descent, place: number, target: number): number {
  let child = place + 1;
  while (end[child] <= target) child = end[child];
  return child;
}
