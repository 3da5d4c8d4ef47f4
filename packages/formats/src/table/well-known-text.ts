import type { Fields } from "./records.js";

const TYPES = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon"];

/** A geometry in well-known text, such as `LINESTRING (0 0, 3 4)`, in GeoJSON's form. */
export function parseWkt(text: string): Fields | undefined {
  const match = /^(?:SRID=\d+;)?\s*([a-z]+?)\s*(Z|ZM|M)?\s*(\(.*\))\s*$/is.exec(text);
  const type = TYPES.find((name) => name.toLowerCase() === match?.[1].toLowerCase());
  if (!match || !type) return undefined;
  // A third number is a height, unless it is the only other one and called M.
  const axes = match[2] === "M" ? 2 : 3;
  const json = match[3]
    .replace(/[^\s(),][^(),]*/g, (vertex) =>
      JSON.stringify(vertex.trim().split(/\s+/, axes).map(Number)),
    )
    .replaceAll("(", "[")
    .replaceAll(")", "]");
  try {
    const list = JSON.parse(json) as unknown[];
    if (type === "Point") return { type, coordinates: list[0] };
    // The points of a MultiPoint may each be in brackets of their own.
    return {
      type,
      coordinates: type === "MultiPoint" ? list.map((point) => [point].flat(2)) : list,
    };
  } catch {
    return undefined;
  }
}
