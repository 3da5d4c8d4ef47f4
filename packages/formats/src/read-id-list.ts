import type { NodeIds } from "@tree/graph";
import { checkSource } from "./open/check-source.js";
import { textOf, toUtf8 } from "./open/decode.js";
import type { ReadOptions, Source } from "./options.js";
import { readPlainList } from "./readers/id-list.js";
import { readUnquotedTable } from "./readers/text-table.js";
import { Report } from "./report.js";
import { listedNodes } from "./sites/listed-nodes.js";

/**
 * Reads a list of a network's nodes: one id a line, ids between commas, a JSON list, or a table
 * without quotes that has a column of ids. A header, blank lines and comments are skipped. The
 * option `sites` of {@link readTree} also takes any other table, and points. O(size of the file).
 *
 * @throws {@link ReadError} that names every id that the network does not have.
 * @category Read files
 */
export function readIdList(
  source: Source,
  ids: NodeIds,
  options: Pick<ReadOptions, "encoding" | "spellRemedy"> = {},
): string[] {
  const report = new Report(options.spellRemedy);
  checkSource(source, report);
  const { name } = source;
  const context = { options: { encoding: options.encoding }, report };
  const bytes = toUtf8(source, report, options.encoding);
  const table =
    readPlainList(name, textOf(bytes), (id) => ids.indexOf(id) >= 0, report) ??
    readUnquotedTable(name, bytes, "nodes", context);
  return listedNodes(table, { ids }, context).nodes.map((node) => ids.idOf(node));
}
