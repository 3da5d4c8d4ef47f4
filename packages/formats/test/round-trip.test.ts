import { ReadError, writeNativeJson } from "@tree/formats";
import { treeFromEdges } from "@tree/graph";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bytes, contentOf, read, workbook, xml } from "./support.ts";

const awkward = [
  "__proto__",
  "constructor",
  "007",
  "7",
  "a,b",
  'say "hi"',
  "it's",
  "x;y",
  "(z)",
  "[w]:1",
  "#1",
  "é 亏",
  "<&>",
  "=1+1",
  "from",
  "NA",
];
const amount = fc.nat(99_999).map((whole) => whole / 100);
const nodeLists = fc.shuffledSubarray(awkward, { minLength: 2 }).chain((ids) =>
  fc.tuple(
    ...ids.map((id, i) =>
      fc.record({
        id: fc.constant(id),
        parent: fc.constantFrom(...(i ? ids.slice(0, i) : [null])),
        length: amount,
        demand: amount,
      }),
    ),
  ),
);

const edgesOf = (nodes) =>
  nodes.slice(1).map(({ id, parent, length }) => ({ from: parent, to: id, length }));
const treeOf = (nodes) => treeFromEdges({ nodes, edges: edgesOf(nodes) });
const csv = (rows, separator = ",") =>
  rows
    .map((cells) =>
      cells
        .map((cell) =>
          /^\w*$|^[\d.]+$/.test(cell ?? "") ? cell : `"${cell.replaceAll('"', '""')}"`,
        )
        .join(separator),
    )
    .join("\n");
const edgeRows = (nodes) => [["from", "to", "length"], ...edgesOf(nodes).map(Object.values)];
const nodeRows = (nodes) => [["node", "demand"], ...nodes.map(({ id, demand }) => [id, demand])];
const childrenOf = (nodes, { id }) => nodes.filter(({ parent }) => parent === id);
const nested = (nodes, node) => ({
  name: node.id,
  length: node.length,
  value: node.demand,
  children: childrenOf(nodes, node).map((child) => nested(nodes, child)),
});
const newick = (nodes, node) => {
  const children = childrenOf(nodes, node).map((child) => newick(nodes, child));
  return `${children.length ? `(${children})` : ""}'${node.id.replaceAll("'", "''")}':${node.length}`;
};
const placeOf = (nodes, id) => [nodes.findIndex((node) => node.id === id), 1];
const feature = (type, coordinates, properties) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

/** Each gives a file's name, its content and the options to read it with. */
const writers = {
  native: (nodes) => ["a.json", [...writeNativeJson(treeOf(nodes))].join("")],
  "edge list": (nodes) => ["a.csv", csv(edgeRows(nodes)), { nodes: csv(nodeRows(nodes), ";") }],
  "spaced edge list": (nodes) => [
    "a.txt",
    csv(edgeRows(nodes), " "),
    { nodes: csv(nodeRows(nodes), "\t") },
  ],
  "id/parent table": (nodes) => [
    "a.tsv",
    csv([Object.keys(nodes[0]), ...nodes.map(Object.values)], "\t"),
  ],
  xlsx: (nodes) => ["a.xlsx", workbook({ edges: edgeRows(nodes), nodes: nodeRows(nodes) })],
  "node-link": (nodes) => [
    "a.json",
    JSON.stringify({
      nodes,
      links: edgesOf(nodes).map(({ from, to, length }) => ({ source: from, target: to, length })),
    }),
  ],
  graphology: (nodes) => [
    "a.json",
    JSON.stringify({
      attributes: {},
      nodes: nodes.map(({ id, demand }) => ({ key: id, attributes: { demand } })),
      edges: edgesOf(nodes).map(({ from, to, length }) => ({
        source: from,
        target: to,
        attributes: { length },
      })),
    }),
  ],
  adjacency: (nodes) => [
    "a.json",
    JSON.stringify({
      nodes,
      adjacency: nodes.map((node) =>
        childrenOf(nodes, node).map(({ id, length }) => ({ id, length })),
      ),
    }),
  ],
  Cytoscape: (nodes) => [
    "a.json",
    JSON.stringify({
      elements: [
        ...nodes.map(({ id, demand }) => ({ id, demand })),
        ...edgesOf(nodes).map(({ from, to, length }) => ({ source: from, target: to, length })),
      ].map((data) => ({ data })),
    }),
  ],
  "JSON rows": (nodes) => ["a.json", JSON.stringify(nodes)],
  "nested JSON": (nodes) => ["a.json", JSON.stringify(nested(nodes, nodes[0]))],
  Newick: (nodes) => ["a.nwk", `${newick(nodes, nodes[0])};`, { nodes: csv(nodeRows(nodes)) }],
  GraphML: (nodes) => [
    "a.graphml",
    `<graphml><key id="l" attr.name="length"/><key id="d" attr.name="demand"/><graph>${nodes.map(({ id, demand }) => `<node id="${xml(id)}"><data key="d">${demand}</data></node>`).join("")}${edgesOf(
      nodes,
    )
      .map(
        ({ from, to, length }) =>
          `<edge source="${xml(from)}" target="${xml(to)}"><data key="l">${length}</data></edge>`,
      )
      .join("")}</graph></graphml>`,
  ],
  GeoJSON: (nodes) => [
    "a.geojson",
    JSON.stringify({
      type: "FeatureCollection",
      features: [
        ...edgesOf(nodes).map(({ from, to, length }) =>
          feature("LineString", [placeOf(nodes, from), placeOf(nodes, to)], { length }),
        ),
        ...nodes.map(({ id, demand }) => feature("Point", placeOf(nodes, id), { id, demand })),
      ],
    }),
  ],
};

const check = (arbitrary, runs, predicate) =>
  fc.assert(fc.asyncProperty(arbitrary, predicate), {
    seed: 2007,
    numRuns: runs * Number(process.env.RUNS ?? 1),
  });

describe.each(Object.entries(writers))("%s", (_, write) => {
  test("reads back what was written", () =>
    check(nodeLists, 60, async (nodes) => {
      expect(contentOf(await read(...write(nodes)))).toEqual(contentOf({ tree: treeOf(nodes) }));
    }));

  test("raises only typed errors once it is damaged", async () => {
    const splice = fc.tuple(
      fc.noBias(fc.nat(99_999)),
      fc.nat(12),
      fc.constantFrom("", "", '"', ",", "\n", "\0", "null", "[", "{}", "-", "<", ")", "1e999", "é"),
    );
    let refused = 0;
    await check(
      fc.tuple(nodeLists, fc.array(splice, { minLength: 1, maxLength: 3 })),
      200,
      async ([nodes, splices]) => {
        const [name, content, options] = write(nodes);
        const damaged = splices.reduce(
          (file, [at, cut, text]) =>
            Buffer.concat([
              file.subarray(0, at % (file.length + 1)),
              bytes(text),
              file.subarray((at % (file.length + 1)) + cut),
            ]),
          Buffer.from(content),
        );
        await read(name, damaged, options).catch((error) => {
          if (!(error instanceof ReadError)) throw error;
          refused++;
        });
      },
    );
    expect(refused).toBeGreaterThan(50);
  });
});

test("well-formed JSON of any shape raises only typed errors", async () => {
  const key = fc.constantFrom(
    "nodes",
    "edges",
    "links",
    "children",
    "id",
    "key",
    "from",
    "to",
    "source",
    "target",
    "parent",
    "length",
    "demand",
    "attributes",
    "adjacency",
    "elements",
    "data",
    "depth",
    "height",
    "value",
    "units",
    "pos",
    "type",
    "features",
    "geometry",
    "coordinates",
    "properties",
    "crs",
    "name",
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 0, 1, -1, "", "a", true, "FeatureCollection", "LineString", "Point"),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { minKeys: 1, maxKeys: 6 }),
    ),
  }));
  await check(value, 2000, async (document) => {
    const result = await read("a.json", JSON.stringify(document)).catch((error) => error);
    expect(result instanceof ReadError || "tree" in result, result.stack).toBe(true);
  });
});
