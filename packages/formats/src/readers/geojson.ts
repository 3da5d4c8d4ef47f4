import { Columns } from "../columns/columns.js";
import type { Context } from "../context.js";
import { isGeographic, lineLength, type Vertex } from "../map/line-length.js";
import { isTelling } from "../table/column-names.js";
import { parseNumber } from "../table/number-text.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../table/records.js";
import type { Table, Tables } from "../table/table.js";
import { uniqueNames } from "../table/unique-names.js";
import { counted } from "../words.js";

/** A point, a line, or one line of several that a feature has. */
interface Part {
  readonly feature: number;
  readonly properties: Fields;
  readonly vertices: readonly Vertex[];
}

const [START, END, MEASURED] = ["(start)", "(end)", "(measured)"];
const keyOf = ([x, y]: Vertex): string => `${x} ${y}`;

/** Reads lines that are joined at their ends. A point on an end names that node and gives its demand. */
export function readGeoJson(name: string, document: Fields, context: Context): Tables {
  const { report } = context;
  const { lines, points } = partsOf(name, document, context);
  const crs =
    isFields(document.crs) && isFields(document.crs.properties)
      ? cellOf(document.crs.properties.name) || undefined
      : undefined;
  const geographic = isGeographic(
    crs,
    lines.map((line) => line.vertices),
  );
  const placeIn =
    (parts: readonly Part[]) =>
    (index: number): string =>
      `${name}, features[${parts[index].feature}]`;

  // Ends are numbered from west to east, so that the ids do not depend on the order of the lines.
  const ends = new Map(
    lines
      .flatMap(({ vertices }) => [vertices[0], vertices[vertices.length - 1]])
      .map((end) => [keyOf(end), end]),
  );
  const sorted = Array.from(ends.values()).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const names = new Map(
    points.map(({ properties, vertices }) => [
      keyOf(vertices[0]),
      cellOf(properties.id ?? properties.name),
    ]),
  );
  const ids = uniqueNames(
    sorted.map((end, index) => names.get(keyOf(end)) || `n${index + 1}`),
    report,
  );
  const idAt = new Map(sorted.map((end, index) => [keyOf(end), ids[index]]));

  const { column, lengths } = lengthsOf(name, lines, geographic, context);
  const edges = lines.map(({ vertices }, index) => ({
    [START]: idAt.get(keyOf(vertices[0])),
    [END]: idAt.get(keyOf(vertices[vertices.length - 1])),
    [column]: lengths[index],
    geometry: `LINESTRING (${vertices.map(keyOf).join(", ")})`,
  }));
  const loads = points.map(({ properties, vertices: [vertex] }) => ({
    ...properties,
    [START]: idAt.get(keyOf(vertex)) ?? `the point at ${keyOf(vertex)}`,
  }));
  return {
    edges: recordsTable(
      edges,
      {
        name,
        placeOf: placeIn(lines),
        fixed: {
          from: START,
          to: END,
          geometry: "geometry",
          ...(column === MEASURED && { length: column }),
        },
      },
      report,
    ),
    nodes: recordsTable(
      sorted.map(([x, y], index) => ({ id: ids[index], x, y })),
      { name, placeOf: () => name, fixed: { id: "id", x: "x", y: "y" } },
      report,
    ),
    format: "geojson",
    loads: hasDemands(
      recordsTable(
        loads,
        { name: `${name} (points)`, placeOf: placeIn(points), fixed: { id: START } },
        report,
      ),
      context,
    ),
    geographic,
    crs,
  };
}

/** Points without demands only name the nodes. */
function hasDemands(points: Table, context: Context): Table | undefined {
  if (points.rowLimit === 0 || context.options.nodes) return undefined;
  const columns = new Columns(points, context, ["demand"]);
  return columns.candidates("demand").length + columns.candidates("leaderDemand").length > 0
    ? points
    : undefined;
}

function partsOf(
  name: string,
  document: Fields,
  { report }: Context,
): { lines: Part[]; points: Part[] } {
  const single = document.type === "Feature" ? document : { geometry: document };
  const features = isList(document.features) ? document.features : [single];
  const lines: Part[] = [];
  const points: Part[] = [];
  let others = 0;
  features.forEach((item, feature) => {
    const { type, coordinates }: Fields =
      isFields(item) && isFields(item.geometry) ? item.geometry : {};
    const properties = isFields(item) && isFields(item.properties) ? item.properties : {};
    const byType: Partial<Record<string, unknown>> = {
      Point: [[coordinates]],
      LineString: [coordinates],
      MultiLineString: coordinates,
    };
    if (typeof type !== "string" || !Object.hasOwn(byType, type)) {
      others++;
      return;
    }
    const parts = byType[type];
    for (const vertices of isList(parts) ? parts : [parts]) {
      if (
        !isList(vertices) ||
        vertices.length < (type === "Point" ? 1 : 2) ||
        !vertices.every(isVertex)
      ) {
        throw report.fatal(
          "invalid-input",
          `${name}, features[${feature}]`,
          `the coordinates are not those of a ${type}. Give pairs of numbers, and at least two for a line.`,
        );
      }
      (type === "Point" ? points : lines).push({ feature, properties, vertices });
    }
  });
  if (others > 0)
    report.note(
      `Left out of ${name}: ${counted(others, "feature")} with neither a line nor a point.`,
    );
  if (lines.length === 0)
    throw report.fatal(
      "empty",
      name,
      "the file has no lines. Export the network's edges as LineString features.",
    );
  return { lines, points };
}

function isVertex(value: unknown): value is Vertex {
  return isList(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);
}

/** Each line's length property, which the lines of one feature share out, or else its measure. */
function lengthsOf(
  name: string,
  lines: readonly Part[],
  geographic: boolean,
  context: Context,
): { column: string; lengths: unknown[] } {
  const { report, options } = context;
  const measured = lines.map(({ vertices }) => lineLength(vertices, geographic));
  const table = recordsTable(
    lines.map((line) => line.properties),
    { name, placeOf: () => name },
    report,
  );
  const columns = new Columns(table, context, ["length"]);
  const [first] = columns.candidates("length");
  // A line's "weight" is as a rule that of its stroke.
  const isLength = columns.isNamed("length") || isTelling(table.columns[first] ?? "", "length");
  if (!isLength) {
    const measure = geographic
      ? "in metres along great circles, from longitude and latitude"
      : "in the plane, in the unit of the coordinates";
    if (!options.unitLengths)
      report.note(`${name} has no length property, so the lines were measured ${measure}.`);
    return { column: MEASURED, lengths: measured };
  }

  const column = table.columns[columns.find("length")];
  const totals = new Map<number, number>();
  lines.forEach(({ feature }, index) =>
    totals.set(feature, (totals.get(feature) ?? 0) + measured[index]),
  );
  const lengths = lines.map(({ feature, properties }, index) => {
    const share = measured[index] / (totals.get(feature) ?? 0);
    const whole = parseNumber(cellOf(properties[column]));
    return share < 1 && whole >= 0 ? share * whole : properties[column];
  });
  return { column, lengths };
}
