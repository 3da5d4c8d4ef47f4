import { describeCrs, nameForGis } from "@tree/maps";
import sax from "sax";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { looksNumeric } from "../table/number-text.js";
import { recordsTable } from "../table/records.js";
import type { Table, Tables } from "../table/table.js";
import { chooseTree } from "./choose-tree.js";

/** Attribute names are the user's, so they go into an object without a prototype. */
type Data = Partial<Record<string, string>>;
const noData = (): Data => Object.create(null) as Data;

interface Elements {
  readonly records: Data[];
  readonly lines: number[];
}

interface Graph {
  readonly data: Data;
  readonly node: Elements;
  readonly edge: Elements;
  readonly edgeDefault: string | undefined;
  /** For each edge, whether it is directed. */
  readonly areDirected: boolean[];
}

interface Key {
  readonly name: string;
  readonly domain: string;
  readonly isNumber: boolean;
  /** Whether it holds how yEd draws an element. */
  readonly isDrawing: boolean;
  fallback?: string;
}

/** An element that is open. */
interface Element {
  readonly tag: string;
  text: string;
  /** Where its <data> go. */
  data?: Data;
  key?: Key;
  /** The data of the node or edge whose drawing it is part of. */
  drawn?: Data;
  take?: (text: string) => void;
}

const OWN = { id: "(id)", source: "(source)", target: "(target)" };

/** Reads GraphML. A DOCTYPE's entities are never expanded, and using one is an error. */
export function readGraphMl(name: string, text: string, context: Context): Tables {
  const { options, report } = context;
  const { graphs, keys } = parseGraphs(name, text.replace(/\r\n?/g, "\n"), context);
  const graph = graphs[chooseTree(name, graphs.length, "graph", context)];
  const tableOf = (domain: "node" | "edge", fixed: Table["fixed"]): Table => {
    const { records, lines } = graph[domain];
    const own = keys.filter((key) => key.domain === domain || key.domain === "all");
    for (const { name, fallback, isDrawing } of own)
      if (fallback !== undefined && !isDrawing)
        for (const record of records) record[name] ??= fallback;
    const numbers = own.flatMap((key) =>
      key.isDrawing ? ["x", "y"] : key.isNumber ? [key.name] : [],
    );
    return recordsTable(
      records,
      { name: `${name} (${domain}s)`, placeOf: (index) => `${name}, line ${lines[index]}`, fixed },
      report,
      new Set(numbers),
    );
  };
  const { areDirected } = graph;
  const directed = areDirected.length > 0 && areDirected.every(Boolean);
  // In a mixed graph, the marks become a one-way column.
  if (!directed && areDirected.includes(true))
    graph.edge.records.forEach((edge, index) => (edge.directed ??= String(areDirected[index])));
  const edges = tableOf("edge", { from: OWN.source, to: OWN.target });
  const hasNumberLabels = graph.edge.records.some(({ label }) => looksNumeric(label ?? ""));
  if (
    hasNumberLabels &&
    edges.columns.length === 3 &&
    options.length === undefined &&
    !options.unitLengths
  ) {
    report.note(
      say`The edges of ${name} are labelled with numbers. If these are lengths, give ${option("length", "label")}.`,
    );
  }
  if (graph.node.records.length === 0) return { edges, directed };
  // OSMnx has spellings that a GIS would not read in an export.
  const crs = graph.data.crs === undefined ? undefined : nameForGis(graph.data.crs);
  const geographic = crs === undefined ? undefined : describeCrs(crs).surface === "degrees";
  return { edges, nodes: tableOf("node", { id: OWN.id }), directed, geographic, crs };
}

function parseGraphs(
  name: string,
  text: string,
  { report }: Context,
): { graphs: Graph[]; keys: Key[] } {
  const parser = sax.parser(true, { strictEntities: true, position: true } as sax.SAXOptions);
  const refuse = (fault: string): never => {
    throw report.fatal("invalid-input", `${name}, line ${parser.line + 1}`, fault);
  };
  const graphs: Graph[] = [];
  /** By id, and by domain and id, since some programs give a node's key and an edge's one id. */
  const keys = new Map<string, Key>();
  const open: Element[] = [];

  parser.onerror = ({ message }) => {
    const reason = message.split("\n")[0];
    refuse(
      /entity/i.test(reason)
        ? "an XML entity is used, and entities are not expanded. Write out its text, and write & as &amp;."
        : `this is not well-formed XML (${reason}). Export the file again.`,
    );
  };
  parser.ontext = parser.oncdata = (piece) => {
    const element = open.at(-1);
    if (element?.take) element.text += piece;
  };
  parser.onclosetag = () => {
    const element = open.pop();
    element?.take?.(element.text.trim());
  };
  parser.onopentag = (element) => {
    const tag = element.name.replace(/^.*:/, "");
    const attributes = element.attributes as Data;
    const required = (attribute: string): string =>
      attributes[attribute] ?? refuse(`this <${tag}> has no "${attribute}". Give it one.`);
    const parent = open.at(-1);
    const entry: Element = { tag, text: "", drawn: parent?.drawn };
    open.push(entry);

    if (!parent && tag !== "graphml")
      refuse(`the file starts with <${tag}>, so it is not GraphML. Export the network as GraphML.`);
    if (entry.drawn) readDrawing(entry, entry.drawn, attributes);
    else if (tag === "key" && parent?.tag === "graphml") {
      const id = required("id");
      entry.key = keyOf(id, attributes);
      keys.set(id, entry.key).set(`<${entry.key.domain}>${id}`, entry.key);
    } else if (tag === "default" && parent?.key) {
      const { key } = parent;
      entry.take = (value) => (key.fallback = value);
    } else if (tag === "data" && parent?.data) {
      const { data } = parent;
      const id = required("key");
      const key = keys.get(`<${parent.tag}>${id}`) ?? keys.get(`<all>${id}`) ?? keys.get(id);
      if (key?.isDrawing) entry.drawn = data;
      else entry.take = (value) => (data[key?.name ?? id] = value);
    } else if (tag === "graph" && parent?.tag === "graphml") {
      entry.data = noData();
      graphs.push({
        data: entry.data,
        node: { records: [], lines: [] },
        edge: { records: [], lines: [] },
        edgeDefault: attributes.edgedefault,
        areDirected: [],
      });
    } else if (tag === "hyperedge" || (tag === "graph" && parent?.data)) {
      refuse("nested graphs and hyperedges are not read. Export a flat graph with plain edges.");
    } else if ((tag === "node" || tag === "edge") && parent?.tag === "graph" && parent.data) {
      entry.data = noData();
      for (const own of tag === "node" ? (["id"] as const) : (["source", "target"] as const))
        entry.data[OWN[own]] = required(own);
      const graph = graphs[graphs.length - 1];
      graph[tag].records.push(entry.data);
      graph[tag].lines.push(parser.line + 1);
      if (tag === "edge")
        graph.areDirected.push(
          /^(true|1|directed)$/.test(attributes.directed ?? graph.edgeDefault ?? ""),
        );
    }
  };
  parser.write(text).close();
  return { graphs, keys: Array.from(new Set(keys.values())) };
}

function keyOf(id: string, attributes: Data): Key {
  return {
    name: attributes["attr.name"] ?? id,
    domain: attributes.for ?? "all",
    isNumber: /^(int|long|float|double)$/.test(attributes["attr.type"] ?? ""),
    isDrawing: /^(node|edge)graphics$/.test(attributes["yfiles.type"] ?? ""),
  };
}

/** Takes the first label from a drawing of yEd, and the centre of a node's box. Data of the same name wins. */
function readDrawing(element: Element, data: Data, box: Data): void {
  if (element.tag === "NodeLabel" || element.tag === "EdgeLabel") {
    element.take = (text) => {
      if (text !== "") data.label ??= text.replace(/\s+/g, " ");
    };
  } else if (element.tag === "Geometry" && box.x !== undefined) {
    data.x ??= String(Number(box.x) + Number(box.width ?? 0) / 2);
    data.y ??= String(Number(box.y) + Number(box.height ?? 0) / 2);
  }
}
