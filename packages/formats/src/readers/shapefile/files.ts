import { bytesOf } from "../../open/decode.js";
import { checkBytes, limits } from "../../open/limits.js";
import type { Opened } from "../../open/open-source.js";
import { isZip, Zip } from "../../open/zip.js";
import type { Report } from "../../report.js";
import type { Subject } from "../../table/header.js";
import { quoteAll } from "../../words.js";
import { holdsLines } from "./shp.js";

/** The files of one shapefile. The index, .shx, is not needed. */
export interface ShapefileFiles {
  readonly name: string;
  readonly shp: Uint8Array;
  readonly dbf?: Uint8Array;
  readonly prj?: Uint8Array;
  readonly cpg?: Uint8Array;
}

const SIDE_FILES = ["dbf", "prj", "cpg"] as const;

/** Finds a shapefile's files: beside the .shp, or in a zip. */
export async function gatherFiles(
  { name, bytes, sideFiles = [] }: Opened,
  subject: Subject,
  report: Report,
): Promise<ShapefileFiles> {
  if (isZip(bytes)) return unzip(name, new Zip(name, bytes, report), subject, report);
  const [dbf, prj, cpg] = SIDE_FILES.map((extension) => {
    const file = sideFiles.find((side) => side.name.toLowerCase().endsWith(`.${extension}`));
    const content = file && bytesOf(file);
    if (content) checkBytes(report, file.name, "the file has", content.length, limits.otherBytes);
    return content;
  });
  return { name, shp: bytes, dbf, prj, cpg };
}

/** Of several shapefiles, the one with lines is the network, and the one without is the points. */
async function unzip(
  name: string,
  zip: Zip,
  subject: Subject,
  report: Report,
): Promise<ShapefileFiles> {
  const entries = zip.entries.filter(({ path }) => /\.(shp|dbf|prj|cpg)$/i.test(path));
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  checkBytes(report, name, "the shapefile unpacks to", size, limits.otherBytes);

  const layers: { path: string; shp: Uint8Array }[] = [];
  for (const entry of entries.filter(({ path }) => /\.shp$/i.test(path)))
    layers.push({ path: entry.path, shp: await zip.unpack(entry) });
  const fitting = layers.filter(
    ({ shp }) => layers.length === 1 || holdsLines(shp) === (subject === "edges"),
  );
  const pathsOf = (some: typeof layers): string => quoteAll(some.map(({ path }) => path));
  if (fitting.length !== 1) {
    throw report.fatal(
      "ambiguous-input",
      name,
      `the zip holds the shapefiles ${pathsOf(layers)}, and ${fitting.length} of them have ${subject === "edges" ? "lines" : "points"}. Unpack it, and give the .shp that you mean.`,
    );
  }
  const [{ path, shp }] = fitting;
  if (layers.length > 1)
    report.note(
      `Read ${pathsOf(fitting)} from ${name}, and not ${pathsOf(layers.filter((layer) => layer.path !== path))}.`,
    );

  const files: Partial<Record<(typeof SIDE_FILES)[number], Uint8Array>> = {};
  for (const extension of SIDE_FILES) {
    const wanted = path.toLowerCase().replace(/shp$/, extension);
    const entry = entries.find((other) => other.path.toLowerCase() === wanted);
    if (entry) files[extension] = await zip.unpack(entry);
  }
  return { name: `${name}/${path}`, shp, ...files };
}
