import { limits, readIdList } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { bytes, contentOf, read, refusal } from "./support.ts";

// All of the files in these tests are invented.
const clean = "from,to,length\nMühle,b,1.5\nb,c€,1200.25\nb,d,3\n";
const edges = ["Mühle-b:1.5", "b-c€:1200.25", "b-d:3"];
const semicolons = clean.replaceAll(",", ";");
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

describe("an edge list", () => {
  test.each([
    ["as it is", clean],
    ["with a byte-order mark", bytes(`\ufeff${clean}`)],
    ["in UTF-16", utf16(clean)],
    ["in big-endian UTF-16", utf16(clean).swap16()],
    ["in UTF-16 without a mark", utf16(clean).subarray(2)],
    ["in Windows-1252", Buffer.from(clean.replace("€", "\x80"), "latin1")],
    ["with separate accents", clean.normalize("NFD")],
    ["with Windows line ends", clean.replaceAll("\n", "\r\n")],
    ["with old Mac line ends", clean.replaceAll("\n", "\r")],
    ["with semicolons", `sep=;\n${semicolons}`],
    ["with decimal commas", semicolons.replaceAll(".", ",")],
    ["with quoted decimal commas", clean.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
    ["with tabs", clean.replaceAll(",", "\t")],
    ["with spaces and a unit", clean.replaceAll(",", "   ").replace("length", "Length [m]")],
    ["with a header in a comment", `# exported\n# ${clean.replaceAll(",", " ")}`],
    ["below many comments", "# a remark\n".repeat(500) + clean],
    ["without a header", clean.slice(15)],
    [
      "with titles, comments and blank rows",
      `Pipes of the north, 2024\n\n# from,to: the ends,,\n${clean.replace("b,d", '# a 5" pipe\n\n  \nb,d')},,\n`,
    ],
    ["with padded cells", clean.replaceAll(",", " , ")],
    ["with padded quotes", clean.replace(/[^,\n]+/g, ' "$&" ')],
    ["with short rows", clean.replace("length", "length,remark").replace("1.5", "1.5,old")],
    ["with exponents", clean.replace("1.5", "15E-1")],
    ["with an edge in both directions", `${clean}d,b,3.0000000000000004\n`],
    ...[
      "SOURCE,Target,Dist",
      "Bus1,Bus2,Length (m)",
      "nodeA,nodeB,lengthkm",
      "from_node_id,to_node_id,weight",
    ].map((names) => [`named ${names}`, clean.replace("from,to,length", names)]),
  ])("%s", async (_, content) => {
    expect(contentOf(await read("pipes.txt", content)).edges).toEqual(edges);
  });

  test.each([
    ["a blank length", clean.replace("1.5", ""), /line 2: the length .* is missing/],
    [
      "a short row without its length",
      clean.replace(",1.5", ""),
      /line 2: the length .* is missing/,
    ],
    ["NaN", clean.replace("1.5", "NaN"), /line 2: .*"NaN", is not a finite number/],
    ["a hexadecimal number", clean.replace("1.5", "0x10"), /"0x10", is not a finite number/],
    ["a negative length", clean.replace("1.5", "-1.5"), /line 2: .*negative/],
    ["a bare decimal comma", clean.replace("1.5", "1,5"), /line 2: the row has more cells/],
    [
      "two decimal marks",
      semicolons.replace("1200.25", "1200,25"),
      /line 2: .*"1.5" has a point, but .*line 3/,
    ],
    [
      "a comma that could be either",
      'from,to,length\na,b,"1,200"',
      /decimals or thousands.*--decimal-comma/,
    ],
    ["an unnamed row of totals", `${clean},,1204.75`, /line 5: .*"from" is missing/],
    ["two lengths", "from,to,length,distance\na,b,1,2", /"length", "distance".*--length/],
    [
      "numbers under unknown names",
      "id,from,to,ohms,span\n1,a,b,1,2",
      /numbers in "ohms", "span".*--length/,
    ],
    ["unknown ends", "here,there,length\na,b,1", /"here", "there".*--from and --to/],
    ["mixed units", "from,to,length,units\na,b,1,m\nb,c,1,km", /line 3: the unit is "km"/],
    ["an open quote", `${clean}"d,e,1\ne,f,1`, /line 5: a quote/],
    [
      "a stray byte",
      Buffer.concat([bytes(clean), Buffer.from("d,\xe9,1", "latin1")]),
      /line 5: .*mixes UTF-8/,
    ],
    ["1.0 beside 1", "from,to\n1,2\n2.0,3", /"2.0" and "2" are two nodes/],
    ["no rows", "from,to,length\n", /no nodes/],
    ["nothing", "\n", /empty/],
  ])("with %s is refused", async (_, content, message) => {
    expect((await refusal(read("pipes.csv", content))).message).toMatch(message);
  });

  test("says which columns it used, and what it assumed", async () => {
    expect((await read("a.csv", "Bus1,Bus2\n007,7\n7,__proto__\n#7,8")).notes).toEqual([
      expect.stringMatching(/1 comment row in a.csv, the first on line 4/),
      expect.stringMatching(/each edge has the length 1/),
      'Columns of a.csv: from = "Bus1", to = "Bus2".',
      expect.stringMatching(/each node counts 1/),
    ]);
  });

  test("takes columns, marks and encodings that are named", async () => {
    const content = Buffer.from('here,there,span\n\xe4,b,"1,200"', "latin1");
    const options = {
      from: "HERE",
      to: "there",
      length: "span",
      decimalComma: true,
      encoding: "windows-1251",
    };
    expect(contentOf(await read("a.csv", content, options)).edges).toEqual(["b-д:1.2"]);
    expect((await refusal(read("a.csv", clean, { length: "span" }))).message).toMatch(
      /no column "span".*"length"/,
    );
  });

  test("lists its problems together", async () => {
    const { problems } = await refusal(
      read("a.csv", "from,to,length\na,b,x\nb,c,-1\nc,a,1\nd,e,1"),
    );
    expect(problems.map(({ code }) => code)).toEqual([
      "non-finite-number",
      "negative-number",
      "cycle",
      "disconnected",
    ]);
  });
});

describe("a node table", () => {
  const lines = "from,to\n1,2\n2,3\n3,4";
  const demandsFrom = async (nodes, options) =>
    contentOf(await read("a.csv", lines, { nodes, ...options })).nodes;

  test.each([
    ["has its ids where the tree's are", "name,phases,where,population\nL1,1,2,5\nL2,1,4,0.3"],
    ["prefers the bus to the load's own number", "id,bus,demand\n1,2,5\n2,4,0.3"],
    ["adds up the loads on a node", "node;value\n4;0,1\n2;5\n4;0,2\n3;\n9;0"],
    ["may lack a header", "2 5\n4 0.3"],
  ])("%s", async (_, nodes) => {
    expect(await demandsFrom(nodes)).toEqual(["1=0", "2=5", "3=0", "4=0.3"]);
  });

  test.each([
    ["node,demand\n2,5\n9,1", /line 3: no edge has the node "9"/],
    ["node,demand\n1.0,5\n2.0,1", /line 2: .*"1.0" and "1" are two nodes/],
    ["node,p,q\n2,5,1", /numbers in "p", "q".*--demand/],
    ["node,demand,population\n2,5,1", /"demand", "population".*--demand/],
    ["left,right,demand\n1,2,5\n3,4,1", /"left", "right".*--id/],
    ["node,demand\n2,-5", /negative/],
    ["node,demand\n", /no rows/],
  ])("%j is refused", async (nodes, message) => {
    expect((await refusal(read("a.csv", lines, { nodes }))).message).toMatch(message);
  });
});

describe("an id/parent table", () => {
  test.each(["", "NA", "NULL", "-1", "0"])("has %j for no parent", async (none) => {
    const content = `id,parent,length,demand\nb,a,2,5\na,${none},,1`;
    expect(contentOf(await read("a.csv", content))).toEqual({
      nodes: ["a=1", "b=5"],
      edges: ["a-b:2"],
    });
  });

  test("keeps 0 where that is an id, and finds the column that the parents name", async () => {
    expect(contentOf(await read("a.csv", "name,id,parent\nx,0,-1\ny,1,0")).edges).toEqual([
      "0-1:1",
    ]);
  });

  test("may lack a header, and is not mistaken for an edge list without a word", async () => {
    const content = "1,-1\n2,1\n3,1";
    expect(contentOf(await read("a.csv", content, { id: "1", parent: "2" })).edges).toEqual([
      "1-2:1",
      "1-3:1",
    ]);
    expect((await read("a.csv", content)).notes.join()).toMatch(/"-1" in a.csv is taken as a node/);
  });

  test("may leave out the root's row", async () => {
    expect(contentOf(await read("a.csv", "parent,child\nr,a\nr,b")).edges).toEqual([
      "a-r:1",
      "b-r:1",
    ]);
  });

  test.each([
    ["id,parent\na,\nb,z", /line 3: the parent "z"/],
    ["id,parent\n1,\n2,1.0", /"1.0" and "1"/],
    ["id,parent\na,\na,", /line 3: the id "a" is repeated/],
    ["id,parent,weight\na,,1\nb,a,2", /length or the demand/],
    ["id,parent\na,NA\nb,NA", /2 components/],
  ])("%j is refused", async (content, message) => {
    expect((await refusal(read("a.csv", content))).message).toMatch(message);
  });
});

describe("not quite a tree", () => {
  const ring = ["a,b,1", "b,c,1", "c,a,1", "c,d,5", "d,c,4", "d,d,1"];
  const table = (rows) => `from,to,length\n${rows.join("\n")}`;

  test("a cycle is named, with the flag that breaks it", async () => {
    const { problems } = await refusal(read("a.csv", table(ring)));
    expect(problems.map(({ message }) => message)).toEqual([
      expect.stringMatching(/line 4: .*cycle through "a", "b", "c".*--spanning-tree/),
      expect.stringMatching(/line 6: .*length 4 here and 5 at a.csv, line 5/),
      expect.stringMatching(/line 7: .*"d" to itself/),
    ]);
  });

  test("the spanning tree is the same for any order of the rows", async () => {
    for (const rows of [ring, ring.toReversed()]) {
      const reading = await read("a.csv", table(rows), { spanningTree: true });
      expect(contentOf(reading).edges).toEqual(["a-b:1", "a-c:1", "c-d:4"]);
      expect(reading.notes.at(-1)).toMatch(/Dropped 3 edges.*that tree only/);
    }
  });

  test("so is the largest component, which says what it dropped", async () => {
    const forest = ["a,b,1", "c,d,2", "e,f,3"];
    expect((await refusal(read("a.csv", table(forest)))).message).toMatch(
      /3 components.*--largest-component/,
    );
    for (const rows of [forest, forest.toReversed()]) {
      const reading = await read("a.csv", table(rows), {
        largestComponent: true,
        nodes: "id,demand\na,1\nd,2.5",
      });
      expect(contentOf(reading)).toEqual({ nodes: ["a=1", "b=0"], edges: ["a-b:1"] });
      expect(reading.notes.at(-1)).toMatch(/a demand of 2.5 out of 3.5/);
      expect(reading.tree.ids.indexOf("d")).toBe(-1);
    }
  });
});

test("a long table reports progress, and one past the limit is refused", async () => {
  const parts = [];
  const rows = Array.from({ length: 140_000 }, (_, i) => `${i},${i + 1}`).join("\n");
  await read("a.csv", `from,to\n${rows}`, { onProgress: (_, part) => parts.push(part.toFixed(1)) });
  expect(parts).toEqual(["0.5", "0.9"]);
  expect(
    (await refusal(read("a.csv", `from,to\n${"a,b\n".repeat(limits.tableLines + 1)}`))).code,
  ).toBe("too-large");
});

test("a list of ids may be lines, cells or JSON", async () => {
  const { ids } = (await read("a.csv", 'from,to\n7,"b, c"')).tree;
  const listOf = (content) => readIdList({ name: "sites", content }, ids);
  for (const content of ["id\r\n# allowed\n 7 \nb, c\n", '7, "b, c"', '[7, "b, c"]'])
    expect(listOf(content)).toEqual(["7", "b, c"]);
  expect(() => listOf("7\nzed")).toThrow(/line 2: .*"zed"/);
});
