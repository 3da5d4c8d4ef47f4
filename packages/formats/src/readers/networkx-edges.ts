import type { Context } from "../context.js";
import { checkItems } from "../open/limits.js";
import { recordsTable, type Fields } from "../table/records.js";
import type { Tables } from "../table/table.js";

const [SOURCE, TARGET] = ["(source)", "(target)"];
/** A quoted text, which runs to the end if it is not closed, a bracket or separator, or a run of anything else. */
const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'?|"[^"\\]*(?:\\.[^"\\]*)*"?|[()[\]{},:]|[^'"()[\]{},:]+/g;
const ESCAPES: Partial<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** Reads what networkx's `write_edgelist` writes by default: two nodes and a dictionary a line. */
export function readNetworkxEdges(name: string, text: string, { report }: Context): Tables {
  checkItems(report, name, text, text.includes("\n") ? "\n" : "\r");
  const records: Fields[] = [];
  const lines: number[] = [];
  let separator: string | undefined;
  text.split(/\r\n?|\n/).forEach((padded, index) => {
    const line = padded.trim();
    if (line === "" || line.startsWith("#")) return;
    const brace = line.search(/[ \t,;|]\{/);
    if (brace >= 0) separator ??= line[brace];
    const ends = splitEnds(brace < 0 ? line : line.slice(0, brace), separator ?? " ");
    const fields = brace < 0 ? {} : parseDictionary(line.slice(brace + 1));
    if (ends.length === 2 && fields) {
      records.push({ ...fields, [SOURCE]: ends[0], [TARGET]: ends[1] });
      lines.push(index + 1);
      return;
    }
    report.problem(
      "invalid-input",
      `${name}, line ${index + 1}`,
      fields
        ? 'the line does not start with two nodes. If their names have spaces, write the file with delimiter="\\t".'
        : "the edge's data is not a whole dictionary, such as {'weight': 3}. Write the file again.",
    );
  });
  if (report.hasProblems) throw report.toError();
  const placeOf = (index: number): string => `${name}, line ${lines[index]}`;
  const fixed = { from: SOURCE, to: TARGET };
  return { edges: recordsTable(records, { name, placeOf, fixed }, report) };
}

/** The nodes of a grid are pairs such as (0, 1). */
function splitEnds(text: string, separator: string): string[] {
  const pairs = /^(\([^()]*\))[ \t,;|](\([^()]*\))$/.exec(text);
  const ends = pairs?.slice(1) ?? text.trim().split(separator === " " ? /\s+/ : separator);
  return ends.map((end) => end.trim());
}

/** The entries of a Python dictionary, or nothing if it is none. Nested values stay text. */
function parseDictionary(text: string): Fields | undefined {
  const entries: [string, unknown][] = [];
  let key: string | undefined;
  let piece = "";
  let depth = 0;
  for (const token of text.match(TOKEN) ?? []) {
    if (depth === 0 && token !== "{") return undefined;
    if (")]}".includes(token)) depth--;
    if (depth === 1 && token === ":" && key === undefined)
      [key, piece] = [String(valueOf(piece)), ""];
    else if ((depth === 1 && token === ",") || (depth === 0 && token === "}")) {
      if (key !== undefined) entries.push([key, valueOf(piece)]);
      else if (piece.trim() !== "") return undefined;
      [key, piece] = [undefined, ""];
      if (depth === 0) return Object.fromEntries(entries);
    } else if (depth > 0) piece += token;
    if ("([{".includes(token)) depth++;
  }
  return undefined;
}

function valueOf(written: string): string | number | null {
  // NumPy 2 writes its numbers as np.float64(1.5).
  const text = written.trim().replace(/^(?:np\.\w+|Decimal)\((.*)\)$/, "$1");
  if (/^u?(['"]).*\1$/.test(text)) {
    const inner = text.slice(text.startsWith("u") ? 2 : 1, -1);
    return inner.replace(/\\(.)/g, (_, sign: string) => ESCAPES[sign] ?? sign);
  }
  if (text === "None") return null;
  return /^-?\d[\d.e+-]*$/.test(text) && Math.abs(Number(text)) < 2 ** 53 ? Number(text) : text;
}
