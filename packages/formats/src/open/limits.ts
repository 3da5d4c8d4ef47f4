import type { Format } from "../options.js";
import type { Report } from "../report.js";

/**
 * The largest inputs that {@link readTree} takes. Past one it refuses, before it parses where it can tell.
 *
 * @category Read files
 */
export const limits = {
  /** The lines of a text table. */
  tableLines: 16_000_000,
  /** The bytes of a text table or of OpenStreetMap's XML, and of anything that gzip unpacks to. */
  tableBytes: 1_500_000_000,
  /** The bytes of a GeoPackage, and of OpenStreetMap's PBF. */
  cityBytes: 500_000_000,
  /** The bytes of a PBF file's blocks once they are unpacked. */
  pbfBlockBytes: 2_000_000_000,
  /** The vertices of the streets that are kept of OpenStreetMap, or of a GeoPackage's layer. */
  vertices: 30_000_000,
  /** The bytes of any other file, and of a workbook's shared texts once they are unpacked. */
  otherBytes: 200_000_000,
  /** The bytes of a workbook's sheets once they are unpacked. */
  sheetBytes: 1_000_000_000,
  /** The objects of JSON, the nodes of Newick, the features or streets of a map, and the lines of an EPANET file or a networkx edge list. */
  items: 5_000_000,
  /** The filled cells of a workbook's sheet. */
  sheetCells: 30_000_000,
} as const;

/** The way to a smaller file, for the formats that a table cannot stand in for. */
export const CUT_IT = {
  osm: "Cut out your area, as with: osmium extract --bbox WEST,SOUTH,EAST,NORTH FILE -o area.osm.pbf",
  geopackage:
    "Export the layer and the area that you need, in QGIS or with: ogr2ogr -spat XMIN YMIN XMAX YMAX area.gpkg FILE LAYER",
} as const;

export function checkBytes(
  report: Report,
  name: string,
  subject: string,
  bytes: number,
  limit: number,
  remedy = "Save the network as CSV, which may be larger.",
): void {
  if (bytes <= limit) return;
  throw report.fatal(
    "too-large",
    name,
    `${subject} ${Math.ceil(bytes / 1e6)} MB, and the limit is ${limit / 1e6} MB. ${remedy}`,
  );
}

/** Holds a file's size against the limit of its format. */
export function checkFileSize(
  report: Report,
  name: string,
  format: Format,
  size: number,
  isText: boolean,
): void {
  const check = (limit: number, remedy?: string): void => {
    checkBytes(report, name, "the file has", size, limit, remedy);
  };
  if (format === "table") check(limits.tableBytes, "Drop columns that are not needed.");
  else if (format === "osm" || format === "geopackage")
    check(isText ? limits.tableBytes : limits.cityBytes, CUT_IT[format]);
  else check(limits.otherBytes);
}

/** A small file can hold very many empty nodes, so the signs that open one are counted first. */
export function checkItems(report: Report, name: string, text: string, signs: string): void {
  let count = 0;
  for (const sign of signs) {
    for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1))
      checkCount(report, name, ++count);
  }
}

export function checkCount(report: Report, name: string, count: number): void {
  if (count <= limits.items) return;
  throw report.fatal(
    "too-large",
    name,
    `the file has more than the limit of ${limits.items} nodes, objects or lines. Save the network as CSV, which may be larger.`,
  );
}
