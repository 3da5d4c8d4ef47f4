import { generateParents } from "@tree/graph";
import { execFileSync } from "node:child_process";
import { join } from "node:path";

export const SELECT_INPUTS: Record<string, (size: number) => Float64Array> = {
  random: (size) =>
    generateParents({ shape: "star", size, maxDemand: 2 ** 32 - 1 }).demand.map(
      (value) => value / 2 ** 32,
    ),
  sorted: (size) => new Float64Array(size).map((_, i) => i),
  equal: (size) => new Float64Array(size).fill(1),
  // In another process, beside this one's script, because the adversary's objects would slow down `select`.
  adversarial: (size) => {
    const bytes = execFileSync(
      process.execPath,
      [join(import.meta.dirname, "adversarial.js"), String(size)],
      {
        maxBuffer: 8 * size,
      },
    );
    return new Float64Array(Uint8Array.from(bytes).buffer);
  },
};
