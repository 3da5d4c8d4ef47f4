import type { Tree } from "@tree/graph";
import type { Report } from "../report.js";

/** Says so if building a tree lost digits. */
export function noteRounding({ lengthUnit, demand }: Tree, report: Report): void {
  for (const [subject, { rounded, size }] of [
    ["Lengths", lengthUnit],
    ["Demands", demand.unit],
  ] as const) {
    if (rounded)
      report.note(`${subject} were rounded to multiples of ${size}, so that their sums are exact.`);
  }
}
