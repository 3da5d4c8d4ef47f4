import type { CALLS, Setting } from "./calls.js";
import { digits, median } from "./measure.js";
import { child, runNode } from "./process.js";

/** What a process of its own tells of a call. The times are in milliseconds. */
export interface Timing {
  readonly answer: number;
  readonly first: number;
  /** The memory after the first call. */
  readonly megabytes: number;
  readonly warm: number;
}

/** Times a call in some new processes. The first call is their median, and one goes on to warm ones. */
export function timeCall(
  name: keyof typeof CALLS,
  setting: Setting,
  { processes = 3, warm = true } = {},
): Timing {
  const runs = Array.from({ length: processes }, (_, run) => {
    const args = [name, JSON.stringify(setting), warm && run === 0 ? "warm" : ""];
    return JSON.parse(runNode(["--expose-gc", child("call")].concat(args))) as Timing;
  });
  return { ...runs[0], first: median(runs.map(({ first }) => first)) };
}

export function firstAndWarm({ first, warm }: Pick<Timing, "first" | "warm">): string {
  return `${digits(first)} / ${digits(warm)}`;
}

/** Three cells: our times, the peer's, and how many times as fast ours are. */
export function sideBySide(ours: Timing, peer: Timing): string[] {
  const ratio = { first: peer.first / ours.first, warm: peer.warm / ours.warm };
  return [ours, peer, ratio].map(firstAndWarm);
}
