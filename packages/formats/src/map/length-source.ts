import { Ground, measureLines, median } from "@tree/maps";
import { unitOf } from "@tree/maps/internal";
import { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { bareName, fitOf } from "../table/column-names.js";
import { parseNumber } from "../table/number-text.js";
import type { Table } from "../table/table.js";
import { splitUnit } from "../table/unit-names.js";
import { counted, quote } from "../words.js";
import type { Drawing } from "./drawn-tables.js";
import { howMeasured } from "./map-words.js";

/** Where a map's lengths come from. */
type LengthSource = Pick<Drawing, "measured" | "unit">;

/** Decides between a length property and the coordinates. */
export function chooseLengths(table: Table, pieces: Drawing, context: Context): LengthSource {
  const { options, report } = context;
  const measure = (reason: string): LengthSource => {
    report.note(`${reason} measured ${howMeasured(pieces)}.`);
    return { measured: pieces.drawn, unit: unitOf(pieces) };
  };
  if (options.unitLengths) return {};
  if (options.measure) return measure(`The lines of ${table.name} were`);

  const columns = new Columns(table, context, ["length"]);
  const isNamed = columns.isNamed("length");
  // A line's "weight" is as a rule that of its stroke.
  const fit = fitOf(table.columns[columns.candidates("length")[0]] ?? "", "length");
  if (!isNamed && fit !== "usual" && fit !== "loose")
    return measure(`${table.name} has no length property, so the lines were`);

  const column = columns.find("length");
  const name = table.columns[column];
  const { given, blanks } = survey(table, column, pieces.shares);
  if (blanks.size > 0 && !isNamed && (fit === "loose" || given.every(Number.isNaN)))
    return measure(`${quote(name)} is not filled in for all lines of ${table.name}, so they were`);
  if (blanks.size > 0) {
    throw report.fatal(
      "missing-number",
      table.placeOf([...blanks][0]),
      say`the length in ${quote(name)} is missing, for ${counted(blanks.size, "line")} in all. Fill it in, or give ${option("measure", true)} to take all lengths from the coordinates.`,
    );
  }

  const distortion = distortionOf(name, given, pieces);
  if (distortion === undefined) {
    const agrees = Math.abs(medianRatio(given, pieces.drawn) - 1) < 0.02;
    return { unit: agrees ? unitOf(pieces) : undefined };
  }
  if (!isNamed)
    return measure(
      `${quote(name)} in ${table.name} is in ${distortion}, which are no lengths. The lines were`,
    );
  throw report.fatal(
    "invalid-input",
    table.name,
    say`${quote(name)} is in ${distortion}, which are no lengths. Give ${option("measure", true)} in place of ${option("length")}.`,
  );
}

/** Each piece's length by a column, roughly read, and the lines where it is blank. */
function survey(
  table: Table,
  column: number,
  shares: Float64Array,
): { given: Float64Array; blanks: Set<number> } {
  const given = new Float64Array(shares.length);
  const blanks = new Set<number>();
  let piece = 0;
  table.scan((row) => {
    const text = row.text(column).trim();
    if (text === "") blanks.add(row.line);
    given[piece] = parseNumber(splitUnit(text)[0]) * shares[piece++];
  }, Infinity);
  return { given, blanks };
}

/** What a column is in, if a GIS has filled it from coordinates that do not keep lengths. */
function distortionOf(
  name: string,
  given: Float64Array,
  { ground, shapes }: Drawing,
): string | undefined {
  const onMap = measureLines(shapes, new Ground("plane"));
  const ratio = medianRatio(given, onMap);
  const isAutomatic = /^(shape|st)(st)?len/.test(bareName(name));
  // Such a column is not renewed when a layer is projected. A metre is about 0.00001 degrees.
  if (ground.surface !== "degrees" && isAutomatic && ratio < 0.0001) return "degrees";
  if (ground.isStretched)
    return Math.abs(ratio - 1) < 0.001 ? "the stretched units of the coordinates" : undefined;
  if (ground.surface === "mercator") {
    return Math.abs(ground.scale(shapes.xy[1]) - 1) > 0.02 && Math.abs(ratio - 1) < 0.01
      ? "the stretched metres of a Mercator map"
      : undefined;
  }
  // A small drawing with whole coordinates also fits longitude and latitude, and its lengths are meant.
  const isReal = isAutomatic || median(onMap) < 1;
  return ground.surface === "degrees" && isReal && ratio > 0.5 && ratio < 2 ? "degrees" : undefined;
}

function medianRatio(a: Float64Array, b: Float64Array): number {
  return median(a.map((value, i) => value / b[i]).filter(Number.isFinite));
}
