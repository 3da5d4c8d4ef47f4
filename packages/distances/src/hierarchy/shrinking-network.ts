import type { Ways } from "../paths/adjacency.js";

/** Looking further for a link between two hubs would be slow, and a second link does no harm. */
const MOST_COMPARED = 128;
/** The room that a node has at first for arcs that it may gain. */
const SPARE_ARCS = 1;

/**
 * A network whose nodes can be taken out and joined anew. A link is two arcs, each the other's twin. The
 * arcs of a node lie in a row, which moves to the end when it runs out of room. A closed way is
 * `Infinity` long.
 */
export class ShrinkingNetwork {
  /** Whether every link is as long one way as the other. */
  readonly isSymmetric: boolean;
  readonly firstArc: Int32Array;
  readonly linksAt: Int32Array;
  linkCount = 0;
  /** These are by arc, and are replaced as they grow. In a symmetric network `back` is `length`. */
  target: Int32Array;
  length: Float64Array;
  back: Float64Array;
  private twin: Int32Array;
  private readonly roomAt: Int32Array;
  private used = 0;

  constructor(nodeCount: number, { from, to, length, reverseLength }: Ways) {
    this.isSymmetric = !reverseLength;
    this.firstArc = new Int32Array(nodeCount);
    this.linksAt = new Int32Array(nodeCount);
    this.roomAt = new Int32Array(nodeCount).fill(SPARE_ARCS);
    for (let edge = 0; edge < from.length; edge++) {
      this.roomAt[from[edge]]++;
      this.roomAt[to[edge]]++;
    }
    for (let node = 0; node < nodeCount; node++) {
      this.firstArc[node] = this.used;
      this.used += this.roomAt[node];
    }
    const room = 2 * this.used;
    this.target = new Int32Array(room);
    this.twin = new Int32Array(room);
    this.length = new Float64Array(room);
    this.back = reverseLength ? new Float64Array(room) : this.length;
    const back = reverseLength ?? length;
    for (let edge = 0; edge < from.length; edge++) {
      if (from[edge] !== to[edge]) this.join(from[edge], to[edge], length[edge], back[edge]);
    }
  }

  /** Links two nodes, or shortens the link that they have. */
  join(from: number, to: number, there: number, back: number): void {
    if (this.linksAt[from] > this.linksAt[to]) {
      this.join(to, from, back, there);
      return;
    }
    const found = this.find(from, to);
    const arc = found >= 0 ? found : this.addLink(from, to);
    const twin = this.twin[arc];
    this.length[arc] = this.back[twin] = Math.min(this.length[arc], there);
    this.length[twin] = this.back[arc] = Math.min(this.length[twin], back);
  }

  /** The node keeps its own row, which tells afterwards what its last neighbours were. */
  takeOut(node: number): void {
    const { firstArc, linksAt, target, twin } = this;
    for (let arc = firstArc[node], end = arc + linksAt[node]; arc < end; arc++) {
      const other = target[arc];
      this.moveArc(firstArc[other] + --linksAt[other], twin[arc]);
    }
    this.linkCount -= linksAt[node];
  }

  private find(from: number, to: number): number {
    const first = this.firstArc[from];
    const end = first + Math.min(this.linksAt[from], MOST_COMPARED);
    for (let arc = first; arc < end; arc++) if (this.target[arc] === to) return arc;
    return -1;
  }

  private addLink(from: number, to: number): number {
    this.linkCount++;
    const arc = this.addArc(from, to);
    const twin = this.addArc(to, from);
    this.twin[arc] = twin;
    this.twin[twin] = arc;
    return arc;
  }

  private addArc(from: number, to: number): number {
    if (this.linksAt[from] === this.roomAt[from]) this.moveRow(from);
    const arc = this.firstArc[from] + this.linksAt[from]++;
    this.target[arc] = to;
    this.length[arc] = Infinity;
    return arc;
  }

  private moveRow(node: number): void {
    const first = this.firstArc[node];
    const start = this.used;
    this.used += this.roomAt[node] *= 2;
    if (this.used > this.target.length) this.grow();
    for (let link = 0; link < this.linksAt[node]; link++) this.moveArc(first + link, start + link);
    this.firstArc[node] = start;
  }

  private moveArc(from: number, to: number): void {
    const { target, twin, length, back } = this;
    target[to] = target[from];
    length[to] = length[from];
    back[to] = back[from];
    twin[to] = twin[from];
    twin[twin[to]] = to;
  }

  private grow(): void {
    const room = 2 * this.used;
    this.target = copied(this.target, new Int32Array(room));
    this.twin = copied(this.twin, new Int32Array(room));
    this.length = copied(this.length, new Float64Array(room));
    this.back = this.isSymmetric ? this.length : copied(this.back, new Float64Array(room));
  }
}

function copied<Numbers extends Int32Array | Float64Array>(old: Numbers, larger: Numbers): Numbers {
  larger.set(old);
  return larger;
}
