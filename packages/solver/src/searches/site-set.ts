import type { Segment, Tree } from "@tree/graph";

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

/**
 * A closed set of points. Of each place and the edge above it, the set has the points from the depth
 * `least` to the depth `most`. That range may be empty, or reach past the ends of the edge.
 */
export interface SiteSet {
  readonly least: Float64Array;
  readonly most: Float64Array;
}

export function emptySiteSet({ places }: Tree): SiteSet {
  return { least: new Float64Array(places.count), most: new Float64Array(places.count).fill(-1) };
}

export function hasPlace({ places }: Tree, { least, most }: SiteSet, place: number): boolean {
  return least[place] <= places.depth[place] && places.depth[place] <= most[place];
}

/** The set's nodes, in the order of the input. O(n). */
export function nodesIn({ places, placeOf }: Tree, { least, most }: SiteSet): Int32Array {
  const { count, depth } = places;
  // Going by place first reads the long arrays in order.
  const isIn = new Uint8Array(count);
  for (let place = 0; place < count; place++) {
    if (least[place] <= depth[place] && depth[place] <= most[place]) isIn[place] = 1;
  }
  const nodes = new Int32Array(placeOf.length);
  let size = 0;
  for (let node = 0; node < placeOf.length; node++) if (isIn[placeOf[node]]) nodes[size++] = node;
  return nodes.subarray(0, size);
}

/** The lower nodes of the edges of which the set has an inner point, in the order of the input. O(n). */
export function edgesIn({ places, placeOf, nodeAt }: Tree, { least, most }: SiteSet): Int32Array {
  const { count, parent, depth } = places;
  const isLowerNode = new Uint8Array(placeOf.length);
  let size = 0;
  for (let edge = 1; edge < count; edge++) {
    if (least[edge] > most[edge] || least[edge] >= depth[edge]) continue;
    if (most[edge] <= depth[parent[edge]]) continue;
    isLowerNode[nodeAt[edge]] = 1;
    size++;
  }
  const nodes = new Int32Array(size);
  for (let node = 0, found = 0; found < size; node++) if (isLowerNode[node]) nodes[found++] = node;
  return nodes;
}

/** The set's stretch of the edge above a node. O(1). */
export function segmentAbove(tree: Tree, { least, most }: SiteSet, node: number): Segment {
  const { ids, parentOf, placeOf, places, lengthUnit } = tree;
  const edge = placeOf[node];
  const top = places.depth[places.parent[edge]];
  return {
    from: ids.idOf(parentOf[node]),
    to: ids.idOf(node),
    start: lengthUnit.fromUnits(Math.max(least[edge], top) - top),
    end: lengthUnit.fromUnits(Math.min(most[edge], places.depth[edge]) - top),
  };
}

/** The whole set, by ids. O(n). */
export function listSites(tree: Tree, set: SiteSet): OptimalSet {
  return {
    nodes: Array.from(nodesIn(tree, set), (node) => tree.ids.idOf(node)),
    segments: Array.from(edgesIn(tree, set), (node) => segmentAbove(tree, set, node)),
  };
}
