import type { Adjacency } from "./adjacency.js";
import { Dijkstra } from "./dijkstra.js";
import type { Hierarchy } from "./hierarchy.js";
import { nearSweep, type NearSweep } from "./near-sweep.js";
import { addressesOf, Arena, bytesOfArcs } from "./simd/arena.js";
import { FAR, lesser } from "./whole-numbers.js";

const NEAR_SWEEPS = 2;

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
  private readonly rankOf: Int32Array;
  private readonly coreSize: number;
  private readonly arriving: Adjacency;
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
    const { rankOf, arriving, coreSize } = hierarchy;
    const ranks = ranksAbove(hierarchy, users);
    const slotOfRank = new Int32Array(rankOf.length).fill(ranks.length);
    ranks.forEach((rank, slot) => (slotOfRank[rank] = slot));
    const swept = arcsAmong(hierarchy, ranks, slotOfRank);
    const sweepBytes = bytesOfArcs(swept) + 8 * (ranks.length + 1);
    const climbBytes = bytesOfArcs(arriving) + 13 * rankOf.length;
    const arena = new Arena(
      (1 + NEAR_SWEEPS) * sweepBytes + climbBytes + 4 * users.length + spareBytes,
    );
    this.arena = arena;
    this.rankOf = rankOf;
    this.coreSize = coreSize;
    this.swept = arena.copyArcs(swept);
    this.bySlot = arena.floats(ranks.length + 1);
    this.slotOfUser = arena.copy(users.map((node) => slotOfRank[rankOf[node]]));
    this.arriving = arena.copyArcs(arriving);
    this.core = new Dijkstra(this.arriving);
    this.slotOfRank = arena.copy(slotOfRank);
    this.byRank = arena.floats(rankOf.length).fill(FAR);
    this.open = arena.integers((rankOf.length + 31) >> 5);
  }

  /**
   * Prepares for searches in which each user cares only for the sites within its limit. There is room
   * for one call for each side. Only the kernels gain by it.
   */
  within(limits: Float64Array): NearSweep | undefined {
    const { swept, coreSize, slotOfUser, arena } = this;
    return arena.kernels && nearSweep(swept, coreSize, slotOfUser, limits, arena);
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
    const { bySlot, byRank, open, rankOf, core } = this;
    for (let site = 0; site < sites.length; site++) {
      const rank = rankOf[sites[site]];
      byRank[rank] = 0;
      open[rank >> 5] |= 1 << rank;
    }
    bySlot.fill(FAR);
    this.climb();
    // In the core, a rank is its own slot.
    for (let rank = 0; rank < this.coreSize; rank++) {
      const way = bySlot[rank];
      bySlot[rank] = FAR;
      core.reach(bySlot, rank, way);
    }
    core.finish(bySlot);
    this.sweep(near);
  }

  /** Arcs lead only to lower ranks, so falling rank is an order that needs no heap. */
  private climb(): void {
    const { byRank, bySlot, open, slotOfRank, coreSize } = this;
    const { first, neighbour, length } = this.arriving;
    const { kernels } = this.arena;
    if (kernels) {
      const arrays = addressesOf(bySlot, first, neighbour, length, byRank, slotOfRank, open);
      kernels.climb(...arrays, open.byteOffset + open.byteLength - 4, coreSize, FAR);
      return;
    }
    for (let word = open.length - 1; word >= 0; word--) {
      while (open[word] !== 0) {
        const rank = 32 * word + 31 - Math.clz32(open[word]);
        const way = byRank[rank];
        open[word] ^= 1 << rank;
        byRank[rank] = FAR;
        bySlot[slotOfRank[rank]] = way;
        if (rank < coreSize) continue;
        for (let arc = first[rank], end = first[rank + 1]; arc < end; arc++) {
          const above = neighbour[arc];
          byRank[above] = lesser(byRank[above], way + length[arc]);
          open[above >> 5] |= 1 << above;
        }
      }
    }
  }

  private sweep(near: NearSweep | undefined): void {
    const { bySlot, coreSize } = this;
    const { first, neighbour, length } = near?.below ?? this.swept;
    const { kernels } = this.arena;
    const slotCount = first.length - 1;
    if (kernels) {
      const arrays = addressesOf(bySlot, first, neighbour, length);
      if (near) kernels.sweepNear(...arrays, near.allowance.byteOffset, slotCount);
      else kernels.sweep(...arrays, coreSize, slotCount);
      return;
    }
    for (let slot = coreSize, arc = 0; slot < slotCount; slot++) {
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

function arcsAmong(
  { leaving: all, coreSize }: Hierarchy,
  ranks: Int32Array,
  slotOfRank: Int32Array,
): Adjacency {
  const first = new Int32Array(ranks.length + 1);
  for (let slot = coreSize; slot < ranks.length; slot++) {
    first[slot + 1] = first[slot] + all.first[ranks[slot] + 1] - all.first[ranks[slot]];
  }
  const neighbour = new Int32Array(first[ranks.length]);
  const length = new Float64Array(neighbour.length);
  ranks.forEach((rank, slot) => {
    for (let arc = first[slot], given = all.first[rank]; arc < first[slot + 1]; arc++, given++) {
      neighbour[arc] = slotOfRank[all.neighbour[given]];
      length[arc] = all.length[given];
    }
  });
  return { first, neighbour, length };
}
