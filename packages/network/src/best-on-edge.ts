import { BLOCK, type Field, type UserWeights } from "./field.js";
import { gainOf, type Player } from "./player.js";
import type { Side } from "./side.js";
import { roundedUp, siteOn, type Edge, type Site } from "./site.js";

/** A site of a player, and what it gains there. */
export interface Reply {
  readonly site: Site;
  readonly score: number;
}

/** A player's best site on one edge. Of equally good ones it takes an end, or else a round offset. */
export function bestOnEdge(player: Player, edge: Edge, rival: Field): Reply {
  const { side, gain, rivalWeights } = player;
  if (edge.length === 0) {
    return { site: siteOn(edge, 0), score: gainOf(player, side.atNode(edge.from), rival) };
  }

  const won = weightAlong(side, edge, rival, player.winMargin, player.ownWeights);
  const onlyWinning = bestStretch(edge, won, new Map(), (own) => own);
  const atBest = gain(onlyWinning.score, 0);
  if (atBest === player.assuredGain(onlyWinning.score)) {
    return { site: onlyWinning.site, score: atBest };
  }
  const held = weightAlong(side, edge, rival, player.holdMargin, rivalWeights);
  return bestStretch(edge, won, held, (own, kept) => gain(own, rivalWeights.total - kept));
}

/** By how much a weight changes at each offset where it does, starting from nothing before 0. */
type Changes = Map<number, number>;

/** `weightWithin` for every offset of an edge at once. */
function weightAlong(
  side: Side,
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

function bestStretch(
  edge: Edge,
  won: Changes,
  held: Changes,
  valueOf: (won: number, held: number) => number,
): Reply {
  const offsets = Float64Array.from(
    new Set(Array.from(won.keys()).concat(Array.from(held.keys()))),
  ).sort();
  let best = { first: 0, last: 0, score: -Infinity };
  for (let index = 0, wonSum = 0, heldSum = 0; index < offsets.length; index++) {
    const first = offsets[index];
    const last = index + 1 < offsets.length ? offsets[index + 1] - 1 : edge.length;
    wonSum += won.get(first) ?? 0;
    heldSum += held.get(first) ?? 0;
    const score = valueOf(wonSum, heldSum);
    if (score > best.score) best = { first, last, score };
    else if (score === best.score && (first === best.last + 1 || last === edge.length))
      best.last = last;
  }
  return { site: siteOn(edge, roundOffset(best.first, best.last, edge.length)), score: best.score };
}

function roundOffset(first: number, last: number, length: number): number {
  if (first > 0 && last === length) return length;
  for (const offset of roundedUp(first)) if (offset <= last) return offset;
  return first;
}
