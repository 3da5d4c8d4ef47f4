import type { Adjacency } from "../paths/adjacency.js";
import type { NearSweep } from "../hierarchy/near-sweep.js";
import { FAR, lesser } from "../units/whole-numbers.js";
import { addressesOf, type Arena } from "./arena.js";
import { CODE, type Exports } from "./sweeps-code.js";

/** The upward half of a search in a hierarchy. */
export interface Climb {
  readonly arriving: Adjacency;
  readonly coreSize: number;
  /** The nodes of the sweep have slots, in the order of their ranks. All others share a spare one. */
  readonly slotOfRank: Int32Array;
  /** The distance of each open rank. Between searches, all are `FAR`. */
  readonly byRank: Float64Array;
  /** A bit for each open rank. Between searches, all are 0. */
  readonly open: Int32Array;
}

/** The inner loops of a search in a hierarchy. All their arrays lie in one arena. */
export interface SweepKernels {
  /** Settles the open ranks and all that they lead up to, and writes their distances to their slots. */
  climb(bySlot: Float64Array, climb: Climb): void;
  /** Lowers the distance of each slot past the core by the arcs that leave it. */
  sweep(bySlot: Float64Array, leaving: Adjacency, coreSize: number): void;
  /** Follows the arcs down from each slot that is within its allowance. */
  sweepNear(bySlot: Float64Array, near: NearSweep): void;
}

export function sweepKernels(arena: Arena): SweepKernels {
  const wasm = arena.link(CODE);
  return wasm ? compiledKernels(wasm) : PLAIN_KERNELS;
}

function compiledKernels(wasm: Exports): SweepKernels {
  const arcsIn = (arcs: Adjacency): [number, number, number] =>
    addressesOf(arcs.first, arcs.neighbour, arcs.length);
  return {
    climb(bySlot, { arriving, coreSize, slotOfRank, byRank, open }) {
      const state = addressesOf(byRank, slotOfRank, open);
      const lastWord = open.byteOffset + open.byteLength - 4;
      wasm.climb(bySlot.byteOffset, ...arcsIn(arriving), ...state, lastWord, coreSize, FAR);
    },
    sweep(bySlot, leaving, coreSize) {
      wasm.sweep(bySlot.byteOffset, ...arcsIn(leaving), coreSize, leaving.first.length - 1);
    },
    sweepNear(bySlot, { below, allowance }) {
      wasm.sweepNear(bySlot.byteOffset, ...arcsIn(below), allowance.byteOffset, allowance.length);
    },
  };
}

const PLAIN_KERNELS: SweepKernels = {
  // Arcs lead only to lower ranks, so falling rank is an order that needs no heap.
  climb(bySlot, { arriving, coreSize, slotOfRank, byRank, open }) {
    const { first, neighbour, length } = arriving;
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
  },
  sweep(bySlot, { first, neighbour, length }, coreSize) {
    for (let slot = coreSize, arc = 0; slot < first.length - 1; slot++) {
      let way = bySlot[slot];
      for (const end = first[slot + 1]; arc < end; arc++) {
        way = lesser(way, bySlot[neighbour[arc]] + length[arc]);
      }
      bySlot[slot] = way;
    }
  },
  sweepNear(bySlot, { below: { first, neighbour, length }, allowance }) {
    for (let slot = 0; slot < allowance.length; slot++) {
      const way = bySlot[slot];
      if (way > allowance[slot]) continue;
      for (let arc = first[slot]; arc < first[slot + 1]; arc++) {
        bySlot[neighbour[arc]] = lesser(bySlot[neighbour[arc]], way + length[arc]);
      }
    }
  },
};
