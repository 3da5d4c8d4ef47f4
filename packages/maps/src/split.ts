import type { Ground } from "./crs/ground.js";
import { firstEqual, indexesWhere, mix } from "./grouping.js";
import type { Pieces } from "./line-network.js";
import { PolylineList, type Polylines } from "./polylines.js";

/**
 * What decides where lines meet, if their coordinates alone do not. Each has a number for each vertex.
 *
 * @category Points and maps
 */
export interface SplitOptions {
  /** Vertices at one place meet only if they are on one level. */
  readonly levels?: ArrayLike<number> | undefined;
  /** Vertices meet wherever they have one id, as in OpenStreetMap, and never by their place. */
  readonly ids?: ArrayLike<number> | undefined;
}

/**
 * Lines that have been made a network. Its nodes are numbered from west to east.
 *
 * @category Points and maps
 */
export interface SplitLines extends Pieces {
  /** The nodes at which a line ends. */
  readonly ends: Int32Array;
  /** Each node's level, if levels were given. */
  readonly level?: Float64Array | undefined;
  /** Each node's id, if ids were given. */
  readonly id?: Float64Array | undefined;
}

const [END, JUNCTION] = [1, 2];

/**
 * Makes lines a network: they meet wherever they share a vertex, and nowhere else. Lines that run
 * together, such as the two directions of a street, are split only where they part, unless they
 * have ids. A line that never leaves its first vertex gives no edge. O(vertices + n log n) for n nodes.
 *
 * @category Points and maps
 */
export function splitLines(
  lines: Polylines,
  ground: Ground,
  options: SplitOptions = {},
): SplitLines {
  const { xy } = lines;
  const { levels, ids } = options;
  const placeOf = firstAtPlace(lines, ground, options);
  const kinds = findNodes(lines, placeOf, ids !== undefined);

  const xOf = (vertex: number): number => ground.meridian(xy[2 * vertex]);
  const key = ids ?? levels;
  const places = indexesWhere(kinds.length, (place) => kinds[place] > 0);
  const [allX, allY] = [xOf, (vertex: number) => xy[2 * vertex + 1]].map((valueOf) =>
    new Float64Array(places.length).map((_, i) => valueOf(places[i])),
  );
  const order = places
    .map((_, i) => i)
    .sort(
      (a, b) =>
        allX[a] - allX[b] || allY[a] - allY[b] || (key ? key[places[a]] - key[places[b]] : 0),
    );
  const nodeOf = new Int32Array(kinds.length).fill(-1);
  order.forEach((i, node) => (nodeOf[places[i]] = node));
  const byNode = (valueOf: (i: number) => number): Float64Array =>
    new Float64Array(order.length).map((_, node) => valueOf(order[node]));

  return {
    x: byNode((i) => allX[i]),
    y: byNode((i) => allY[i]),
    ...cutAtNodes(lines, placeOf, nodeOf),
    ends: indexesWhere(order.length, (node) => (kinds[places[order[node]]] & END) > 0),
    level: levels && byNode((i) => levels[places[i]]),
    id: ids && byNode((i) => ids[places[i]]),
  };
}

/** Each vertex's place, which goes by the number of the first vertex there. */
function firstAtPlace(
  { xy }: Polylines,
  ground: Ground,
  { levels, ids }: SplitOptions,
): Int32Array {
  const count = xy.length / 2;
  if (ids) {
    return firstEqual(
      count,
      (vertex) => mix(0, ids[vertex]),
      (a, b) => ids[a] === ids[b],
    );
  }
  return firstEqual(
    count,
    (vertex) =>
      mix(mix(levels?.[vertex] ?? 0, ground.meridian(xy[2 * vertex])), xy[2 * vertex + 1]),
    (a, b) =>
      xy[2 * a + 1] === xy[2 * b + 1] &&
      ground.meridian(xy[2 * a]) === ground.meridian(xy[2 * b]) &&
      levels?.[a] === levels?.[b],
  );
}

/**
 * A place is a node if a line ends or turns back there, or if the lines through it do not all lead
 * the same two ways.
 *
 * @param splitsAll - Whether any second line through a place makes it one.
 */
function findNodes({ start }: Polylines, placeOf: Int32Array, splitsAll: boolean): Uint8Array {
  const kinds = new Uint8Array(placeOf.length);
  const lesser = new Int32Array(placeOf.length).fill(-1);
  const greater = new Int32Array(placeOf.length);
  for (let line = 0; line + 1 < start.length; line++) {
    let before = -1;
    let here = placeOf[start[line]];
    for (let vertex = start[line] + 1; vertex < start[line + 1]; vertex++) {
      const next = placeOf[vertex];
      if (next === here) continue;
      if (before < 0) kinds[here] |= END;
      else {
        const low = Math.min(before, next);
        const high = Math.max(before, next);
        const differs = splitsAll || lesser[here] !== low || greater[here] !== high;
        if ((lesser[here] >= 0 && differs) || low === high) kinds[here] |= JUNCTION;
        lesser[here] = low;
        greater[here] = high;
      }
      before = here;
      here = next;
    }
    if (before >= 0) kinds[here] |= END;
  }
  return kinds;
}

function cutAtNodes(
  lines: Polylines,
  placeOf: Int32Array,
  nodeOf: Int32Array,
): Omit<Pieces, "x" | "y"> {
  const { xy, start } = lines;
  const moves = (vertex: number): boolean => placeOf[vertex] !== placeOf[vertex - 1];
  const eachPiece = (visit: (line: number, first: number, last: number) => void): void => {
    for (let line = 0; line + 1 < start.length; line++) {
      for (let first = start[line], last = first + 1; last < start[line + 1]; last++) {
        if (nodeOf[placeOf[last]] < 0 || !moves(last)) continue;
        visit(line, first, last);
        first = last;
      }
    }
  };
  let [count, vertices] = [0, 0];
  let areWhole = true as boolean;
  eachPiece((line, first, last) => {
    areWhole &&= line === count;
    count++;
    vertices++;
    for (let vertex = first + 1; vertex <= last; vertex++) vertices += Number(moves(vertex));
  });
  // Most published layers are split already, and then need no copy.
  areWhole &&= count === start.length - 1 && vertices === placeOf.length;

  const [from, to, origin] = [0, 1, 2].map(() => new Int32Array(count));
  const shapes = areWhole ? undefined : new PolylineList(count, vertices);
  let piece = 0;
  eachPiece((line, first, last) => {
    from[piece] = nodeOf[placeOf[first]];
    to[piece] = nodeOf[placeOf[last]];
    origin[piece++] = line;
    if (!shapes) return;
    for (let i = first; i <= last; i++)
      if (i === first || moves(i)) shapes.add(xy[2 * i], xy[2 * i + 1]);
    shapes.endLine();
  });
  return { from, to, origin, shapes: shapes?.finish() ?? lines };
}
