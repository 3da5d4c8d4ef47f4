import { findNode, type Network, type Point } from "@tree/graph";

/** A part of an edge, between two offsets from its `from`. */
export interface Stretch {
  readonly edge: number;
  readonly start: number;
  readonly end: number;
}

/** The stretches within α of a side, given its new site and each node's distance to it. O(edges). */
export function* alphaBall(
  { ids, from, to, length }: Network,
  centre: Point,
  distance: ArrayLike<number>,
  alpha: number,
): Generator<Stretch> {
  const inside = "node" in centre ? undefined : centre;
  const [a, b] = inside ? [findNode(ids, inside.from), findNode(ids, inside.to)] : [-1, -1];
  for (let edge = 0; edge < from.length; edge++) {
    const whole = length[edge];
    const atStart = Math.max(0, alpha - distance[from[edge]]);
    const atEnd = Math.max(0, alpha - distance[to[edge]]);
    if (atStart + atEnd >= whole) {
      if (whole > 0) yield { edge, start: 0, end: whole };
      continue;
    }
    if (atStart > 0) yield { edge, start: 0, end: atStart };
    if (atEnd > 0) yield { edge, start: whole - atEnd, end: whole };
    const isForward = from[edge] === a && to[edge] === b;
    if (inside && (isForward || (from[edge] === b && to[edge] === a))) {
      const offset = isForward ? inside.offset : whole - inside.offset;
      yield { edge, start: Math.max(0, offset - alpha), end: Math.min(whole, offset + alpha) };
    }
  }
}
