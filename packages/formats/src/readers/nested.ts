import type { Report } from "../report.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../table/records.js";
import type { Tables } from "../table/table.js";
import { uniqueNames } from "../table/unique-names.js";
import { quote } from "../words.js";

/** Reads objects nested through `children` as an id/parent table, without recursion. */
export function readNested(
  name: string,
  roots: readonly Fields[],
  report: Report,
  nameKey?: string,
): Tables {
  const nodes: Fields[] = [];
  const parents: number[] = [];
  const pending = roots.map((fields) => ({ fields, parent: -1 })).reverse();
  const labelOf = (fields: Fields): string =>
    cellOf(nameKey === undefined ? (fields.id ?? fields.name) : fields[nameKey]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { fields } = next;
    const parent = nodes.push(fields) - 1;
    parents.push(next.parent);
    const children = fields.children ?? [];
    if (!isList(children) || !children.every(isFields)) {
      throw report.fatal(
        "invalid-input",
        `${name}, node ${parent + 1} (${quote(labelOf(fields))})`,
        '"children" is not a list of objects. Make it one, or leave it out.',
      );
    }
    for (let i = children.length - 1; i >= 0; i--) pending.push({ fields: children[i], parent });
  }

  const ids = uniqueNames(nodes.map(labelOf), report);
  const id = nameKey ?? "id";
  const records = nodes.map((fields, node) => ({
    ...fields,
    children: undefined,
    [id]: ids[node],
    parent: ids[parents[node]],
  }));
  const placeOf = (node: number): string => `${name}, node ${quote(ids[node])}`;
  return {
    edges: recordsTable(records, { name, placeOf, fixed: { id, parent: "parent" } }, report),
  };
}
