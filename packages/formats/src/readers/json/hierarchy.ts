import type { Report } from "../../report.js";
import { tierOf } from "../../table/column-names.js";
import { isFields, isList, type Fields } from "../../table/records.js";
import { quote } from "../../words.js";

const OWN_VALUE = "(own value)";

/** Whether this is a node that d3.hierarchy or d3.stratify made. */
export function isHierarchy(node: Fields): boolean {
  const hasData = "data" in node && ("parent" in node || !("name" in node));
  return hasData && typeof node.depth === "number" && typeof node.height === "number";
}

/** What such a node says of itself. The datum of a group is its key and its members. */
export function datumOf({ id, data }: Fields): Fields {
  const fields = isFields(data) ? data : { name: isList(data) ? data[0] : data };
  return id === undefined ? fields : { ...fields, id };
}

/**
 * After `sum` or `count`, a node's `value` includes its descendants'. This takes each node's own
 * part as its demand, unless the data has a field that is plainly called a demand.
 */
export function withOwnValues(
  name: string,
  nodes: readonly Fields[],
  data: readonly Fields[],
  report: Report,
): { data: readonly Fields[]; demand?: string } {
  if (!nodes.every(({ value }) => typeof value === "number")) return { data };
  const keys = new Set<string>();
  for (const datum of data) for (const key of Object.keys(datum)) keys.add(key);
  if (Array.from(keys).some((key) => tierOf(key, "demand") === 0)) return { data };

  // d3 adds the children from the last to the first, so the same order gives the same rounding.
  const totalWith = (own: number, { children }: Fields): number =>
    ((children ?? []) as Fields[]).reduceRight((sum, { value }) => sum + Number(value), own);
  const summed = Array.from(keys).find(
    (key) =>
      data.some((datum) => Number(datum[key]) > 0) &&
      nodes.every((node, i) => totalWith(Number(data[i][key]) || 0, node) === node.value),
  );
  const subject = summed === undefined ? "value without its children's" : quote(summed);
  report.note(`The demand of each node of ${name} is its ${subject}, as the hierarchy summed it.`);
  if (summed !== undefined) return { data, demand: summed };

  const ownValue = (node: Fields): number => {
    const total = Number(node.value);
    // A difference has no more true decimals than the total had.
    const decimals = Math.min(100, Math.max(0, 13 - Math.floor(Math.log10(total || 1))));
    return node.children ? Number((total - totalWith(0, node)).toFixed(decimals)) : total;
  };
  return {
    data: data.map((datum, i) => ({ ...datum, [OWN_VALUE]: ownValue(nodes[i]) })),
    demand: OWN_VALUE,
  };
}
