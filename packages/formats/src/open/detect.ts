import type { Context } from "../context.js";
import type { Format } from "../options.js";
import { say } from "../remedies.js";
import { Report, type ReadError } from "../report.js";
import { quoteAll } from "../words.js";
import { isBinary, textOf } from "./decode.js";
import { withoutGz } from "./gzip.js";
import { checkFileSize } from "./limits.js";
import { otherFormats, rootedIn, type OtherFormat } from "./other-formats.js";
import { isZip, Zip } from "./zip.js";

const HEAD_BYTES = 1 << 16;
const MAGIC_BYTES = 300;

/** How the binary formats start, each byte as one character. */
const BY_MAGIC: readonly (readonly [RegExp, Format])[] = [
  [/^\0\0'\n/, "shapefile"],
  [/^SQLite format 3\0.{52}GP/s, "geopackage"],
  [/^\0\0.{2,80}\n.OSM(Header|Data)/s, "osm"],
];
/** A file with such a name is this format or a damaged one, and its reader can say which. */
const BINARY_EXTENSIONS: readonly (readonly [RegExp, Format])[] = [
  [/\.gpkg$/i, "geopackage"],
  [/\.pbf$/i, "osm"],
];
const OSM_XML = /* @__PURE__ */ rootedIn("osm");

const BY_EXTENSION: readonly (readonly [RegExp, Format])[] = [
  [/\.(csv|tsv)$/i, "table"],
  [/\.(geo)?json$/i, "json"],
  [/\.(nwk|newick|nhx)$/i, "newick"],
  [/\.graphml$/i, "graphml"],
];

/** No table starts so, whatever it is called. A sequence may have a control character before each object. */
const JSON_OBJECT = /^[\s\p{Cc}]*\{\s*"[^"\n]*"\s*:/u;
/** Nor has one a whole line that is a feature of GeoJSON, whatever remarks stand above it. */
const FEATURE_LINE = /^\p{Cc}?\{(?=.*"type" ?: ?"Feature").*\},? *$/mu;
/** Two of these show EPANET. One may be the title of a table. */
const EPANET_SIGNS = /^[ \t]*(\[(title|junctions|reservoirs|tanks|pipes|options)\]|;ID[ \t])/gim;
/** A first edge with its data as a Python dictionary. Between commas or tabs, it has just two ends. */
const NETWORKX_EDGE =
  /^(?:\s|#.*\n)*(?:[^\s#{["<][^\n\t,;{]* |\([^\n{]*\) |[^\s#{["<][^\n\t,;|{]*([\t,;|])[^\n\t,;|{]+\1)\{(?:\}|'[^\n]*\})[ \t]*(?:\n|$)/;

/** The format of a file that is not text, or nothing for text. One that is not read is refused. */
export function binaryFormat(
  name: string,
  bytes: Uint8Array,
  { options, report }: Context,
): Format | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, MAGIC_BYTES));
  const bare = withoutGz(name);
  if (/\.(shx|dbf|prj|cpg)$/i.test(bare)) {
    throw report.fatal(
      "invalid-input",
      name,
      `this is one of the side files of a shapefile. Give ${bare.slice(0, -3)}shp, and keep the side files beside it.`,
    );
  }
  const read = formatByMagic(bytes);
  if (read) return read;
  const known = otherFormats().find(({ magic }) => magic?.test(start));
  if (known) throw refusal(name, known, report);
  if (/\.shp$/i.test(bare) && !isZip(bytes)) return "shapefile";
  if (isZip(bytes)) return zipFormat(name, new Zip(name, bytes, report), report);
  if (!isBinary(bytes.subarray(0, HEAD_BYTES), options.encoding)) return undefined;
  const named = BINARY_EXTENSIONS.find(([extension]) => extension.test(bare))?.[1];
  if (named) return named;
  const unknown = {
    name: "binary data, not text",
    remedy: "Export the network as CSV, .xlsx, GeoJSON or GraphML.",
  };
  throw refusal(name, byExtension(bare) ?? unknown, report);
}

function formatByMagic(bytes: Uint8Array): Format | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, MAGIC_BYTES));
  // Some programs leave out the mark that tells a GeoPackage from other SQLite databases.
  const isUnmarked =
    start.startsWith("SQLite") && textOf(bytes, 0, HEAD_BYTES).includes("gpkg_contents");
  return isUnmarked ? "geopackage" : BY_MAGIC.find(([magic]) => magic.test(start))?.[1];
}

/** Refuses a binary file that is over its format's limit, before more than its first 64 KiB are loaded. */
export function checkSizeByStart(name: string, start: Uint8Array, size: number): void {
  const format = formatByMagic(start);
  if (format) checkFileSize(new Report(), name, format, size, false);
}

/** What a zip is, by the files in it. */
function zipFormat(name: string, { entries }: Zip, report: Report): Format {
  const paths = entries.map(({ path }) => path);
  const holds = (pattern?: RegExp): boolean => paths.some((path) => pattern?.test(path));
  const isPackage = holds(/^\/?(xl\/|_rels\/\.rels$)/i);
  if (holds(/\.shp$/i)) return "shapefile";
  if (holds(/\.gpkg$/i)) return "geopackage";
  const known = otherFormats().find(({ entry }) => holds(entry));
  if (known) throw refusal(name, known, report);
  if (isPackage) return "xlsx";
  throw report.fatal(
    "invalid-input",
    name,
    `this is a zip of ${quoteAll(paths) || "nothing"}. Unpack it, and give the network's file.`,
  );
}

/** Whether some text, in UTF-8, is OpenStreetMap's XML. */
export function isOsmXml(bytes: Uint8Array): boolean {
  return OSM_XML.test(textOf(bytes, 0, HEAD_BYTES));
}

/** The format of a text file: the chosen one, or else by its extension or its first characters. */
export function textFormat(
  name: string,
  utf8: Uint8Array,
  chosen: Format | undefined,
  report: Report,
): Format {
  const head = textOf(utf8, 0, HEAD_BYTES).replace(/\r\n?/g, "\n").trimStart();
  const isJson = JSON_OBJECT.test(head) || FEATURE_LINE.test(head);
  if (chosen === "table" && !isJson) return chosen;
  const isXml = head.startsWith("<");
  if (isXml && /<(\w+:)?graphml[\s>]/.test(head)) return chosen ?? "graphml";
  if (isXml && OSM_XML.test(head)) return chosen ?? "osm";
  const known = otherFormats().find(({ text }) => text?.test(head));
  if (known) throw refusal(name, known, report);

  if (isJson && (chosen ?? "table") === "table" && !/\.topojson(\.gz)?$/i.test(name)) return "json";
  if (chosen) return chosen;
  if (NETWORKX_EDGE.test(head)) return "edgelist";
  const bare = withoutGz(name);
  const named = BY_EXTENSION.find(([extension]) => extension.test(bare))?.[1];
  if (named) return named;
  const isInp = /\.inp$/i.test(bare) && /^[ \t]*\[[a-z]+\]/im.test(head);
  if (isInp || (/^[[;]/.test(head) && (head.match(EPANET_SIGNS) ?? []).length > 1)) return "epanet";
  if (/^(\{|\[\s*[{\]])/.test(head) && !/\.topojson$/i.test(bare)) return "json";
  if (/^(\[[^\]]*\]\s*)*\(/.test(head) || /\.tree?$/i.test(bare)) return "newick";
  const likely = byExtension(bare);
  if (likely && (isXml || !hasColumns(head))) throw refusal(name, likely, report);
  return isXml ? "graphml" : "table";
}

function byExtension(name: string): OtherFormat | undefined {
  const lower = name.toLowerCase();
  return otherFormats().find(({ extensions }) =>
    extensions?.split(" ").some((extension) => lower.endsWith(`.${extension}`)),
  );
}

/** Whether most lines are plain cells, and equally many. */
function hasColumns(head: string): boolean {
  const lines = head.split("\n", 200).filter((line) => /^\s*[^\s#]/.test(line));
  return [/\t/, /;/, /,/, /\|/, /\s+/].some((separator) => {
    const widths = lines
      .map((line) => (/[={}]|->|--|^\W*[[\]]/.test(line) ? 0 : line.trim().split(separator).length))
      .sort((a, b) => a - b);
    const usual = widths[widths.length >> 1];
    return usual >= 2 && 2 * widths.filter((width) => width === usual).length > widths.length;
  });
}

function refusal(file: string, { name, remedy }: OtherFormat, report: Report): ReadError {
  return report.fatal(
    "invalid-input",
    file,
    say`this is ${name}, and so cannot be read. ${remedy}`,
  );
}
