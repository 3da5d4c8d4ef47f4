import type { Unit } from "./unit.js";

/**
 * The units in which a search counts lengths and demands. Plain data.
 *
 * @category Build a network
 */
export interface Units {
  /** Lengths, α and a reach are rounded to this. */
  readonly lengthUnit: Pick<Unit, "size" | "rounded" | "distortion">;
  /** Demands are rounded to this. */
  readonly demandUnit: Pick<Unit, "size" | "rounded" | "distortion">;
  /** Is there if the lengths are the distances of a table. */
  readonly table?: {
    /** Distances from this on are too great for the unit, and keep only about 15 digits. */
    readonly roundedFrom?: number;
    /** Distances above this are too great to count, and stand for no way. */
    readonly noWayAbove?: number;
  };
}

/** More digits than these are noise of floating point. */
const SURE_DIGITS = 15;

/**
 * A note for each kind of number that lost digits, with the size of the loss. O(1).
 *
 * @example
 * ```ts
 * roundingNotes({ lengthUnit: tree.lengthUnit, demandUnit: tree.demand.unit }, { alpha: 0.25 });
 * ```
 * @category Build a network
 */
export function roundingNotes(
  { lengthUnit, demandUnit, table }: Units,
  options: { readonly alpha?: number | undefined; readonly reach?: number | undefined } = {},
): string[] {
  const { size } = lengthUnit;
  return [
    table
      ? tableNotes(lengthUnit, table)
      : unitNote(
          "Lengths",
          lengthUnit,
          "Look for an edge that is far longer than the others, and shorten it or leave it out.",
        ),
    unitNote("Demands", demandUnit, "Look for a demand that is far greater than the others."),
    optionNote("Alpha", options.alpha, size),
    optionNote("The reach", options.reach, size),
  ].flat();
}

function tableNotes(
  unit: Units["lengthUnit"],
  { roundedFrom, noWayAbove }: NonNullable<Units["table"]>,
): string[] {
  const remedy = "If the greatest distances stand for no way, leave them empty.";
  const notes = unitNote("Distances", unit, remedy);
  if (roundedFrom !== undefined) {
    notes.push(
      `Distances of ${roundedFrom} or more were rounded to ${SURE_DIGITS} digits, since others are far smaller. That can decide a near tie among them. ${remedy}`,
    );
  }
  if (noWayAbove !== undefined) {
    notes.push(
      `Distances above ${Number(noWayAbove.toPrecision(1))} count as no way, since they cannot be added to the others. If they are real, the answer may be wrong.`,
    );
  }
  return notes;
}

function unitNote(subject: string, unit: Units["lengthUnit"], remedy: string): string[] {
  const { size, rounded, distortion } = unit;
  if (!rounded) return [];
  const fact = `${subject} were rounded to multiples of ${size}, so that their sums are exact.`;
  if (!distortion) return [`${fact} That can decide a near tie.`];
  return [
    `${fact} That turns ${distortion.given} into ${distortion.counted}, so the answer may be wrong for the ${subject.toLowerCase()} as given. ${remedy}`,
  ];
}

function optionNote(subject: string, value = 0, size: number): string[] {
  const sure = (number: number): number => Number(number.toPrecision(SURE_DIGITS));
  const counted = sure(size * Math.round(value / size));
  if (!Number.isFinite(counted) || counted === sure(value)) return [];
  return [
    `${subject} was rounded from ${value} to ${counted}, since lengths count in multiples of ${size}. That can change the answer.`,
  ];
}
