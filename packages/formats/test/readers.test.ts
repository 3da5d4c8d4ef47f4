import { limits } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { contentOf, read, messageOf, notesOf, refusal } from "./support.ts";

const readJson = (value, options) => read("data", JSON.stringify(value), options);
const ring = ["ab", "bc", "ca"].map(([source, target]) => ({ source, target }));

describe("JSON", () => {
  const nodes = [
    { id: "a", demand: 1 },
    { id: 7, demand: "2.5" },
  ];
  const link = { source: "a", target: "7", weight: 3 };
  const wrap = (list) => list.map((data) => ({ data }));
  test.each([
    ["native", { nodes, edges: [{ from: "a", to: 7, length: "3" }] }],
    ["networkx with links", { graph: {}, nodes, links: [link] }],
    ["networkx with edges", { nodes, edges: [{ ...link, key: 0, extra: { a: 1 } }] }],
    [
      "graphology",
      {
        options: {},
        nodes: nodes.map(({ id, demand }) => ({ key: id, attributes: { demand } })),
        edges: [{ key: "e", source: "a", target: 7, attributes: { length: 3 } }],
      },
    ],
    [
      "native without a version",
      { format: "treeloc", nodes, edges: [{ from: "a", to: 7, length: 3 }] },
    ],
    [
      "networkx's adjacency data",
      { nodes, adjacency: [[{ id: 7, weight: 3 }], [{ id: "a", weight: 3 }]] },
    ],
    ["Cytoscape with two lists", { elements: { nodes: wrap(nodes), edges: wrap([link]) } }],
    ["Cytoscape with one list", { elements: wrap([link, ...nodes]) }],
    ["Cytoscape's bare list", wrap([...nodes, link])],
    ["Cytoscape's bare lists", { nodes: wrap(nodes), edges: wrap([link]) }],
    ["nested", { name: "a", value: 1, children: [{ name: 7, value: 2.5, length: 3 }] }],
    [
      "rows",
      [
        { id: "a", parent: null, demand: 1 },
        { id: 7, parent: "a", demand: 2.5, length: 3 },
      ],
    ],
  ])("%s", async (_, value) => {
    expect(contentOf(await readJson(value))).toEqual({ nodes: ["7=2.5", "a=1"], edges: ["7-a:3"] });
  });

  test("Cytoscape's positions are kept, and the id that networkx calls a value is no demand", async () => {
    const placed = [5, 8].map((id) => ({
      data: { id: `${id}`, value: id },
      position: { x: id, y: 1 },
    }));
    const reading = await readJson({
      elements: { nodes: placed, edges: wrap([{ source: 5, target: 8 }]) },
    });
    expect(contentOf(reading).nodes).toEqual(["5=1", "8=1"]);
    expect([...reading.geometry.x].sort()).toEqual([5, 8]);
  });

  test("adjacency data lists an edge at both ends, and a fault is placed there", async () => {
    const adjacency = (back) => [[{ id: 7, weight: 3 }], [{ id: "a", weight: back }]];
    expect(await notesOf(readJson({ nodes, adjacency: adjacency(3) }))).not.toMatch(
      /merged|twice/i,
    );
    expect(await messageOf(readJson({ nodes, adjacency: adjacency(-1) }))).toMatch(
      /adjacency\[1\]\[0\]: .*negative/,
    );
    expect(await messageOf(readJson({ nodes, adjacency: [[]] }))).toMatch(/each of the 2 nodes/);
  });

  test("a native file's units are passed on", async () => {
    const units = { length: "km", demand: "homes" };
    const edges = [{ from: "a", to: 7, length: 3 }];
    expect((await readJson({ units, nodes, edges })).units).toEqual(units);
  });

  test("nested names may repeat or be absent", async () => {
    const reading = await readJson({ children: [{ name: "x" }, { name: "x" }, { name: "x~2" }] });
    expect(contentOf(reading).nodes).toEqual(["node~1=1", "x~2=1", "x~2~=1", "x~3=1"]);
  });

  test("long numeric ids keep their digits", async () => {
    const content =
      '{"edges":[{"from":9007199254740992,"to":9007199254740993,"length":0.1234567890123456789}]}';
    expect(contentOf(await read("a.json", content)).nodes).toEqual([
      "9007199254740992=1",
      "9007199254740993=1",
    ]);
  });

  test.each([
    [
      '{"edges":[{"from":"a","to":"b","length":1},{"from":"b","to":"c"}]}',
      /edges\[1\]: the length .* is missing/,
    ],
    ['{"nodes":[{"id":"a"}],"edges":[{"from":"a","to":"b"}]}', /edges\[0\]: the edge ends at "b"/],
    ['{"nodes":[{"id":"a"},{"id":"a"}],"edges":[]}', /nodes\[1\]: the id "a" is repeated/],
    ['{"nodes":[{"id":"a"},{}],"edges":[]}', /nodes\[1\]: the node has no "id"/],
    ['{"nodes":[{"id":"a","demand":true}]}', /"true", is not a finite number/],
    ['{"format":"treeloc","version":2,"nodes":[]}', /version 2.*Update/],
    [
      '{"edges": [],\n"nodes": [{"id": "a",\n"demand": NaN}], "more": 1}',
      /line 3: this is not valid JSON/,
    ],
    ['{"colour":"red"}', /keys "colour"/],
  ])("%s is refused", async (content, message) => {
    expect(await messageOf(read("a.json", content))).toMatch(message);
  });
});

test.each([
  ["networkx", (directed) => ({ directed, links: ring })],
  [
    "graphology",
    (directed) => ({
      options: { type: "mixed" },
      edges: ring.map((edge) => ({ ...edge, undirected: !directed })),
    }),
  ],
  [
    "GraphML",
    (directed) =>
      `<graphml><graph edgedefault="${directed ? "" : "un"}directed">${ring.map(({ source, target }) => `<edge source="${source}" target="${target}"/>`).join("")}</graph></graphml>`,
  ],
])("directions in %s get a note", async (_, write) => {
  const notesOn = (directed) => notesOf(read("data", write(directed), { spanningTree: true }));
  expect(await notesOn(true)).toMatch(/one.way|direct/i);
  expect(await notesOn(false)).not.toMatch(/one.way|direct/i);
});

describe("Newick", () => {
  test.each([
    ["quoted labels", "('a, ''b''':1,\"c d\":2)r;", ["a, 'b'-r:1", "c d-r:2"]],
    ["comments and NHX", "[&R] (a[one, (two)]:1[&&NHX:S=x],b:[x]2)r:9;", ["a-r:1", "b-r:2"]],
    ["apostrophes in bare labels", "(it's:1,\n b'2:2)r", ["b'2-r:2", "it's-r:1"]],
    ["exponents", "(a:1.5E-3,b:2e+1)r;", ["a-r:0.0015", "b-r:20"]],
    [
      "support values",
      "((a,b)95,(c)95);",
      ["a-node~2:1", "b-node~2:1", "c-node~5:1", "node~1-node~2:1", "node~1-node~5:1"],
    ],
    ["repeated inner names", "((a)x)x;", ["a-x~2:1", "x~1-x~2:1"]],
  ])("%s", async (_, content, edges) => {
    expect(contentOf(await read("data", content)).edges).toEqual(edges);
  });

  test("each tip counts 1, unless a table says otherwise", async () => {
    expect(contentOf(await read("a.nwk", "(a,b)r;")).nodes).toEqual(["a=1", "b=1", "r=0"]);
    expect(
      contentOf(await read("a.nwk", "(a,b)r;", { nodes: "taxon,population\na,4\nb,2" })).nodes,
    ).toEqual(["a=4", "b=2", "r=0"]);
  });

  test("of several trees, one must be picked", async () => {
    expect(await messageOf(read("a.nwk", "(a)b;\n(c)d;"))).toMatch(/2 trees.*--tree/);
    expect(contentOf(await read("a.nwk", "(a)b;\n(c)d;", { tree: 2 })).edges).toEqual(["c-d:1"]);
    expect((await refusal(read("a.nwk", "(a)b;", { tree: NaN }))).code).toBe("invalid-option");
  });

  test.each([
    ["(a:1,\nb);", /line 2, column 2: the length .* is missing/],
    ["(a:-1,b:1);", /branch to "a" at line 1.*negative/],
    ["((a:1,b:1):-1,c:1);", /branch to "node~2" \(above "a"\).*negative/],
    ["((a,b);", /column 7: expected "," or "\)"/],
    ["(a,b));", /the tree ends here/],
    ["('a,b);", /quote is never closed/],
    ["(a[x,b);", /comment is never closed/],
  ])("%j is refused", async (content, message) => {
    expect(await messageOf(read("a.nwk", content))).toMatch(message);
  });
});

test.each([
  ["100,000 levels of Newick", `${"(".repeat(100_000)}a${")".repeat(100_000)};`, 100_001],
  [
    "100,000 levels of JSON",
    `${'{"children":['.repeat(100_000)}{}${"]}".repeat(100_000)}`,
    100_001,
  ],
  ["300,000 children in Newick", `(${",".repeat(299_999)});`, 300_001],
  ["300,000 children in JSON", `{"children":[${"{},".repeat(299_999)}{}]}`, 300_001],
])("%s", async (_, content, count) => {
  expect((await read("data", content)).tree.ids.count).toBe(count);
});

test("too many empty nodes are refused before they are parsed", async () => {
  for (const content of [`(${",".repeat(limits.items)});`, `[${"{},".repeat(limits.items)}{}]`]) {
    expect((await refusal(read("data", content))).code).toBe("too-large");
  }
});

describe("networkx's edge list", () => {
  test.each([
    ["a b {'weight': 4.5}\n# more\n\nb c {'weight': 2}", ["a-b:4.5", "b-c:2"]],
    ["a b {}\r\nb c {}\r\n", ["a-b:1", "b-c:1"]],
    ["a x,b y,{'length': 1.250}", ["a x-b y:1.25"]],
    ["(0, 0) (0, 1) {'weight': np.float64(1e-05)}", ["(0, 0)-(0, 1):0.00001"]],
    [
      `a b {'name': "it's, {", 'from': {'weight': [9, (1, 2)]}, 'to': None, 'weight': '3'}`,
      ["a-b:3"],
    ],
  ])("%j", async (content, edges) => {
    const reading = await read("data.txt", content);
    expect([reading.format, contentOf(reading).edges]).toEqual(["edgelist", edges]);
  });

  test.each([
    ["a b {'weight': 1}\nb c {'weight': 2", /line 2: .*not a whole dictionary/],
    ["a b {'weight': 1}\n\nb c {}", /line 3: the length .* is missing/],
    ["a b {}\nb c {'name': 'x}", /line 2: .*not a whole dictionary/],
    ["New York Boston {'weight': 1}", /line 1: .*names have spaces/],
  ])("%j is refused", async (content, message) => {
    expect(await messageOf(read("data.txt", content))).toMatch(message);
  });
});

describe("GraphML", () => {
  test("a key's id may serve the nodes and the edges", async () => {
    const content = `<graphml><key id="w" for="node" attr.name="demand"><default>4</default></key>
      <key id="w" for="edge" attr.name="length" attr.type="double"/><graph>
      <node id="a"><data key="w">9</data></node><node id="b"/>
      <edge source="a" target="b"><data key="w">1.250</data></edge></graph></graphml>`;
    const reading = await read("data", content);
    expect(contentOf(reading)).toEqual({ nodes: ["a=9", "b=4"], edges: ["a-b:1.25"] });
    expect(reading.notes.join()).not.toContain("1.250");
  });

  const drawn = (id, label, x) =>
    `<node id="${id}"><data key="n"><y:ShapeNode><y:Geometry x="${x}" y="0" width="30" height="10"/>
      <y:NodeLabel>${label}<y:LabelModel/></y:NodeLabel><y:NodeLabel>more</y:NodeLabel></y:ShapeNode></data></node>`;
  const yEd = `<graphml><key id="n" for="node" yfiles.type="nodegraphics"/>
    <key id="e" for="edge" yfiles.type="edgegraphics"/><graph>${drawn("n0", "Old\nMill", 0)}${drawn("n1", "Bridge", 50)}
    <edge source="n0" target="n1"><data key="e"><y:Line><y:EdgeLabel>120</y:EdgeLabel></y:Line></data></edge></graph></graphml>`;

  test("yEd's labels are names", async () => {
    expect(contentOf(await read("data", yEd, { id: "label" })).edges).toEqual([
      "Bridge-Old Mill:1",
    ]);
  });

  test("yEd's boxes place the nodes, and its labels may be lengths", async () => {
    const { geometry, notes } = await read("data", yEd);
    expect([...geometry.x].sort()).toEqual([15, 65]);
    expect(notes.join()).toContain("--length label");
    expect(contentOf(await read("data", yEd, { length: "label" })).edges).toEqual(["n0-n1:120"]);
  });

  const file = (body, head = "") => `<?xml version="1.0" encoding="UTF-8"?>${head}
    <graphml><key id="d0" for="edge" attr.name="Length" attr.type="string"><default>4</default></key>
    <key id="d1" for="node" attr.name="population"/><key id="d2" attr.name="__proto__"/><graph>${body}</graph></graphml>`;
  const body = `<node id="ä&amp;"><data key="d1"> 2 </data><data key="d2">x</data></node><node id="b"/><node id="c"/>
    <edge id="0" source="ä&amp;" target="b"><data key="d0"><![CDATA[1.5]]></data></edge><edge id="0" source="b" target="c"/>`;

  test.each([
    ["as it is", file(body)],
    ["in UTF-16", Buffer.from(`\ufeff${file(body)}`, "utf16le")],
    [
      "in the encoding that it declares",
      Buffer.from(file(body).replace("UTF-8", "ISO-8859-1"), "latin1"),
    ],
  ])("%s", async (_, content) => {
    expect(contentOf(await read("data", content))).toEqual({
      nodes: ["b=0", "c=0", "ä&=2"],
      edges: ["b-c:4", "b-ä&:1.5"],
    });
  });

  test.each([
    [
      file('<node id="&x;"/>', '<!DOCTYPE graphml [<!ENTITY x "boom">]>'),
      /line 3: .*entities are not expanded/,
    ],
    [file('<node id="a"><graph/></node>'), /nested graphs/],
    [file('<edge source="a"/>'), /no "target"/],
    [file("<node"), /not well-formed/],
    ["<svg/>", /not GraphML/],
  ])("refuses %#", async (content, message) => {
    expect(await messageOf(read("data", content))).toMatch(message);
  });
});

describe("GeoJSON", () => {
  const feature = (type, coordinates, properties = {}) => ({
    type: "Feature",
    properties,
    geometry: { type, coordinates },
  });
  const collection = (features, more) => ({ type: "FeatureCollection", features, ...more });
  const bent = [
    [0, 0],
    [3, 0],
    [3, 4],
  ];
  const projected = { crs: { type: "name", properties: { name: "EPSG:32718" } } };

  test("a degree of the equator is 111,195 metres", async () => {
    const { tree, geometry, format } = await readJson(
      collection([
        feature("LineString", [
          [10, 0],
          [11, 0],
        ]),
      ]),
    );
    expect([Math.round(tree.diameter), geometry.geographic, format]).toEqual([
      111_195,
      true,
      "geojson",
    ]);
  });

  test("projected lines are measured in the plane, and keep their bends", async () => {
    const { tree, geometry } = await readJson(
      collection([feature("LineString", bent.toReversed(), { weight: 2 })], projected),
    );
    expect([tree.diameter, ...geometry.lines.get(1)]).toEqual([7, ...bent.flat()]);
  });

  test("a length property counts, and a feature's lines share it", async () => {
    const lines = feature(
      "MultiLineString",
      [
        bent,
        [
          [3, 4],
          [3, 5],
        ],
      ],
      { Length: 80 },
    );
    const town = feature("Point", [3, 5], { name: "Town", population: 9 });
    expect(contentOf(await readJson(collection([lines, town], projected)))).toEqual({
      nodes: ["Town=9", "n1=0", "n2=0"],
      edges: ["Town-n2:10", "n1-n2:70"],
    });
  });

  test.each([
    [
      [
        feature("LineString", bent, { length: 1 }),
        feature("LineString", [
          [0, 0],
          [0, 1],
        ]),
      ],
      /features\[1\]: the length .* is missing/,
    ],
    [[feature("LineString", [[0, 0]])], /features\[0\]: the coordinates/],
    [[feature("Polygon", [bent])], /no lines/],
  ])("refuses %#", async (features, message) => {
    expect(await messageOf(readJson(collection(features)))).toMatch(message);
  });
});
