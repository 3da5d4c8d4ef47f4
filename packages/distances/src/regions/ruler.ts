import { MinHeap } from "@tree/select";
import type { Adjacency, Edges } from "../paths/adjacency.js";
import type { Ruler } from "./halving.js";

/** A way outside the region counts this many times, so that a search spends little time there. */
const DETOUR_FACTOR = 4;

/**
 * Measures a list of edges along the network. A search ends once all the members are reached.
 *
 * @param work - Counts the arcs that it looks at.
 */
export function rulerOn(edges: Edges, adjacency: Adjacency, work = { steps: 0 }): Ruler {
  const { first, neighbour, length } = adjacency;
  const heap = new MinHeap();
  // Scratch arrays. Between searches, all distances are `Infinity` and no node is inside.
  const distance = new Float64Array(first.length - 1).fill(Infinity);
  const isInside = new Uint8Array(distance.length);
  const reached = new Int32Array(distance.length);

  /** Returns how many nodes it has put in `reached`. */
  const search = (source: number, insideCount: number): number => {
    let count = 0;
    reached[count++] = source;
    distance[source] = 0;
    heap.push(0, source);
    for (let left = insideCount; left > 0;) {
      const way = heap.leastKey;
      const node = heap.pop();
      if (way > distance[node]) continue;
      left -= isInside[node];
      work.steps += first[node + 1] - first[node];
      for (let link = first[node], end = first[node + 1]; link < end; link++) {
        const next = neighbour[link];
        const onward = way + (isInside[next] ? 1 : DETOUR_FACTOR) * length[link];
        if (onward >= distance[next]) continue;
        if (distance[next] === Infinity) reached[count++] = next;
        distance[next] = onward;
        heap.push(onward, next);
      }
    }
    heap.size = 0;
    return count;
  };

  return (members, corner) => {
    const ends = endsOf(edges, members);
    let insideCount = 0;
    for (let end = 0; end < ends.length; end++) {
      insideCount += 1 - isInside[ends[end]];
      isInside[ends[end]] = 1;
    }
    const count = search(edges.from[corner], insideCount);
    const toMember = new Float64Array(members.length);
    for (let end = 0; end < ends.length; end++) {
      toMember[end >> 1] += distance[ends[end]];
      isInside[ends[end]] = 0;
    }
    for (let index = 0; index < count; index++) distance[reached[index]] = Infinity;
    return toMember;
  };
}

/** Both ends of each of some edges, in turn. */
export function endsOf({ from, to }: Edges, members: Int32Array): Int32Array {
  const ends = new Int32Array(2 * members.length);
  for (let member = 0; member < members.length; member++) {
    ends[2 * member] = from[members[member]];
    ends[2 * member + 1] = to[members[member]];
  }
  return ends;
}
