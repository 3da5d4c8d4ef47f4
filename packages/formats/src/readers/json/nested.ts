import { checkCount } from "../../open/limits.js";
import type { Report } from "../../report.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../../table/records.js";
import type { Tables } from "../../table/table.js";
import { uniqueNames } from "../../table/unique-names.js";
import { quote } from "../../words.js";
import { datumOf, isHierarchy, withOwnValues } from "./hierarchy.js";

/** Reads objects nested through `children`, or a hierarchy of d3, as an id/parent table. */
export function readNested(
  name: string,
  roots: readonly Fields[],
  report: Report,
  nameKey?: string,
): Tables {
  const isD3 = roots.every(isHierarchy);
  const labelOf = (fields: Fields): string =>
    cellOf(nameKey === undefined ? (fields.id ?? fields.name) : fields[nameKey]);
  const { nodes, parents } = preorder(name, roots, report, (node) =>
    labelOf(isD3 ? datumOf(node) : node),
  );
  const { data, demand } = isD3
    ? withOwnValues(name, nodes, nodes.map(datumOf), report)
    : { data: nodes, demand: undefined };

  const ids = uniqueNames(data.map(labelOf), report);
  const id = nameKey ?? "id";
  const records = data.map((fields, node) => ({
    ...fields,
    children: undefined,
    [id]: ids[node],
    parent: ids[parents[node]],
  }));
  const placeOf = (node: number): string => `${name}, node ${quote(ids[node])}`;
  const fixed = { id, parent: "parent", ...(demand !== undefined && { demand }) };
  return { edges: recordsTable(records, { name, placeOf, fixed }, report) };
}

/** Lists the nodes without recursion. */
function preorder(
  name: string,
  roots: readonly Fields[],
  report: Report,
  labelOf: (node: Fields) => string,
): { nodes: Fields[]; parents: number[] } {
  const seen = new Set<Fields>();
  const parents: number[] = [];
  const pending = roots.map((fields) => ({ fields, parent: -1 })).reverse();
  const refuse = (fields: Fields, text: string): never => {
    const place = `${name}, node ${parents.length} (${quote(labelOf(fields))})`;
    throw report.fatal("invalid-input", place, text);
  };
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { fields } = next;
    const parent = parents.push(next.parent) - 1;
    checkCount(report, name, parents.length);
    if (seen.has(fields))
      refuse(
        fields,
        "this object is in the tree twice, or among its own descendants. Give each node one parent.",
      );
    seen.add(fields);
    const children = fields.children ?? [];
    if (!isList(children) || children.findIndex((child) => !isFields(child)) >= 0)
      return refuse(fields, '"children" is not a list of objects. Make it one, or leave it out.');
    for (let i = children.length - 1; i >= 0; i--)
      pending.push({ fields: children[i] as Fields, parent });
  }
  return { nodes: Array.from(seen), parents };
}
