import type { Context } from "../context.js";
import type { Format } from "../options.js";
import { say } from "../remedies.js";
import type { ReadError, Report } from "../report.js";
import { quoteAll } from "../words.js";
import { isBinary, textOf } from "./decode.js";
import { otherFormats, type OtherFormat } from "./other-formats.js";
import { isZip, Zip } from "./zip.js";

const HEAD_BYTES = 1 << 16;
const MAGIC_BYTES = 300;
const SHAPEFILE = [0, 0, 0x27, 0x0a];

const BY_EXTENSION: readonly (readonly [RegExp, Format])[] = [
  [/\.(csv|tsv)$/i, "table"],
  [/\.(geo)?json$/i, "json"],
  [/\.(nwk|newick|nhx)$/i, "newick"],
  [/\.graphml$/i, "graphml"],
];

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
  const start = Array.from(bytes.subarray(0, MAGIC_BYTES), (byte) => String.fromCharCode(byte));
  const known = otherFormats().find(({ magic }) => magic?.test(start.join("")));
  if (known) throw refusal(name, known, report);
  if (SHAPEFILE.every((byte, i) => bytes[i] === byte) && !/\.shx$/i.test(name)) return "shapefile";
  if (/\.(shx|dbf|prj|cpg)$/i.test(name)) {
    throw report.fatal(
      "invalid-input",
      name,
      `this is one of the side files of a shapefile. Give ${name.slice(0, -3)}shp, and keep the side files beside it.`,
    );
  }
  if (/\.shp$/i.test(name) && !isZip(bytes)) return "shapefile";
  if (isZip(bytes)) return zipFormat(name, new Zip(name, bytes, report), report);
  if (!isBinary(bytes.subarray(0, HEAD_BYTES), options.encoding)) return undefined;
  const unknown = {
    name: "binary data, not text",
    remedy: "Export the network as CSV, .xlsx, GeoJSON or GraphML.",
  };
  throw refusal(name, byExtension(name) ?? unknown, report);
}

/** What a zip is, by the files in it. */
function zipFormat(name: string, { entries }: Zip, report: Report): Format {
  const paths = entries.map(({ path }) => path);
  const holds = (pattern?: RegExp): boolean => paths.some((path) => pattern?.test(path));
  const isPackage = holds(/^\/?(xl\/|_rels\/\.rels$)/i);
  if (holds(/\.shp$/i)) return "shapefile";
  const known = otherFormats().find(({ entry }) => holds(entry));
  if (known) throw refusal(name, known, report);
  if (isPackage) return "xlsx";
  throw report.fatal(
    "invalid-input",
    name,
    `this is a zip of ${quoteAll(paths) || "nothing"}. Unpack it, and give the network's file.`,
  );
}

/** The format of a text file: the chosen one, or else by its extension or its first characters. */
export function textFormat(
  name: string,
  utf8: Uint8Array,
  chosen: Format | undefined,
  report: Report,
): Format {
  if (chosen === "table") return chosen;
  const head = textOf(utf8, 0, HEAD_BYTES).replace(/\r\n?/g, "\n").trimStart();
  const isXml = head.startsWith("<");
  if (isXml && /<(\w+:)?graphml[\s>]/.test(head)) return chosen ?? "graphml";
  const known = otherFormats().find(({ text }) => text?.test(head));
  if (known) throw refusal(name, known, report);

  if (chosen) return chosen;
  if (NETWORKX_EDGE.test(head)) return "edgelist";
  const named = BY_EXTENSION.find(([extension]) => extension.test(name))?.[1];
  if (named) return named;
  const isInp = /\.inp$/i.test(name) && /^[ \t]*\[[a-z]+\]/im.test(head);
  if (isInp || (/^[[;]/.test(head) && (head.match(EPANET_SIGNS) ?? []).length > 1)) return "epanet";
  if (/^(\{|\[\s*[{\]])/.test(head) && !/\.topojson$/i.test(name)) return "json";
  if (/^(\[[^\]]*\]\s*)*\(/.test(head) || /\.tree?$/i.test(name)) return "newick";
  const likely = byExtension(name);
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
