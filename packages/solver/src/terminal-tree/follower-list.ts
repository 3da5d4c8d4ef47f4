/** The weight that stands for "no subtree at all", which is less than an empty one. */
export const NOTHING = -1;

/**
 * A follower tree (Definition 2.1). All that is ever asked of one is its heaviest subtree beyond
 * some distance, so it is a flat list of subtrees: how far each is, and how heavy.
 */
export class FollowerList {
  /** Entry `i` is `key[i] - origin` from the terminal, so moving the terminal rewrites no entry. */
  key = new Float64Array(64);
  weight = new Float64Array(64);
  size = 0;
  origin = 0;
  /** The weight of the one entry at infinity. It is not counted in `size`. */
  farWeight = NOTHING;

  add(key: number, weight: number): void {
    if (this.size === this.key.length) this.grow();
    this.key[this.size] = key;
    this.weight[this.size++] = weight;
  }

  clear(): void {
    this.size = 0;
    this.farWeight = NOTHING;
  }

  /** The greater of `toBeat` and the heaviest entry more than `distance` from the terminal. */
  heaviestBeyond(distance: number, toBeat: number): number {
    const { key, weight, size } = this;
    const keyLimit = distance + this.origin;
    let heaviest = Math.max(toBeat, this.farWeight);
    for (let i = 0; i < size; i++) {
      if (key[i] > keyLimit && weight[i] > heaviest) heaviest = weight[i];
    }
    return heaviest;
  }

  /** Keeps the entries that are more than `distance` away and not outdone by the one at infinity. */
  keepBeyond(distance: number): void {
    const { key, weight, size, farWeight } = this;
    const keyLimit = distance + this.origin;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      if (key[i] <= keyLimit || weight[i] <= farWeight) continue;
      key[kept] = key[i];
      weight[kept++] = weight[i];
    }
    this.size = kept;
  }

  /** Puts the entry at infinity at this weight, and drops the entries that it outdoes. */
  raiseFarWeight(farWeight: number): void {
    if (farWeight <= this.farWeight) return;
    this.farWeight = farWeight;
    this.keepBeyond(-Infinity);
  }

  private grow(): void {
    const { key, weight } = this;
    this.key = new Float64Array(8 * key.length);
    this.weight = new Float64Array(8 * key.length);
    this.key.set(key);
    this.weight.set(weight);
  }
}
