import type { Report } from "../report.js";
import type { Subject } from "../table/header.js";
import type { Table } from "../table/table.js";
import { counted } from "../words.js";
import type { Layer } from "./layer.js";
import { Shapes } from "./shapes.js";

/** A file of features, as its reader has opened it. */
export interface Features extends Pick<Layer, "name" | "format" | "crs" | "impliesDegrees"> {
  /** Each feature's geometry, in GeoJSON's form. They are read once, and none is kept. */
  readonly geometries: Iterable<unknown>;
  /** The id that the format gives a feature beside its properties, or an empty text. */
  readonly idOf?: (feature: number) => string;
  readonly placeOf: (feature: number) => string;
  /** The properties of some features, a row for each. */
  readonly tableOf: (features: readonly number[], name: string) => Table;
}

/** Sorts features into lines and points, each with a table of their own. */
export function layerOf(features: Features, subject: Subject, report: Report): Layer {
  const { name, format, crs, impliesDegrees, geometries, idOf, placeOf, tableOf } = features;
  const shapes = new Shapes(crs, report);
  const withLines: number[] = [];
  const withPoints: number[] = [];
  let empty = 0;
  let feature = -1;
  const place = (): string => placeOf(feature);
  for (const geometry of geometries) {
    feature++;
    shapes.add(geometry, withLines.length, withPoints.length, place);
    const { line, point } = shapes.lastRows;
    const [hasLine, hasPoint] = [line === withLines.length, point === withPoints.length];
    if (hasLine) withLines.push(feature);
    // Among users, a feature without a place stays as a row, so that its demand is not lost unseen.
    if (hasPoint || (subject === "nodes" && !hasLine)) withPoints.push(feature);
    else if (!hasLine) empty++;
  }
  const { lines, points } = shapes.finish(name);
  if (empty > 0) report.note(`Left out of ${name}: ${counted(empty, "feature")} with no geometry.`);

  const pointsName = withLines.length > 0 ? `${name} (points)` : name;
  return {
    name,
    format,
    crs,
    impliesDegrees,
    lines: withLines.length > 0 ? { ...lines, table: tableOf(withLines, name) } : undefined,
    points:
      withPoints.length > 0
        ? {
            ...points,
            table: tableOf(withPoints, pointsName),
            featureIds:
              idOf && withPoints.some((feature) => idOf(feature) !== "")
                ? withPoints.map(idOf)
                : undefined,
          }
        : undefined,
  };
}
