import type { Adjacency } from "../paths/adjacency.js";
import { Dijkstra } from "../paths/dijkstra.js";
import type { Hierarchy } from "./hierarchy.js";
import { nearSweep, type NearSweep } from "./near-sweep.js";
import { Arena, bytesOfArcs } from "../kernels/arena.js";
import { sweepKernels, type Climb, type SweepKernels } from "../kernels/sweeps.js";
import { FAR } from "../units/whole-numbers.js";

const NEAR_SWEEPS = 2;
/** A sweep passes this many slots or arcs in the time that Dijkstra's search takes for one arc. */
const SWEEP_SPEED = 20;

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
  /** About what a search costs, in the arcs that Dijkstra's search looks at in that time. */
  readonly steps: number;
  private readonly rankOf: Int32Array;
  private readonly kernels: SweepKernels;
  private readonly climb: Climb;
  private readonly core: Dijkstra;
  /** The arcs that leave each slot past the core. */
  private readonly swept: Adjacency;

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
    const passed = ranks.length + swept.neighbour.length + users.length;
    this.steps = arriving.first[coreSize] + Math.ceil(passed / SWEEP_SPEED);
    this.rankOf = rankOf;
    this.kernels = sweepKernels(arena);
    this.swept = arena.copyArcs(swept);
    this.bySlot = arena.floats(ranks.length + 1);
    this.slotOfUser = arena.copy(users.map((node) => slotOfRank[rankOf[node]]));
    this.climb = {
      arriving: arena.copyArcs(arriving),
      coreSize,
      slotOfRank: arena.copy(slotOfRank),
      byRank: arena.floats(rankOf.length).fill(FAR),
      open: arena.integers((rankOf.length + 31) >> 5),
    };
    this.core = new Dijkstra(this.climb.arriving);
  }

  /**
   * Prepares for searches in which each user cares only for the sites within its limit. There is room
   * for one call for each side.
   */
  within(limits: Float64Array): NearSweep {
    return nearSweep(this.swept, this.climb.coreSize, this.slotOfUser, limits, this.arena);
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
    const { bySlot, rankOf, core, kernels } = this;
    const { byRank, open, coreSize } = this.climb;
    for (let site = 0; site < sites.length; site++) {
      const rank = rankOf[sites[site]];
      byRank[rank] = 0;
      open[rank >> 5] |= 1 << rank;
    }
    bySlot.fill(FAR);
    kernels.climb(bySlot, this.climb);
    // In the core, a rank is its own slot.
    for (let rank = 0; rank < coreSize; rank++) {
      const way = bySlot[rank];
      bySlot[rank] = FAR;
      core.reach(bySlot, rank, way);
    }
    core.finish(bySlot);
    if (near) kernels.sweepNear(bySlot, near);
    else kernels.sweep(bySlot, this.swept, coreSize);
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
