import type { Network } from "@tree/graph";

/**
 * The baseline for networks: Dijkstra's search on adjacency arrays, with a binary heap that allocates
 * nothing. It returns a function from a source to the distances, which the next call writes over.
 */
export function shortestPaths({
  ids,
  from,
  to,
  length,
}: Network): (source: number) => Float64Array {
  const start = new Int32Array(ids.count + 2);
  const arcs = Array.from({ length: 2 * from.length }, (_, arc) => arc);
  const tailOf = (arc: number): number => (arc % 2 ? to : from)[arc >> 1];
  arcs.sort((a, b) => tailOf(a) - tailOf(b));
  arcs.forEach((arc, index) => (start[tailOf(arc) + 1] = index + 1));
  const head = Int32Array.from(arcs, (arc) => tailOf(arc ^ 1));
  const cost = Float64Array.from(arcs, (arc) => length[arc >> 1]);

  const distance = new Float64Array(ids.count);
  const heapKey = new Float64Array(arcs.length + 3);
  const heapNode = new Int32Array(heapKey.length);
  return (source) => {
    distance.fill(Infinity);
    distance[source] = heapKey[1] = 0;
    heapNode[1] = source;
    for (let size = 1; size > 0;) {
      const reached = heapKey[1];
      const node = heapNode[1];
      const sinking = heapKey[size--];
      let hole = 1;
      for (let below = 2; below <= size; hole = below, below *= 2) {
        below += Number(heapKey[below + 1] < heapKey[below]);
        if (heapKey[below] >= sinking) break;
        heapKey[hole] = heapKey[below];
        heapNode[hole] = heapNode[below];
      }
      heapKey[hole] = sinking;
      heapNode[hole] = heapNode[size + 1];
      if (reached > distance[node]) continue;

      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        const offered = reached + cost[arc];
        if (offered >= distance[head[arc]]) continue;
        distance[head[arc]] = offered;
        for (hole = ++size; hole > 1 && heapKey[hole >> 1] > offered; hole >>= 1) {
          heapKey[hole] = heapKey[hole >> 1];
          heapNode[hole] = heapNode[hole >> 1];
        }
        heapKey[hole] = offered;
        heapNode[hole] = head[arc];
      }
    }
    return distance;
  };
}
