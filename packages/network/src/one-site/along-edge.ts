import { BLOCK, type Field } from "./fields/field.js";
import type { SideFields } from "./fields/side-fields.js";
import type { UserWeights } from "./kernels/kernels.js";
import type { Edge } from "./site.js";

/** By how much a weight changes at each offset where it does, starting from nothing before 0. */
type Changes = Map<number, number>;

/** `weightWithin` for every offset of an edge at once. */
export function weightAlong(
  side: SideFields,
  { from, to, length }: Edge,
  rival: Field,
  margin: number,
  weights: UserWeights,
): Changes {
  const { existing } = side;
  const viaFrom = side.atNode(from);
  const viaTo = side.atNode(to);
  const changes: Changes = new Map();
  const leaving = new Run(changes);
  const entering = new Run(changes);
  let atStart = 0;
  for (let block = 0; block < weights.ofBlock.length; block++) {
    const least = 2 * block;
    const greatest = least + 1;
    if (Math.min(viaFrom.range[least], viaTo.range[least]) > rival.range[greatest] + margin)
      continue;
    const longestWay = Math.min(
      existing.range[greatest],
      (viaFrom.range[greatest] + viaTo.range[greatest] + length) / 2,
    );
    if (longestWay <= rival.range[least] + margin) {
      atStart += weights.ofBlock[block];
      continue;
    }
    for (let user = block * BLOCK, end = user + BLOCK; user < end; user++) {
      const limit = rival.ofUser[user] + margin;
      const weight = weights.ofUser[user];
      // The user is out of reach from `leavesAt` up to `entersAt`.
      const leavesAt = Math.max(0, limit - viaFrom.ofUser[user] + 1);
      const entersAt = length - (limit - viaTo.ofUser[user]);
      if (leavesAt >= entersAt || leavesAt > length || existing.ofUser[user] <= limit) {
        atStart += weight;
        continue;
      }
      if (leavesAt > 0) {
        atStart += weight;
        leaving.add(leavesAt, -weight);
      }
      if (entersAt <= length) entering.add(entersAt, weight);
    }
  }
  leaving.add(0, atStart);
  leaving.flush();
  entering.flush();
  return changes;
}

/** Sums the changes of users who follow each other with the same offset, as most do. */
class Run {
  private readonly changes: Changes;
  private offset = 0;
  private sum = 0;

  constructor(changes: Changes) {
    this.changes = changes;
  }

  add(offset: number, weight: number): void {
    if (offset !== this.offset) this.flush();
    this.offset = offset;
    this.sum += weight;
  }

  flush(): void {
    this.changes.set(this.offset, (this.changes.get(this.offset) ?? 0) + this.sum);
    this.sum = 0;
  }
}

/** The offsets from `first` to `last`, all with the same score. */
export interface Stretch {
  readonly first: number;
  last: number;
  readonly score: number;
}

/** Cuts an edge into the longest stretches on which a function of two weights is constant. */
export function stretchesOf(
  edge: Edge,
  one: Changes,
  other: Changes,
  scoreOf: (one: number, other: number) => number,
): Stretch[] {
  const offsets = new Set(Array.from(one.keys()).concat(Array.from(other.keys())));
  const stretches: Stretch[] = [];
  let oneSum = 0;
  let otherSum = 0;
  for (const first of Float64Array.from(offsets).sort()) {
    oneSum += one.get(first) ?? 0;
    otherSum += other.get(first) ?? 0;
    const score = scoreOf(oneSum, otherSum);
    const previous = stretches.at(-1);
    if (previous?.score === score) continue;
    if (previous) previous.last = first - 1;
    stretches.push({ first, last: edge.length, score });
  }
  return stretches;
}
