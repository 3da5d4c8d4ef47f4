import { roundingNotes, type Tree } from "@tree/graph";
import type { Report } from "../report.js";

/** Says so if building a tree lost digits. */
export function noteRounding({ lengthUnit, demand }: Tree, report: Report): void {
  for (const note of roundingNotes({ lengthUnit, demandUnit: demand.unit })) report.note(note);
}
