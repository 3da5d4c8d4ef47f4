import type { Ground } from "@tree/maps";
import { skipTest } from "../columns/skip.js";
import type { Context } from "../context.js";
import { counted } from "../words.js";
import type { Lines } from "./layer.js";

/** The lines that the option `skip` leaves. Those that it takes must not split the others. */
export function withoutSkipped(lines: Lines, context: Context): Lines {
  const { table, shape, origin } = lines;
  const isSkipped = skipTest(table, context);
  if (!isSkipped) return lines;
  const stays: boolean[] = [];
  table.scan((row) => stays.push(!isSkipped(row)), Infinity);
  return {
    table,
    shape: shape.filter((_, line) => stays[origin[line]]),
    origin: origin.filter((row) => stays[row]),
  };
}

/** The lines with no vertex twice in a row, less those that are then a single point. */
export function withoutStandstills(
  { table, shape, origin }: Lines,
  ground: Ground,
  { report }: Context,
): Lines {
  const moves = (line: readonly number[], at: number): boolean =>
    at === 0 || ground.eastward(line[at - 2], line[at]) !== 0 || line[at - 1] !== line[at + 1];
  const cleaned = shape.map((line) =>
    line.every((_, i) => moves(line, i & ~1)) ? line : line.filter((_, i) => moves(line, i & ~1)),
  );
  const kept = cleaned.filter((line) => line.length > 2);
  if (kept.length === 0) {
    throw report.fatal(
      "empty",
      table.name,
      "no line has any length as seen from above. Export the lines with their x and y.",
    );
  }
  if (kept.length < cleaned.length) {
    report.note(
      `Left out of ${table.name}: ${counted(cleaned.length - kept.length, "line")} with no length as seen from above, such as a vertical one.`,
    );
  }
  return { table, shape: kept, origin: origin.filter((_, line) => cleaned[line].length > 2) };
}
