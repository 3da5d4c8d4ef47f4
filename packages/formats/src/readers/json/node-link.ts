import type { Units } from "../../reading.js";
import type { Report } from "../../report.js";
import { cellOf, isFields, recordsTable, type Fields } from "../../table/records.js";
import type { Table, Tables } from "../../table/table.js";
import { adjacentEdges } from "./adjacency.js";
import { listAt } from "./rows.js";

/** The version of the native file that this release writes, and the newest that it reads. */
export const NATIVE_VERSION = 1;

const NATIVE_NODE_KEYS = Object.fromEntries(
  ["demand", "leaderDemand", "followerDemand", "followerShare", "x", "y"].map((key) => [key, key]),
);

/** Reads a list of nodes and one of edges: the native file, networkx's node-link or adjacency data, or graphology's export. */
export function readNodeLink(name: string, document: Fields, report: Report): Tables {
  if (document.format === "treeloc" && (document.version ?? NATIVE_VERSION) !== NATIVE_VERSION) {
    throw report.fatal(
      "invalid-input",
      name,
      `the file has the version ${cellOf(document.version)}, and this release reads version ${NATIVE_VERSION}. Update treeloc.`,
    );
  }
  const edgeKey = "links" in document ? "links" : "edges";
  const nodeRecords = listAt(name, "nodes", document.nodes ?? [], report);
  const adjacent =
    "adjacency" in document && !(edgeKey in document)
      ? adjacentEdges(name, document, nodeRecords, report)
      : undefined;
  const edgeRecords = adjacent?.edges ?? listAt(name, edgeKey, document[edgeKey] ?? [], report);
  const isNative = edgeRecords.every((edge) => "from" in edge);
  const tableOf = (
    key: string,
    records: readonly Fields[],
    fixed: Table["fixed"],
    pathOf = (index: number) => `${key}[${index}]`,
  ): Table =>
    recordsTable(
      records,
      { name: `${name} (${key})`, placeOf: (index) => `${name}, ${pathOf(index)}`, fixed },
      report,
    );

  const edges = tableOf(
    edgeKey,
    withMixedMarks(document, edgeRecords),
    isNative
      ? { from: "from", to: "to", length: "length", geometry: "geometry" }
      : { from: "source", to: "target" },
    adjacent?.pathOf,
  );
  const said = {
    directed: isDirected(document, edgeRecords),
    units: unitsOf(document.units),
    credit: typeof document.credit === "string" ? document.credit : undefined,
  };
  const place = {
    geographic: typeof document.geographic === "boolean" ? document.geographic : undefined,
    crs: typeof document.crs === "string" ? document.crs : undefined,
  };
  if (nodeRecords.length === 0) return { edges, ...said };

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
  return { edges, nodes, ...said, ...place };
}

/** In the native file, and in a mixed graph of graphology, each edge tells its own direction. */
function isDirected(document: Fields, edges: readonly Fields[]): boolean | undefined {
  const { directed, options, format } = document;
  if (isFields(options) && typeof options.type === "string")
    return options.type !== "undirected" && edges.every((edge) => edge.undirected !== true);
  if (typeof directed === "boolean") return directed;
  return format === "treeloc" || edges.some((edge) => "oneWay" in edge) ? false : undefined;
}

/** graphology marks each undirected edge of a mixed graph. That becomes a one-way column. */
function withMixedMarks({ options }: Fields, edges: readonly Fields[]): readonly Fields[] {
  if (!isFields(options) || options.type !== "mixed" || !edges.some((edge) => edge.undirected))
    return edges;
  return edges.map((edge) => ({ directed: edge.undirected !== true, ...edge }));
}

function unitsOf(units: unknown): Units | undefined {
  if (!isFields(units)) return undefined;
  const [length, demand] = [units.length, units.demand].map((unit) =>
    typeof unit === "string" && unit !== "" ? unit : undefined,
  );
  return { ...(length && { length }), ...(demand && { demand }) };
}
