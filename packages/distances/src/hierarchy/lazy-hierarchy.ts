import type { Ways } from "../paths/adjacency.js";
import type { Watch } from "../watch.js";
import { buildHierarchy, type Hierarchy } from "./hierarchy.js";

/** Building a hierarchy of streets takes about as long as this many searches through all of them. */
const SEARCHES_IN_BUILD = 20;

/**
 * A hierarchy that is built only once the searches without it have cost, or are about to cost, as much
 * as building it. Work is counted in the arcs that Dijkstra's search looks at, never by the clock.
 */
export class LazyHierarchy {
  private readonly nodeCount: number;
  private readonly ways: Ways;
  private stepsLeft: number;
  private built: Hierarchy | undefined;

  constructor(nodeCount: number, ways: Ways) {
    this.nodeCount = nodeCount;
    this.ways = ways;
    this.stepsLeft = SEARCHES_IN_BUILD * 2 * ways.from.length;
  }

  /** Notes steps that a hierarchy would have saved. */
  spend(steps: number): void {
    this.stepsLeft -= steps;
  }

  /** The hierarchy, if it is there, or pays with so many more steps to save and the watch leaves time. */
  ifWorthwhile(stepsAhead: number, watch: Watch): Hierarchy | undefined {
    if (this.built || stepsAhead <= this.stepsLeft || watch.isOver()) return this.built;
    const hierarchy = buildHierarchy(this.nodeCount, this.ways, watch);
    // One that was cut short is slow to search, and a later search may have the time for a whole one.
    if (!watch.isOverdue()) this.built = hierarchy;
    return this.built;
  }
}
