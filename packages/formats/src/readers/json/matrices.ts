import { cellOf, isFields, isList, type Fields } from "../../table/records.js";

/** One of the matrices in a JSON object. */
export interface Matrix {
  /** What the file calls it. */
  readonly key: string;
  readonly rows: readonly unknown[];
  readonly unit?: string;
  /** Whether it is read only on request, if there is another. */
  readonly isSecondary?: boolean;
}

/** Routing servers answer in seconds. */
const TIMES = /^(time|duration)s?$/i;
const VALHALLA_UNITS: Partial<Record<string, string>> = { kilometers: "km", miles: "mi" };

/** What a key or the option `length` measures. The servers spell each measure in several ways. */
export function measureOf(key: string): string | undefined {
  return TIMES.test(key) ? "time" : /^(distance|weight)s?$/i.exec(key)?.[1].toLowerCase();
}

/** The matrices of a routing server's answer, of the argument of `distanceTable`, or of a data frame. */
export function matricesIn(fields: Fields): Matrix[] {
  if ("sources_to_targets" in fields) return ofValhalla(fields);
  // A request to GraphHopper that was queued has its answer one level down.
  const answer = isFields(fields.solution) ? fields.solution : fields;
  const secondary = ["times", "weights"].filter(
    (key) => isList(answer[key]) && isList(answer[key][0]),
  );
  const isGraphHopper =
    secondary.length > 0 || (isFields(answer.info) && "copyrights" in answer.info);
  return ["distances", "durations", "data", ...secondary].flatMap((key) => {
    const rows = answer[key];
    // The distances of openrouteservice are in whatever unit was asked for.
    const unit = TIMES.test(key) ? "s" : isGraphHopper && key === "distances" ? "m" : undefined;
    return isList(rows) ? [{ key, rows, unit, isSecondary: secondary.includes(key) }] : [];
  });
}

/** Valhalla writes an object for each pair, or with `verbose: false` a matrix for each measure. */
function ofValhalla({ sources_to_targets: pairs, units }: Fields): Matrix[] {
  const pick = (key: string) => (row: unknown) =>
    isList(row) ? row.map((pair) => (isFields(pair) ? pair[key] : pair)) : undefined;
  const matrices = isList(pairs)
    ? ["distance", "time"].map((key) => ({ key, rows: pairs.map(pick(key)) }))
    : matricesIn(isFields(pairs) ? { distances: pairs.distances, durations: pairs.durations } : {});
  return matrices.map((matrix) => ({
    ...matrix,
    unit: TIMES.test(matrix.key) ? "s" : VALHALLA_UNITS[cellOf(units)],
  }));
}
