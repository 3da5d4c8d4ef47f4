import type { Context } from "../../context.js";
import { checkSource } from "../../open/check-source.js";
import { bytesOf } from "../../open/decode.js";
import { gunzip, withoutGz } from "../../open/gzip.js";
import { checkBytes, limits } from "../../open/limits.js";
import type { Opened } from "../../open/open-source.js";
import { isZip, Zip } from "../../open/zip.js";
import type { Source } from "../../options.js";
import { quoteAll } from "../../words.js";
import { chooseLayer, type Candidate, type Use } from "../choose-layer.js";
import { holdsLines } from "./shp.js";

const SIDE_FILES = ["dbf", "shx", "prj", "cpg"] as const;
type SideFiles = Partial<Record<(typeof SIDE_FILES)[number], Uint8Array>>;

/** The files of one shapefile. */
export interface ShapefileFiles extends SideFiles {
  readonly name: string;
  readonly shp: Uint8Array;
}

/** Finds a shapefile's files: beside the .shp, or in a zip. */
export async function gatherFiles(
  { name, bytes, sideFiles = [] }: Opened,
  use: Use,
  context: Context,
): Promise<ShapefileFiles> {
  const { report } = context;
  if (isZip(bytes)) return unzip(name, new Zip(name, bytes, report), use, context);
  const files: SideFiles = {};
  for (const extension of SIDE_FILES) {
    // macOS keeps a twin `._name` beside each file on a disk of another system.
    const file = sideFiles.find(
      (side) =>
        withoutGz(side.name).toLowerCase().endsWith(`.${extension}`) &&
        !/(^|[/\\])\._[^/\\]*$/.test(side.name),
    );
    if (!file) continue;
    const content = bytesOf(
      await gunzip(checkSource(file, report) as Source, report, limits.otherBytes),
    );
    checkBytes(report, file.name, "the file has", content.length, limits.otherBytes);
    files[extension] = content;
  }
  return { name, shp: bytes, ...files };
}

/** Each shapefile in a zip is a layer. */
async function unzip(name: string, zip: Zip, use: Use, context: Context): Promise<ShapefileFiles> {
  const sizeOf = (pattern: RegExp): number =>
    zip.entries.reduce((sum, { path, size }) => sum + (pattern.test(path) ? size : 0), 0);
  for (const size of [sizeOf(/\.(shp|dbf|prj|cpg)$/i), sizeOf(/\.shx$/i)])
    checkBytes(context.report, name, "the shapefile unpacks to", size, limits.otherBytes);

  const packages = zip.entries.map(({ path }) => path).filter((path) => /\.gpkg$/i.test(path));
  if (packages.length > 0)
    context.report.note(
      `Only the shapefiles of ${name} were read. Unpack it to read ${quoteAll(packages)}.`,
    );

  const layers: (Candidate & { shp: Uint8Array })[] = [];
  for (const entry of zip.entries.filter(({ path }) => /\.shp$/i.test(path))) {
    const shp = await zip.unpack(entry);
    layers.push({ name: entry.path, shp, hasLines: holdsLines(shp), hasPlaces: !holdsLines(shp) });
  }
  const { name: path, shp } = chooseLayer(name, layers, use, context);

  const files: SideFiles = {};
  for (const extension of SIDE_FILES) {
    // Names that differ only in letter case may be two layers, above all when read in a wrong code page.
    const stem = path.slice(0, -3);
    const fitting = zip.entries.filter(
      (other) => other.path.toLowerCase() === (stem + extension).toLowerCase(),
    );
    const entry =
      fitting.find((other) => other.path.startsWith(stem)) ??
      fitting.find(
        (other) => !layers.some(({ name }) => name.slice(0, -3) === other.path.slice(0, -3)),
      );
    if (entry) files[extension] = await zip.unpack(entry);
  }
  return { name: `${name}/${path}`, shp, ...files };
}
