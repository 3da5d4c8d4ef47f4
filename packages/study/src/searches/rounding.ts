import { roundingNotes, type Tree, type Units } from "@tree/graph";
import type { Details } from "../input/input.js";

/** What an answer says of how its input was read and rounded. */
export interface Notes {
  readonly notes: readonly string[];
  /** Those of the notes that cast doubt on the answer. */
  readonly doubts: readonly string[];
}

export function treeUnits({ lengthUnit, demand }: Tree): Units {
  return { lengthUnit, demandUnit: demand.unit };
}

/** A reading's notes, with what a search in these units rounds. The reading tells some of that too. */
export function withRounding(
  { notes, warnings = [] }: Pick<Details, "notes" | "warnings">,
  units: Units | undefined,
  options: Parameters<typeof roundingNotes>[1] = {},
): Notes {
  const rounding = units ? roundingNotes(units, options) : [];
  const distorts =
    units?.lengthUnit.distortion ??
    units?.demandUnit.distortion ??
    units?.table?.roundedFrom ??
    units?.table?.noWayAbove;
  return {
    notes: notes.concat(rounding.filter((note) => !notes.includes(note))),
    doubts: [...new Set(warnings.concat(distorts ? rounding : []))],
  };
}
