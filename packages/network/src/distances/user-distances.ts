import type { Adjacency } from "./adjacency.js";
import { Dijkstra } from "./dijkstra.js";
import type { Hierarchy } from "./hierarchy.js";
import { NearSweep } from "./near-sweep.js";
import { addressesOf, Arena } from "./simd/arena.js";
import { FAR, lesser } from "./whole-numbers.js";

/**
 * The distances from a fixed list of users to any set of sites, by RPHAST (Delling, Goldberg and
 * Werneck, 2011). A search climbs the hierarchy backward from the sites, and then sweeps down once,
 * over only the nodes that some user can climb to.
 */
export class UserDistances {
  readonly arena: Arena;
  /** What the last search found. A user's distance is in its slot. */
  readonly bySlot: Float64Array;
  readonly slotOfUser: Int32Array;
  private readonly hierarchy: Hierarchy;
  private readonly core: Dijkstra;
  /** The nodes of the sweep have slots, in the order of their ranks. All others share a spare one. */
  private readonly slotOfRank: Int32Array;
  /** The arcs that leave each slot past the core. */
  private readonly swept: Adjacency;
  /** The state of the climb, with a bit for each open rank. Between searches it is `FAR` and 0. */
  private readonly byRank: Float64Array;
  private readonly open: Int32Array;

  /**
   * @param users - Their nodes, in any order. A node may be there more than once.
   * @param spareBytes - Room in the arena for the caller's own arrays.
   */
  constructor(hierarchy: Hierarchy, users: Int32Array, spareBytes = 0) {
    const { rankOf, arriving } = hierarchy;
    const ranks = ranksAbove(hierarchy, users);
    const arcCount = countArcs(hierarchy, ranks);
    const arena = new Arena(12 * (ranks.length + 1 + arcCount) + 4 * users.length + spareBytes);
    this.arena = arena;
    this.hierarchy = hierarchy;
    this.core = new Dijkstra(arriving);
    this.slotOfRank = new Int32Array(rankOf.length).fill(ranks.length);
    ranks.forEach((rank, slot) => (this.slotOfRank[rank] = slot));
    this.slotOfUser = arena.integers(users.length);
    users.forEach((node, user) => (this.slotOfUser[user] = this.slotOfRank[rankOf[node]]));
    this.swept = {
      first: arena.integers(ranks.length + 1),
      neighbour: arena.integers(arcCount),
      length: arena.floats(arcCount),
    };
    copyArcs(hierarchy, ranks, this.slotOfRank, this.swept);
    this.bySlot = arena.floats(ranks.length + 1);
    this.byRank = new Float64Array(rankOf.length).fill(FAR);
    this.open = new Int32Array((rankOf.length + 31) >> 5);
  }

  /** Prepares for searches in which each user cares only for the sites within its limit. */
  within(limits: Float64Array): NearSweep {
    return new NearSweep(this.swept, this.hierarchy.coreSize, this.slotOfUser, limits);
  }

  /** Searches, and writes out each user's distance. */
  fill(ofUser: Float64Array, sites: ArrayLike<number>, near?: NearSweep): Float64Array {
    const { slotOfUser, bySlot } = this;
    this.search(sites, near);
    for (let user = 0; user < slotOfUser.length; user++) ofUser[user] = bySlot[slotOfUser[user]];
    return ofUser;
  }

  /**
   * Finds each user's distance to the nearest of some nodes, and `FAR` where it reaches none.
   *
   * @param near - From {@link within}. A distance beyond a user's limit may then come out too great.
   */
  search(sites: ArrayLike<number>, near?: NearSweep): void {
    const { bySlot, byRank, open } = this;
    const { rankOf } = this.hierarchy;
    for (let site = 0; site < sites.length; site++) {
      const rank = rankOf[sites[site]];
      byRank[rank] = 0;
      open[rank >> 5] |= 1 << rank;
    }
    bySlot.fill(FAR);
    this.climb();
    this.core.finish(bySlot);
    if (near) near.run(bySlot);
    else this.sweep();
  }

  /** Arcs lead only to lower ranks, so falling rank is an order that needs no heap. */
  private climb(): void {
    const { byRank, bySlot, open, slotOfRank, core } = this;
    const { coreSize } = this.hierarchy;
    const { first, neighbour, length } = this.hierarchy.arriving;
    for (let word = open.length - 1; word >= 0; word--) {
      while (open[word] !== 0) {
        const rank = 32 * word + 31 - Math.clz32(open[word]);
        const way = byRank[rank];
        open[word] ^= 1 << rank;
        byRank[rank] = FAR;
        // In the core, a rank is its own slot.
        if (rank < coreSize) {
          core.reach(bySlot, rank, way);
          continue;
        }
        bySlot[slotOfRank[rank]] = way;
        for (let arc = first[rank], end = first[rank + 1]; arc < end; arc++) {
          const above = neighbour[arc];
          byRank[above] = lesser(byRank[above], way + length[arc]);
          open[above >> 5] |= 1 << above;
        }
      }
    }
  }

  private sweep(): void {
    const { bySlot } = this;
    const { coreSize } = this.hierarchy;
    const { first, neighbour, length } = this.swept;
    const { kernels } = this.arena;
    if (kernels) {
      kernels.sweep(...addressesOf(bySlot, first, neighbour, length), coreSize, first.length - 1);
      return;
    }
    for (let slot = coreSize, arc = first[slot]; slot < first.length - 1; slot++) {
      let way = bySlot[slot];
      for (const end = first[slot + 1]; arc < end; arc++) {
        way = lesser(way, bySlot[neighbour[arc]] + length[arc]);
      }
      bySlot[slot] = way;
    }
  }
}

/** The core, the users and all that they can climb to, by rising rank. */
function ranksAbove({ rankOf, coreSize, leaving }: Hierarchy, users: Int32Array): Int32Array {
  const { first, neighbour } = leaving;
  const isAbove = new Uint8Array(rankOf.length).fill(1, 0, coreSize);
  for (const node of users) isAbove[rankOf[node]] = 1;
  for (let rank = rankOf.length - 1; rank >= coreSize; rank--) {
    if (!isAbove[rank]) continue;
    for (let arc = first[rank]; arc < first[rank + 1]; arc++) isAbove[neighbour[arc]] = 1;
  }
  return rankOf.map((_, rank) => rank).filter((rank) => isAbove[rank]);
}

function countArcs({ leaving: { first }, coreSize }: Hierarchy, ranks: Int32Array): number {
  return ranks.subarray(coreSize).reduce((sum, rank) => sum + first[rank + 1] - first[rank], 0);
}

function copyArcs(
  { leaving: all, coreSize }: Hierarchy,
  ranks: Int32Array,
  slotOfRank: Int32Array,
  { first, neighbour, length }: Adjacency,
): void {
  for (let slot = coreSize, arc = 0; slot < ranks.length; slot++) {
    for (let given = all.first[ranks[slot]]; given < all.first[ranks[slot] + 1]; given++) {
      neighbour[arc] = slotOfRank[all.neighbour[given]];
      length[arc++] = all.length[given];
    }
    first[slot + 1] = arc;
  }
}
