import { readTree } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { bytes, contentOf, messageOf, read } from "./support.ts";

const expected = { nodes: ["a=0.1", "b=0.2", "c=4"], edges: ["a-b:3", "b-c:1.125"] };
const nodes = [
  { id: "a", demand: 0.1 },
  { id: "b", demand: 0.2 },
  { id: "c", demand: 4 },
];
const links = [
  { source: "a", target: "b", length: 3 },
  { source: "b", target: "c", length: 1.125 },
];
const graphology = {
  options: { type: "undirected" },
  attributes: {},
  nodes: nodes.map(({ id, demand }) => ({ key: id, attributes: { demand } })),
  edges: links.map(({ length, ...ends }) => ({ ...ends, attributes: { length } })),
};
const byId = (id) => nodes.find((node) => node.id === id);

test.each([
  ["a graphology export", graphology],
  ["a graph that exports itself", Object.create({ toJSON: () => graphology })],
  [
    "links that point to their nodes",
    {
      nodes,
      links: links.map((link) => ({
        ...link,
        source: byId(link.source),
        target: byId(link.target),
      })),
    },
  ],
  [
    "rows that point to their parents",
    [
      nodes[0],
      { ...nodes[1], parent: nodes[0], length: 3 },
      { ...nodes[2], parent: nodes[1], length: 1.125 },
    ],
  ],
])("%s", async (_, content) => {
  const copy = JSON.stringify(content);
  expect(contentOf(await read("data", content))).toEqual(expected);
  expect(JSON.stringify(content)).toBe(copy);
});

test.each([
  ["objects", links, nodes],
  ["lists", [["from", "to", "length"], ...links.map(Object.values)], nodes.map(Object.values)],
])("rows as %s, for the edges and for the nodes", async (_, edges, loads) => {
  const reading = await readTree(
    { name: "edges", content: edges },
    { nodes: { name: "nodes", content: loads } },
  );
  expect(contentOf(reading)).toEqual(expected);
});

test("a list of features is a map, in memory and in a file", async () => {
  const geometry = {
    type: "LineString",
    coordinates: [
      [0, 0],
      [1, 1],
    ],
  };
  const features = [{ type: "Feature", properties: { length: 7 }, geometry }];
  for (const content of [
    features,
    JSON.stringify(features),
    { type: "FeatureCollection", features },
  ]) {
    const { format, tree } = await read("data", content);
    expect([format, tree.diameter]).toEqual(["geojson", 7]);
  }
});

describe("a hierarchy of d3", () => {
  const data = {
    name: "a",
    Einwohner: 0.1,
    children: [
      {
        name: "b",
        Einwohner: 0.2,
        length: 3,
        children: [{ name: "c", Einwohner: 4, length: 1.125 }],
      },
    ],
  };
  /** What d3.hierarchy(data).sum(valueOf) makes. */
  function hierarchy(datum, valueOf, parent = null) {
    const node = { data: datum, depth: parent ? parent.depth + 1 : 0, height: 0, parent };
    node.children = datum.children?.map((child) => hierarchy(child, valueOf, node));
    node.value = (node.children ?? []).reduceRight((sum, { value }) => sum + value, valueOf(datum));
    return node;
  }

  test("the field that was summed is the demand, and counts once", async () => {
    const root = hierarchy(data, (datum) => datum.Einwohner);
    const descendants = [root, root.children[0], root.children[0].children[0]];
    for (const content of [root, descendants])
      expect(contentOf(await read("data", content))).toEqual(expected);
  });

  test("any other sum is taken apart", async () => {
    const reading = await read(
      "data",
      hierarchy(data, (datum) => 2 * datum.Einwohner),
    );
    expect(contentOf(reading).nodes).toEqual(["a=0.2", "b=0.4", "c=8"]);
  });

  test("a field that is called a demand wins over the sum", async () => {
    const root = hierarchy({ name: "a", demand: 5 }, () => 1);
    expect(contentOf(await read("data", root)).nodes).toEqual(["a=5"]);
  });
});

test("any view of bytes is a file", async () => {
  const { buffer } = bytes("xxfrom,to,length\na,b,4");
  for (const content of [buffer.slice(2), new DataView(buffer, 2), new Int8Array(buffer, 2)])
    expect((await read("a.csv", content)).tree.diameter).toBe(4);
});

const circular = { name: "a", children: [] };
circular.children.push({ name: "b", children: [circular] });

test.each([
  [null, /the content is null/],
  [undefined, /the content is undefined/],
  [7, /type Number/],
  [new File(["a,b"], "a.csv"), /File.*arrayBuffer/],
  [Promise.resolve("a,b"), /Await it/],
  [new Map(), /type Map/],
  [{}, /no network/],
  [[], /no nodes and no edges/],
  [Array(2), /rows\[0\]: this is not an object/],
  [[{ source: {}, target: {} }], /objects without an id/],
  [circular, /node 3 \("a"\): .*among its own descendants/],
  [[circular], /among its own descendants/],
])("refuses %#", async (content, message) => {
  expect(await messageOf(read("data", content))).toMatch(message);
});
