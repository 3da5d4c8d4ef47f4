import type { Report } from "../../report.js";
import { cellOf, isFields, isList, type Fields } from "../../table/records.js";
import { listAt } from "./rows.js";

const isEdge = ({ group, data }: Fields): boolean =>
  group === undefined ? isFields(data) && "source" in data && "target" in data : group === "edges";

/** Whether a list holds elements of Cytoscape, whose fields are in `data`. */
export function areElements(list: unknown): boolean {
  const isElement = (item: unknown): boolean =>
    isFields(item) && isFields(item.data) && !("source" in item || "from" in item);
  return isList(list) && list.every(isElement) && list.some((item) => isEdge(item as Fields));
}

/** Cytoscape's `elements`, as one list or as two, in the shape of networkx's node-link data. */
export function fromCytoscape(name: string, elements: unknown, report: Report): Fields {
  const mixed = isFields(elements) ? [] : listAt(name, "elements", elements, report);
  const [nodes, edges] = isFields(elements)
    ? ["nodes", "edges"].map((key) => listAt(name, key, elements[key] ?? [], report).map(fieldsOf))
    : [mixed.filter((item) => !isEdge(item)).map(fieldsOf), mixed.filter(isEdge).map(fieldsOf)];
  // networkx writes each node's id a second time, as a "value" that is no demand.
  if (nodes.every(({ id, value }) => cellOf(id) === cellOf(value)))
    for (const node of nodes) delete node.value;
  return { nodes, edges };
}

function fieldsOf({ data, position }: Fields): Record<string, unknown> {
  const fields: Record<string, unknown> = {
    ...(isFields(position) && { x: position.x, y: position.y }),
    ...(isFields(data) && data),
  };
  // The desktop program numbers all elements, and these numbers are no amounts.
  delete fields.SUID;
  return fields;
}
