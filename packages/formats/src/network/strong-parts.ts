import type { Components } from "@tree/graph";

/** Edges with their directions: 1 from `from` to `to`, -1 back, and 0 both. */
export interface Arcs {
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  readonly direction: ArrayLike<number>;
}

/** The parts in which every node reaches every other, by Tarjan's method. O(nodes + edges). */
export function strongParts(nodeCount: number, { from, to, direction }: Arcs): Components {
  // Edge e is the arcs 2e and 2e + 1, which are chained by the node that they leave.
  const pending = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(2 * direction.length);
  for (let arc = 0; arc < next.length; arc++) {
    if (direction[arc >> 1] === (arc & 1 ? 1 : -1)) continue;
    const tail = (arc & 1 ? to : from)[arc >> 1];
    next[arc] = pending[tail];
    pending[tail] = arc;
  }

  const componentOf = new Int32Array(nodeCount).fill(-1);
  const [rank, low, path, open] = Array.from({ length: 4 }, () => new Int32Array(nodeCount));
  let [count, ranked, depth, opened] = [0, 0, 0, 0];
  const enter = (node: number): void => {
    rank[node] = low[node] = ++ranked;
    path[depth++] = open[opened++] = node;
  };
  for (let root = 0; root < nodeCount; root++) {
    if (rank[root] === 0) enter(root);
    while (depth > 0) {
      const node = path[depth - 1];
      const arc = pending[node];
      if (arc >= 0) {
        pending[node] = next[arc];
        const head = (arc & 1 ? from : to)[arc >> 1];
        if (rank[head] === 0) enter(head);
        else if (componentOf[head] < 0) low[node] = Math.min(low[node], rank[head]);
        continue;
      }
      if (--depth > 0) low[path[depth - 1]] = Math.min(low[path[depth - 1]], low[node]);
      if (low[node] < rank[node]) continue;
      while (componentOf[node] < 0) componentOf[open[--opened]] = count;
      count++;
    }
  }
  return { count, componentOf };
}
