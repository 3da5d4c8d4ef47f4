import type { Places } from "@tree/graph";

/** Distances between places in O(log n) each, by heavy paths, after O(n). */
export function prepareDistances({
  count,
  parent,
  end,
  depth,
}: Places): (a: number, b: number) => number {
  const pathTop = new Int32Array(count);
  for (let place = 1; place < count; place++) {
    const above = parent[place];
    const heavy = 2 * (end[place] - place) >= end[above] - above;
    pathTop[place] = heavy ? pathTop[above] : place;
  }
  return (a, b) => {
    const sum = depth[a] + depth[b];
    while (pathTop[a] !== pathTop[b]) {
      if (pathTop[a] > pathTop[b]) a = parent[pathTop[a]];
      else b = parent[pathTop[b]];
    }
    return sum - 2 * depth[Math.min(a, b)];
  };
}
