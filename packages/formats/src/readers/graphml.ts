import sax from "sax";
import type { Context } from "../context.js";
import { isGeographic } from "../map/line-length.js";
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
}

interface Key {
  readonly name: string;
  readonly domain: string;
  fallback?: string;
}

const OWN = { id: "(id)", source: "(source)", target: "(target)" };

/** Reads GraphML. A DOCTYPE's entities are never expanded, and using one is an error. */
export function readGraphMl(name: string, text: string, context: Context): Tables {
  const { graphs, keys } = parseGraphs(name, text.replace(/\r\n?/g, "\n"), context);
  const graph = graphs[chooseTree(name, graphs.length, "graph", context)];
  const tableOf = (domain: "node" | "edge", fixed: Table["fixed"]): Table => {
    const { records, lines } = graph[domain];
    for (const key of keys.values()) {
      if (key.fallback === undefined || (key.domain !== domain && key.domain !== "all")) continue;
      for (const record of records) record[key.name] ??= key.fallback;
    }
    return recordsTable(
      records,
      { name: `${name} (${domain}s)`, placeOf: (index) => `${name}, line ${lines[index]}`, fixed },
      context.report,
    );
  };
  const edges = tableOf("edge", { from: OWN.source, to: OWN.target });
  if (graph.node.records.length === 0) return { edges };
  const { crs } = graph.data;
  const geographic = crs === undefined ? undefined : isGeographic(crs, []);
  return { edges, nodes: tableOf("node", { id: OWN.id }), geographic, crs };
}

function parseGraphs(
  name: string,
  text: string,
  { report }: Context,
): { graphs: Graph[]; keys: Map<string, Key> } {
  const parser = sax.parser(true, { strictEntities: true, position: true } as sax.SAXOptions);
  const refuse = (fault: string): never => {
    throw report.fatal("invalid-input", `${name}, line ${parser.line + 1}`, fault);
  };
  const graphs: Graph[] = [];
  const keys = new Map<string, Key>();
  /** For each open element: its name, and what takes the data or the text inside it. */
  const open: { tag: string; data?: Data; key?: Key; take?: (text: string) => void }[] = [];
  let content = "";

  parser.onerror = ({ message }) => {
    const reason = message.split("\n")[0];
    refuse(
      /entity/i.test(reason)
        ? "an XML entity is used, and entities are not expanded. Write out its text, and write & as &amp;."
        : `this is not well-formed XML (${reason}). Export the file again.`,
    );
  };
  parser.ontext = parser.oncdata = (piece) => (content += piece);
  parser.onclosetag = () => open.pop()?.take?.(content.trim());
  parser.onopentag = (element) => {
    const tag = element.name.replace(/^.*:/, "");
    const attributes = element.attributes as Data;
    const required = (attribute: string): string =>
      attributes[attribute] ?? refuse(`this <${tag}> has no "${attribute}". Give it one.`);
    const parent = open.at(-1);
    const entry: (typeof open)[number] = { tag };
    open.push(entry);
    content = "";

    if (!parent && tag !== "graphml")
      refuse(`the file starts with <${tag}>, so it is not GraphML. Export the network as GraphML.`);
    if (tag === "key" && parent?.tag === "graphml") {
      entry.key = {
        name: attributes["attr.name"] ?? required("id"),
        domain: attributes.for ?? "all",
      };
      keys.set(required("id"), entry.key);
    } else if (tag === "default" && parent?.key) {
      const { key } = parent;
      entry.take = (value) => (key.fallback = value);
    } else if (tag === "data" && parent?.data) {
      const { data } = parent;
      const key = required("key");
      entry.take = (value) => (data[keys.get(key)?.name ?? key] = value);
    } else if (tag === "graph" && parent?.tag === "graphml") {
      entry.data = noData();
      graphs.push({
        data: entry.data,
        node: { records: [], lines: [] },
        edge: { records: [], lines: [] },
      });
    } else if (tag === "hyperedge" || (tag === "graph" && parent?.data)) {
      refuse("nested graphs and hyperedges are not read. Export a flat graph with plain edges.");
    } else if ((tag === "node" || tag === "edge") && parent?.tag === "graph" && parent.data) {
      entry.data = noData();
      for (const own of tag === "node" ? (["id"] as const) : (["source", "target"] as const))
        entry.data[OWN[own]] = required(own);
      const elements = graphs[graphs.length - 1][tag];
      elements.records.push(entry.data);
      elements.lines.push(parser.line + 1);
    }
  };
  parser.write(text).close();
  return { graphs, keys };
}
