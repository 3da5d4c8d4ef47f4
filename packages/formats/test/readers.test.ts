import { limits } from "@tree/formats";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { contentOf, read, refusal, workbook } from "./support.ts";

const readJson = (value, options) => read("data", JSON.stringify(value), options);
const messageOf = async (reading) => (await refusal(reading)).message;

describe("JSON", () => {
  const nodes = [
    { id: "a", demand: 1 },
    { id: 7, demand: "2.5" },
  ];
  const link = { source: "a", target: "7", weight: 3 };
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
    ["(a:-1,b:1);", /negative/],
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

describe("GraphML", () => {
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
    [
      [feature("LineString", bent), feature("Point", [1, 1], { demand: 2 })],
      /features\[1\]: no edge has the node "the point at 1 1"/,
    ],
    [[feature("LineString", [[0, 0]])], /features\[0\]: the coordinates/],
    [[feature("Polygon", [bent])], /no lines/],
  ])("refuses %#", async (features, message) => {
    expect(await messageOf(readJson(collection(features)))).toMatch(message);
  });
});

describe("xlsx", () => {
  const pipes = [
    [],
    ["Pipes"],
    [],
    [" From ", "TO", "Length [m]"],
    [1, "b", 1.5],
    [],
    ["b", "c", "2.5"],
  ];
  const homes = [
    ["Node", "Households"],
    [1, 4],
  ];
  const expected = { nodes: ["1=4", "b=0", "c=0"], edges: ["1-b:1.5", "b-c:2.5"] };

  test("finds the sheets of edges and nodes", async () => {
    expect(
      contentOf(
        await read("data", workbook({ About: [["Invented"]], Homes: homes, Pipes: pipes })),
      ),
    ).toEqual(expected);
  });

  test("asks where several would do", async () => {
    const book = workbook({ Old: pipes, New: pipes, Summer: homes, Winter: homes });
    expect(await messageOf(read("a.xlsx", book))).toMatch(/"Old", "New".*--sheet/);
    expect(await messageOf(read("a.xlsx", book, { sheet: "new" }))).toMatch(
      /"Summer", "Winter".*--node-sheet/,
    );
    expect(contentOf(await read("a.xlsx", book, { sheet: "new", nodeSheet: "Winter" }))).toEqual(
      expected,
    );
  });

  test("takes a workbook of nodes beside a table", async () => {
    expect(
      contentOf(
        await read("a.csv", "from,to,length\n1,b,1.5\nb,c,2.5", {
          nodes: workbook({ Homes: homes }),
        }),
      ),
    ).toEqual(expected);
  });

  test("does not take an error cell for a demand of 0", async () => {
    const book = workbook({ Pipes: pipes, Homes: [...homes, ["b", "#N/A"]] });
    expect(await messageOf(read("a.xlsx", book))).toMatch(/row 3: .*"#N\/A"/);
  });

  test("names the row of a problem", async () => {
    expect(
      await messageOf(read("a.xlsx", workbook({ Pipes: [...pipes, ["c", "d", null]] }))),
    ).toMatch(/sheet "Pipes", row 8: the length/);
  });

  test("refuses one that unpacks huge, or spans a huge grid", async () => {
    const book = zipSync(
      { "xl/sharedStrings.xml": new Uint8Array(limits.otherBytes + 1) },
      { level: 1 },
    );
    expect(await messageOf(read("a.xlsx", book))).toMatch(/unpacks to 201 MB/);
    expect(
      (
        await refusal(
          read(
            "a.xlsx",
            workbook({ Far: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }),
          ),
        )
      ).code,
    ).toBe("too-large");
  });
});
