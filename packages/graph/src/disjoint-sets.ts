/** Union-find, by size and with path halving. */
export class DisjointSets {
  /** A member's parent, or minus the size of the set at its representative. */
  private readonly link: Int32Array;

  constructor(count: number) {
    this.link = new Int32Array(count).fill(-1);
  }

  find(member: number): number {
    const { link } = this;
    while (link[member] >= 0) {
      if (link[link[member]] >= 0) link[member] = link[link[member]];
      member = link[member];
    }
    return member;
  }

  /** Joins two members' sets, and tells whether they were apart. */
  join(first: number, second: number): boolean {
    const a = this.find(first);
    const b = this.find(second);
    if (a === b) return false;
    const larger = this.link[a] <= this.link[b] ? a : b;
    const smaller = a + b - larger;
    this.link[larger] += this.link[smaller];
    this.link[smaller] = larger;
    return true;
  }
}
