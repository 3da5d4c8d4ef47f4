import type { Segment, Tree } from "@tree/graph";
import { listOf } from "../list-of.js";

/**
 * A set of sites, by the ids and in the measure of the input.
 *
 * @category Find the best site
 */
export interface OptimalSet {
  /** The ids of its nodes. */
  readonly nodes: string[];
  /** Its stretch of each edge of which it has an inner point. */
  readonly segments: Segment[];
}

const NONE = 0;
const WHOLE = -1;

/** A closed set of points. */
export class SiteSet {
  private readonly tree: Tree;
  private readonly isPlaceIn: Uint8Array;
  /** For the edge above each place: `NONE`, `WHOLE`, or where its stretch ends in `offsets`. */
  private readonly partOf: Int32Array;
  /** The start and the end of each stretch that is not a whole edge. */
  private readonly offsets: number[] = [];

  constructor(tree: Tree) {
    this.tree = tree;
    this.isPlaceIn = new Uint8Array(tree.places.count);
    this.partOf = new Int32Array(tree.places.count);
  }

  /** Adds the points of an edge from the depth `least` to the depth `most`, with any end among them. */
  addStretch(edge: number, least: number, most: number): void {
    const { parent, depth } = this.tree.places;
    const top = depth[parent[edge]];
    const bottom = depth[edge];
    if (least <= top && top <= most) this.addPlace(parent[edge]);
    if (least <= bottom && bottom <= most) this.addPlace(edge);
    if (least > most || least >= bottom || most <= top) return;
    if (least <= top && bottom <= most) this.partOf[edge] = WHOLE;
    else
      this.partOf[edge] =
        this.offsets.push(Math.max(least, top) - top, Math.min(most, bottom) - top) - 1;
  }

  addPlace(place: number): void {
    this.isPlaceIn[place] = 1;
  }

  hasPlace(place: number): boolean {
    return this.isPlaceIn[place] === 1;
  }

  /** The set's nodes, in the order of the input. O(n). */
  nodes(): Int32Array {
    return nodesAt(this.tree.placeOf, this.isPlaceIn);
  }

  /** The lower nodes of the edges of which it has an inner point, in the order of the input. O(n). */
  edges(): Int32Array {
    const { placeOf, nodeAt } = this.tree;
    const nodes = nodesAt(placeOf, this.partOf);
    const hasMergedNodes = nodeAt.length < placeOf.length;
    return hasMergedNodes ? nodes.filter((node) => nodeAt[placeOf[node]] === node) : nodes;
  }

  /** The set by ids, or its first few nodes and stretches. O(n). */
  list(nodes = this.nodes(), edges = this.edges()): OptimalSet {
    const { ids, parentOf, placeOf, places, lengthUnit } = this.tree;
    const { partOf, offsets } = this;
    const nodeIds = listOf(nodes, (node) => ids.idOf(node));
    // A reader makes each id anew when asked, so those that are at hand are used again.
    let next = 0;
    let parent = -1;
    let from = "";
    const segments = listOf(edges, (node) => {
      while (next < nodes.length && nodes[next] < node) next++;
      if (parentOf[node] !== parent) from = ids.idOf((parent = parentOf[node]));
      const edge = placeOf[node];
      const part = partOf[edge];
      const length = places.depth[edge] - places.depth[places.parent[edge]];
      return {
        from,
        to: nodes[next] === node ? nodeIds[next] : ids.idOf(node),
        start: part === WHOLE ? 0 : lengthUnit.fromUnits(offsets[part - 1]),
        end: lengthUnit.fromUnits(part === WHOLE ? length : offsets[part]),
      };
    });
    return { nodes: nodeIds, segments };
  }
}

function nodesAt(placeOf: Readonly<Int32Array>, marks: Uint8Array | Int32Array): Int32Array {
  const nodes = new Int32Array(placeOf.length);
  let size = 0;
  for (let node = 0; node < placeOf.length; node++)
    if (marks[placeOf[node]] !== NONE) nodes[size++] = node;
  return nodes.subarray(0, size);
}
