import type { Report } from "../report.js";
import { cellOf, isFields, isList, recordsTable, type Fields } from "../table/records.js";
import type { Table, Tables } from "../table/table.js";

/** The version of the native file that this release writes, and the newest that it reads. */
export const NATIVE_VERSION = 1;

const NATIVE_NODE_KEYS = Object.fromEntries(
  ["demand", "leaderDemand", "followerDemand", "followerShare", "x", "y"].map((key) => [key, key]),
);

/** Reads a list of nodes and one of edges: the native file, networkx's node-link, or graphology's. */
export function readNodeLink(name: string, document: Fields, report: Report): Tables {
  if (document.format === "treeloc" && document.version !== NATIVE_VERSION) {
    throw report.fatal(
      "invalid-input",
      name,
      `the file has the version ${cellOf(document.version)}, and this release reads version ${NATIVE_VERSION}. Update treeloc.`,
    );
  }
  const edgeKey = "links" in document ? "links" : "edges";
  const nodeRecords = listAt(name, "nodes", document.nodes ?? [], report);
  const edgeRecords = listAt(name, edgeKey, document[edgeKey] ?? [], report);
  const isNative = edgeRecords.every((edge) => "from" in edge);
  const tableOf = (key: string, records: readonly Fields[], fixed: Table["fixed"]): Table =>
    recordsTable(
      records,
      { name: `${name} (${key})`, placeOf: (index) => `${name}, ${key}[${index}]`, fixed },
      report,
    );

  const edges = tableOf(
    edgeKey,
    edgeRecords,
    isNative
      ? { from: "from", to: "to", length: "length", geometry: "geometry" }
      : { from: "source", to: "target" },
  );
  const place = {
    geographic: typeof document.geographic === "boolean" ? document.geographic : undefined,
    crs: typeof document.crs === "string" ? document.crs : undefined,
  };
  if (nodeRecords.length === 0) return { edges };

  const id = (
    isFields(document.options) || "attributes" in document ? ["key", "id"] : ["id", "key"]
  ).find((key) => nodeRecords.some((node) => key in node));
  const byIndex = id === undefined && edgeRecords.every((edge) => typeof edge.source === "number");
  const records = byIndex
    ? nodeRecords.map((node, index) => ({ ...node, id: index }))
    : nodeRecords;
  const nodes = tableOf("nodes", records, {
    id: id ?? "id",
    ...(isNative && NATIVE_NODE_KEYS),
  });
  const unnamed =
    id === undefined
      ? -1
      : nodeRecords.findIndex((node) => (node[id] ?? null) === null || isFields(node[id]));
  if (unnamed >= 0)
    throw report.fatal(
      "invalid-input",
      nodes.placeOf(unnamed),
      `the node has no "${id}". Give it a text or a number.`,
    );
  return { edges, nodes, ...place };
}

/** The objects of a list, with graphology's `attributes` and networkx's `pos` spread out. */
export function listAt(name: string, key: string, list: unknown, report: Report): Fields[] {
  if (!isList(list))
    throw report.fatal("invalid-input", name, `"${key}" is not a list. Make it a list of objects.`);
  return list.map((item, index) => {
    if (!isFields(item))
      throw report.fatal(
        "invalid-input",
        `${name}, ${key}[${index}]`,
        "this is not an object. Give an object with named fields.",
      );
    const flat = isFields(item.attributes) ? { ...item.attributes, ...item } : item;
    return isList(flat.pos) ? { x: flat.pos[0], y: flat.pos[1], ...flat } : flat;
  });
}
