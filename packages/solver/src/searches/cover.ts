import { commonAncestor, type Position, type Segment, type Tree } from "@tree/graph";

/** A closed, connected set of points. */
export interface OptimalSet {
  /** The ids of its nodes. */
  readonly nodes: string[];
  /** Its stretch of each edge of which it has an inner point. */
  readonly segments: Segment[];
}

/** Collects a connected set of points, as the range of rises that it has of each edge. */
export class Cover {
  private readonly tree: Tree;
  private readonly low: Float64Array;
  private readonly high: Float64Array;

  constructor(tree: Tree) {
    this.tree = tree;
    this.low = new Float64Array(tree.places.count).fill(Infinity);
    this.high = new Float64Array(tree.places.count).fill(-Infinity);
  }

  hasPlace(place: number): boolean {
    return this.low[place] === 0;
  }

  /** Adds the points of an edge between two rises. O(1). */
  addStretch(edge: number, low: number, high: number): void {
    this.low[edge] = Math.min(this.low[edge], low);
    this.high[edge] = Math.max(this.high[edge], high);
    if (edge > 0 && high === this.lengthOf(edge)) this.low[this.tree.places.parent[edge]] = 0;
  }

  /** Adds the path between two positions. O(edges between them). */
  addPath(a: Position, b: Position): void {
    const { places } = this.tree;
    const fork = commonAncestor(places, a.place, b.place);
    const risesAtFork = [a, b].map(({ place, rise }) => {
      for (; place !== fork; place = places.parent[place], rise = 0) {
        this.addStretch(place, rise, this.lengthOf(place));
      }
      return rise;
    });
    const [low, high] = risesAtFork.sort((first, second) => first - second);
    this.addStretch(fork, low, high);
  }

  toOptimalSet(): OptimalSet {
    const { ids, parentOf, placeOf, nodeAt, lengthUnit } = this.tree;
    const set: OptimalSet = { nodes: [], segments: [] };
    for (let node = 0; node < placeOf.length; node++) {
      const place = placeOf[node];
      if (this.hasPlace(place)) set.nodes.push(ids.idOf(node));
      if (place === 0 || nodeAt[place] !== node) continue;
      const length = this.lengthOf(place);
      if (this.high[place] <= 0 || this.low[place] >= length) continue;
      set.segments.push({
        from: ids.idOf(parentOf[node]),
        to: ids.idOf(node),
        start: lengthUnit.fromUnits(length - this.high[place]),
        end: lengthUnit.fromUnits(length - this.low[place]),
      });
    }
    return set;
  }

  private lengthOf(edge: number): number {
    const { parent, depth } = this.tree.places;
    return depth[edge] - depth[parent[edge]];
  }
}
