import type { Context } from "../../context.js";
import { checkItems } from "../../open/limits.js";
import { indexedTable, type Tables } from "../../table/table.js";
import { uniqueNames } from "../../table/unique-names.js";
import { quote } from "../../words.js";
import { chooseTree } from "../choose-tree.js";
import { parseNewick } from "./newick-parser.js";

/** Reads a Newick tree as an id/parent table in which each tip has the demand 1. */
export function readNewick(name: string, text: string, context: Context): Tables {
  const { options, report } = context;
  checkItems(report, name, text, "(,");
  const placeAt = placeFinder(text);
  const trees = parseNewick(text, (offset, fault) => {
    throw report.fatal("invalid-input", `${name}, ${placeAt(offset)}`, fault);
  });
  const { parent, label, length, offset } = trees[chooseTree(name, trees.length, "tree", context)];
  const isTip = (node: number): boolean => parent[node + 1] !== node;

  const inner = label.filter((text, node) => text !== "" && !isTip(node));
  const tips = new Set(label.filter((_, node) => isTip(node)));
  // Distinct whole numbers may as well be names, and do no harm as such.
  const areSupport =
    inner.every((text) => /^[\d./e-]+$/i.test(text) && /\d/.test(text)) &&
    (new Set(inner).size < inner.length || inner.some((text) => /\D/.test(text) || tips.has(text)));
  if (areSupport)
    report.note("The numbers on inner nodes were taken as support values, not as names.");
  const ids = uniqueNames(
    areSupport ? label.map((text, node) => (isTip(node) ? text : "")) : label,
    report,
  );
  if (!options.nodes && !options.unitDemands)
    report.note("Newick has no demands, so each tip counts 1.");

  const cells: Record<string, (node: number) => string> = {
    id: (node) => ids[node],
    parent: (node) => (node === 0 ? "" : ids[parent[node]]),
    demand: (node) => (isTip(node) ? "1" : "0"),
  };
  if (length.some((text, node) => node > 0 && text !== "")) cells.length = (node) => length[node];
  const columns = Object.keys(cells);
  const fixed = Object.fromEntries(columns.map((column) => [column, column]));
  const branchTo = (node: number): string => {
    let tip = node;
    while (!isTip(tip)) tip++;
    const below = ids[node] === label[node] || tip === node ? "" : ` (above ${quote(ids[tip])})`;
    return `the branch to ${quote(ids[node])}${below}`;
  };
  const table = {
    name,
    columns,
    fixed,
    rowLimit: ids.length,
    isNumber: () => true,
    placeOf: (node: number) => `${name}, ${branchTo(node)} at ${placeAt(offset[node])}`,
  };
  return { edges: indexedTable(table, (node, column) => cells[columns[column]](node)) };
}

/** Names offsets by line and column. The lines are indexed once, when the first is asked for. */
function placeFinder(text: string): (offset: number) => string {
  let lineStarts: number[] | undefined;
  return (offset) => {
    lineStarts ??= [0].concat(
      Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length),
    );
    let low = 0;
    for (let high = lineStarts.length; high - low > 1;) {
      const middle = (low + high) >>> 1;
      if (lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return `line ${low + 1}, column ${offset - lineStarts[low] + 1}`;
  };
}
