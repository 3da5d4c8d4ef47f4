import { coordinateReader } from "../columns/column-marks.js";
import { Columns } from "../columns/columns.js";
import { saysTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import { tierOf } from "../table/column-names.js";
import type { Row, Table } from "../table/table.js";
import { quote } from "../words.js";
import type { Layer } from "./layer.js";
import { Shapes } from "./shapes.js";
import { parseWkt } from "../table/well-known-text.js";

/** A table as a layer, if its rows have coordinates: x and y, or a geometry in well-known text. */
export function tableAsLayer(table: Table, context: Context): Layer | undefined {
  const columns = new Columns(table, context, []);
  const [x, y, geometry] = (["x", "y", "geometry"] as const).map((role) => columns.find(role));
  if (geometry >= 0 && (x < 0 || y < 0)) return geometriesAsLayer(table, geometry, context);
  if (x < 0 || y < 0) return undefined;

  const impliesDegrees = tierOf(table.columns[x], "x") === 0;
  const [readX, readY] = [x, y].map((column) =>
    coordinateReader(table, column, impliesDegrees, context),
  );
  const points = { x: [] as number[], y: [] as number[], origin: [] as number[] };
  const sum = { x: 0, y: 0 };
  // A row of totals may add up the coordinates too. A site that is only called "Total" stays.
  const addsUp = (row: Row, east: number, north: number): boolean =>
    100 * Math.hypot(east - sum.x, north - sum.y) <
      Math.hypot(east - sum.x / points.x.length, north - sum.y / points.x.length) &&
    table.columns.some((_, column) => saysTotals(row.text(column)));
  let rows = 0;
  table.scan((row) => {
    const [east, north] = [readX(row), readY(row)];
    if (Number.isFinite(east + north) && !addsUp(row, east, north)) {
      sum.x += east;
      sum.y += north;
      points.x.push(east);
      points.y.push(north);
      points.origin.push(rows);
    }
    rows++;
  }, Infinity);
  const [allX, allY] = [points.x, points.y].map((all) => new Float64Array(all));
  const origin = new Int32Array(points.origin);
  return { name: table.name, impliesDegrees, points: { table, x: allX, y: allY, origin } };
}

/** A table with a column of well-known text as a layer. */
export function geometriesAsLayer(table: Table, column: number, { report }: Context): Layer {
  const { name } = table;
  const shapes = new Shapes(undefined, report);
  let rows = 0;
  let srid: string | undefined;
  table.scan((row) => {
    const text = row.text(column);
    const geometry = parseWkt(text);
    if (!geometry && !/^$|EMPTY$/i.test(text)) {
      throw report.fatal(
        "invalid-input",
        table.placeOf(row.line),
        `${quote(text)} is no geometry. Write it as well-known text, such as POINT (3 4) or LINESTRING (0 0, 3 4).`,
      );
    }
    srid ??= /^SRID=(\d+)/i.exec(text)?.[1];
    shapes.add(geometry, rows, rows++, () => table.placeOf(row.line));
  }, Infinity);
  const { lines, points } = shapes.finish(name);
  return {
    name,
    crs: srid && `EPSG:${srid}`,
    lines: lines.origin.length > 0 ? { ...lines, table } : undefined,
    points: points.x.length > 0 ? { ...points, table } : undefined,
  };
}
