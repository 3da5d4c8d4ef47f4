import type { Report } from "../report.js";

/**
 * The largest inputs that {@link readTree} takes. Past one it refuses, before it parses where it can tell.
 *
 * @category Read files
 */
export const limits = {
  /** The lines of a text table. */
  tableLines: 16_000_000,
  /** The bytes of a text table. */
  tableBytes: 1_500_000_000,
  /** The bytes of any other file, and of a workbook's shared texts once they are unpacked. */
  otherBytes: 200_000_000,
  /** The bytes of a workbook's sheets once they are unpacked. */
  sheetBytes: 1_000_000_000,
  /** The objects of JSON, the nodes of Newick, and the lines of an EPANET file or a networkx edge list. */
  items: 5_000_000,
  /** The filled cells of a workbook's sheet. */
  sheetCells: 30_000_000,
} as const;

export function checkBytes(
  report: Report,
  name: string,
  subject: string,
  bytes: number,
  limit: number,
): void {
  if (bytes <= limit) return;
  const remedy =
    limit < limits.tableBytes
      ? "Save the network as CSV, which may be larger."
      : "Drop columns that are not needed.";
  throw report.fatal(
    "too-large",
    name,
    `${subject} ${Math.ceil(bytes / 1e6)} MB, and the limit is ${limit / 1e6} MB. ${remedy}`,
  );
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
