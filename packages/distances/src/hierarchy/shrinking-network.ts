import type { Ways } from "../paths/adjacency.js";

/** Looking further for a link between two hubs would be slow, and a second link does no harm. */
const MOST_COMPARED = 128;

/**
 * A network whose nodes can be taken out and joined anew. A link is two arcs, `arc` and `arc ^ 1`,
 * and each node has a doubly linked list of the arcs that leave it. A closed way is `Infinity` long.
 */
export class ShrinkingNetwork {
  /** Whether every link is as long one way as the other. */
  readonly isSymmetric: boolean;
  readonly firstArc: Int32Array;
  readonly linksAt: Int32Array;
  linkCount = 0;
  /** These four are by arc, and are replaced as they grow. -1 ends a list. */
  nextArc: Int32Array;
  target: Int32Array;
  length: Float64Array;
  private previousArc: Int32Array;
  private arcCount = 0;

  constructor(nodeCount: number, { from, to, length, reverseLength }: Ways) {
    const room = 4 * from.length + 2;
    this.isSymmetric = !reverseLength;
    this.firstArc = new Int32Array(nodeCount).fill(-1);
    this.linksAt = new Int32Array(nodeCount);
    this.nextArc = new Int32Array(room);
    this.previousArc = new Int32Array(room);
    this.target = new Int32Array(room);
    this.length = new Float64Array(room);
    const back = reverseLength ?? length;
    for (let edge = 0; edge < from.length; edge++) {
      if (from[edge] !== to[edge]) this.join(from[edge], to[edge], length[edge], back[edge]);
    }
  }

  /** Links two nodes, or shortens the link that they have. */
  join(from: number, to: number, there: number, back: number): void {
    const found =
      this.linksAt[from] <= this.linksAt[to] ? this.find(from, to) : this.find(to, from) ^ 1;
    const arc = found >= 0 ? found : this.addLink(from, to);
    this.length[arc] = Math.min(this.length[arc], there);
    this.length[arc ^ 1] = Math.min(this.length[arc ^ 1], back);
  }

  /** The node keeps its own list, which tells afterwards what its last neighbours were. */
  takeOut(node: number): void {
    const { firstArc, nextArc, previousArc, target } = this;
    for (let arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
      const before = previousArc[arc ^ 1];
      const after = nextArc[arc ^ 1];
      if (before < 0) firstArc[target[arc]] = after;
      else nextArc[before] = after;
      if (after >= 0) previousArc[after] = before;
      this.linksAt[target[arc]]--;
      this.linkCount--;
    }
  }

  private find(from: number, to: number): number {
    let arc = this.firstArc[from];
    for (let compared = 0; arc >= 0 && compared < MOST_COMPARED; compared++) {
      if (this.target[arc] === to) return arc;
      arc = this.nextArc[arc];
    }
    return -1;
  }

  private addLink(from: number, to: number): number {
    if (this.arcCount === this.target.length) this.grow();
    this.linkCount++;
    const arc = this.addArc(from, to);
    this.addArc(to, from);
    return arc;
  }

  private addArc(from: number, to: number): number {
    const arc = this.arcCount++;
    const next = this.firstArc[from];
    if (next >= 0) this.previousArc[next] = arc;
    this.nextArc[arc] = next;
    this.previousArc[arc] = -1;
    this.target[arc] = to;
    this.length[arc] = Infinity;
    this.firstArc[from] = arc;
    this.linksAt[from]++;
    return arc;
  }

  private grow(): void {
    const room = 2 * this.arcCount;
    this.nextArc = copied(this.nextArc, new Int32Array(room));
    this.previousArc = copied(this.previousArc, new Int32Array(room));
    this.target = copied(this.target, new Int32Array(room));
    this.length = copied(this.length, new Float64Array(room));
  }
}

function copied<Numbers extends Int32Array | Float64Array>(old: Numbers, larger: Numbers): Numbers {
  larger.set(old);
  return larger;
}
