// A rule such as α is a bare number in the unit of the lengths. Another reading can change that unit.
import type { Wording } from "@tree/graph";
import type { Loaded } from "../messages.js";
import { optionsInForce } from "../state/layers.js";
import type { Work } from "../state/state.js";
import { RULE_FIELDS } from "./options.js";
import type { Asked } from "./question-of.js";

export const DISTANCES = RULE_FIELDS.filter(({ value }) => value === "distance").map(
  ({ name }) => name,
);

/** What the lengths count, as well as can be told. It follows "Lengths are in". */
export function lengthUnitOf({ layers }: Work, { units }: Loaded): string {
  const { unitLengths, measure, length } = optionsInForce(layers);
  if (unitLengths) return "edges";
  if (units.length) return units.length;
  if (measure) return "the unit of the coordinates";
  return length ? `the unit of the column ${String(length)}` : "the file's own unit";
}

/** Notes the present unit for each distance that has none yet. */
export function withUnits(work: Work, unit: string): Work {
  const set = DISTANCES.filter((name) => Number(work.rules[name]) > 0);
  return {
    ...work,
    units: Object.fromEntries(set.map((name) => [name, work.units?.[name] ?? unit])),
  };
}

/** Names the rules in force that were set in another unit. */
export function unitWarning({ units = {} }: Work, asked: Asked, unit: string): Wording | undefined {
  const stale = asked.offered.filter((name) => (units[name] ?? unit) !== unit);
  if (stale.length === 0) return undefined;
  const sentences = stale.flatMap((option) => [
    " ",
    { option },
    ` is still ${String(asked.rules[option])}, which you set in ${String(units[option])}.`,
  ]);
  return [`Lengths are now in ${unit}.`, ...sentences];
}
