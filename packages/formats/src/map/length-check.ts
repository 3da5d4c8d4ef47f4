import { Ground, median } from "@tree/maps";
import { METRES, unitOf } from "@tree/maps/internal";
import { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import { placeOf, type DraftEdges } from "../network/draft-edges.js";
import { streetNames } from "../network/street-names.js";
import { option, say } from "../remedies.js";
import { isTelling } from "../table/column-names.js";
import { counted, quote } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import { agreement, scaleOf, type LineLengths } from "./length-agreement.js";
import { showDistance } from "./map-words.js";

const NO_DISTANCE =
  /time|minut|(^|[^a-z])(mins?|secs?|hours?|hrs?)([^a-z]|$)|second|durat|cost|weight|imped|zeit|dauer|temps|tiempo/i;
/** A degree is 100,000 metres or more. */
const LIKE_DEGREES = 1e-4;

/**
 * Compares each line's given length with its drawn one, and warns of those that differ. A column of
 * times or costs says something else than the drawing, and is not compared.
 *
 * @param drawn - Each edge's length on the ground, or NaN if it has no line.
 */
export function checkLengths(
  edges: DraftEdges,
  drawn: Float64Array,
  frame: Frame,
  context: Context,
): void {
  const { table, unit } = edges;
  const column = new Columns(table, context, ["length"]).candidates("length").at(0);
  if (column === undefined) return;
  const name = table.columns[column];
  if (unit === undefined ? NO_DISTANCE.test(name) : !(unit in METRES)) return;

  const lines = byLine(edges, (edge) => drawn[edge]);
  const isLength = unit !== undefined || isTelling(name, "length");
  const scale = scaleOf(lines, unit, unitOf(frame), isLength);
  const cause = isLength ? distortionOf(edges, lines, frame) : undefined;
  const { count, worst } = agreement(lines, scale ?? 1, cause === undefined ? undefined : 0.01);
  if (count === 0 || (scale === undefined && cause === undefined)) return;

  const edge = lines.firstEdge[worst];
  const street = streetNames(edges)?.[edge];
  const called = street ? `${quote(street)} (${placeOf(edges, edge)})` : placeOf(edges, edge);
  const given = [Number(lines.given[worst].toPrecision(6)), unit].join(" ").trim();
  const factor = scale ?? 1;
  const converted =
    factor === 1 ? "" : `, which would be ${Number((factor * lines.drawn[worst]).toPrecision(3))}`;
  const isShuffled =
    2 * count > lines.given.length && agreement(sorted(lines), factor).count < count / 2;
  const hint = cause
    ? ` The column seems to be in ${cause}.`
    : isShuffled
      ? " The column seems to be in another order than the lines."
      : "";
  context.report.warn(
    say`${quote(name)} in ${table.name} differs from the drawn length on ${count} of ${counted(lines.given.length, "line")}. The worst is ${called}, which is given as ${given} and drawn as ${showDistance(lines.drawn[worst], frame)}${converted}.${hint} The given lengths are used. Give ${option("measure", true)} to take them from the coordinates.`,
  );
}

/** Adds up the pieces of each line that has a drawing. */
function byLine(
  { count, length, lineOf }: DraftEdges,
  drawnOf: (edge: number) => number,
): LineLengths & { firstEdge: Int32Array } {
  const [given, drawn] = [new Float64Array(count), new Float64Array(count)];
  const firstEdge = new Int32Array(count);
  let lines = 0;
  for (let edge = 0; edge < count; edge++) {
    const own = drawnOf(edge);
    if (Number.isNaN(own + length[edge])) continue;
    if (lines === 0 || lineOf(edge) !== lineOf(firstEdge[lines - 1])) firstEdge[lines++] = edge;
    given[lines - 1] += length[edge];
    drawn[lines - 1] += own;
  }
  return { given: given.subarray(0, lines), drawn: drawn.subarray(0, lines), firstEdge };
}

function sorted({ given, drawn }: LineLengths): LineLengths {
  return { given: given.toSorted(), drawn: drawn.toSorted() };
}

/** What most lengths are in, if a GIS has taken them from coordinates that do not keep lengths. */
function distortionOf(
  edges: DraftEdges,
  lines: LineLengths,
  { ground }: Frame,
): string | undefined {
  const most = lines.given.length / 2;
  if (agreement(lines, 1, 0.01).count < most) return undefined;
  if (ground.surface !== "degrees") {
    const ratio = median(lines.given) / median(lines.drawn);
    return ratio > 0 && ratio < LIKE_DEGREES ? "degrees" : undefined;
  }
  const flat = new Ground("plane");
  const fits = (project: (value: number, index: number) => number): boolean => {
    const onMap = byLine(edges, (edge) => {
      const line = edges.shapes.get(edge);
      return line ? flat.length(line.map(project)) : NaN;
    });
    const ratios = onMap.given.map((given, line) => given / onMap.drawn[line]);
    return ratios.filter((ratio) => Math.abs(ratio - 1) < 0.005).length > most;
  };
  if (fits((value) => value)) return "degrees";
  return fits(toWebMercator) ? "the stretched metres of a Mercator map" : undefined;
}

function toWebMercator(degrees: number, index: number): number {
  const radians = (degrees * Math.PI) / 180;
  return 6_378_137 * (index % 2 === 0 ? radians : Math.asinh(Math.tan(radians)));
}
