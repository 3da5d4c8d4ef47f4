import type { NodeIds } from "@tree/graph";
import { textOf, toUtf8 } from "./open/decode.js";
import type { ReadOptions, Source } from "./options.js";
import { parseJson } from "./readers/json.js";
import { Report } from "./report.js";
import { tierOf } from "./table/column-names.js";
import { cellOf, isList } from "./table/records.js";
import { quote } from "./words.js";

/**
 * Reads a list of a tree's nodes: one id a line, ids between commas, or a JSON list. A header such
 * as `id`, blank lines and comments are skipped. O(size of the file).
 *
 * @throws {@link ReadError} that names every id that the tree does not have.
 */
export function readIdList(
  source: Source,
  ids: NodeIds,
  options: Pick<ReadOptions, "encoding" | "spellRemedy"> = {},
): string[] {
  const { name } = source;
  const report = new Report(options.spellRemedy);
  const text = textOf(toUtf8(source, report, options.encoding));
  const json = /^\s*\[[^]*\]\s*$/.test(text) ? parseJson(name, text, report) : undefined;
  const isKnown = (id: string): boolean => ids.indexOf(id) >= 0;

  const list: string[] = [];
  const add = (id: string, place: string): void => {
    if (isKnown(id)) list.push(id);
    else
      report.problem(
        "unknown-node",
        `${name}, ${place}`,
        `the tree has no node ${quote(id)}. List one id a line, as the network's file spells it.`,
      );
  };
  if (isList(json)) {
    json.forEach((item, index) => {
      add(cellOf(item), `item ${index + 1}`);
    });
  } else {
    text.split(/\r\n?|\n/).forEach((padded, index) => {
      const line = padded.trim();
      const isHeader =
        list.length === 0 && (tierOf(line, "id") >= 0 || /^"?(candidate|site)s?"?$/i.test(line));
      if (!isKnown(line) && (isHeader || line.startsWith("#"))) return;
      const cells = isKnown(line)
        ? [line]
        : (line.match(/"(?:[^"]|"")*"|[^,;\s][^,;\t]*/g) ?? []).map(unquote);
      for (const id of cells) add(id, `line ${index + 1}`);
    });
  }
  if (report.hasProblems) throw report.toError();
  if (list.length === 0)
    throw report.fatal("empty", name, "the file lists no ids. List one a line.");
  return list;
}

function unquote(cell: string): string {
  return /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell.trim();
}
