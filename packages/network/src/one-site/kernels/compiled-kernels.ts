import { addressesOf, type Arena } from "@tree/distances/internal";
import { ArrayCopies, CALLS_COPIED } from "./array-copies.js";
import { CODE } from "./fields-code.js";
import type { FieldKernels } from "./kernels.js";
import { PLAIN_KERNELS } from "./plain-kernels.js";

/** What a scan of two exact fields reads for each user, rounded up. */
const SCAN_BYTES = 26;
/** What the kernels take of the arena for each user. */
export const KERNEL_BYTES = CALLS_COPIED * SCAN_BYTES;

/** The compiled kernels for fields of so many users, if the arena allows them, or else the plain ones. */
export function fieldKernels(arena: Arena, users: number): FieldKernels {
  const wasm = arena.link(CODE);
  if (!wasm) return PLAIN_KERNELS;
  const copies = new ArrayCopies(arena, SCAN_BYTES * users);
  return {
    relativeField({ ofUser, range, sample }, { bySlot, slotOfUser }, limits, reference) {
      const arrays = addressesOf(ofUser, range, sample, bySlot, slotOfUser, limits, reference);
      wasm.relativeField(...arrays, sample.length);
    },
    countSteps(steps, { ofUser, range, sample }, divisor) {
      wasm.countSteps(...addressesOf(steps, ofUser, range), sample.length, divisor);
    },
    scan(own, rival, margin, weights) {
      if ("patches" in own) return PLAIN_KERNELS.scan(own, rival, margin, weights);
      copies.makeRoom();
      return wasm.scan(
        copies.addressOf("steps" in own ? own.steps : own.ofUser),
        copies.addressOf(own.range),
        copies.addressOf(rival.ofUser),
        copies.addressOf(rival.range),
        copies.addressOf(weights.ofUser),
        copies.addressOf(weights.ofBlock),
        weights.ofBlock.length,
        margin,
        "steps" in own ? own.divisor : 0,
      );
    },
    scanSamples(own, rival, margin, ofBlock) {
      copies.makeRoom();
      return wasm.weightAmong(
        copies.addressOf(own),
        copies.addressOf(rival),
        copies.addressOf(ofBlock),
        ofBlock.length,
        margin,
      );
    },
  };
}
