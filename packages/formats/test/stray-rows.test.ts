import { describe, expect, test } from "vitest";
import { contentOf, read, refusal } from "./support.ts";

// All of the files in these tests are invented.
const notesOf = ({ notes }) => notes.join("\n");
const withNodes = (nodes, options) => read("a.csv", "from,to\na,b\nb,c", { nodes, ...options });

describe("the header", () => {
  test.each([
    ["pandas' index", ",from,to,length\n0,a,b,4\n1,b,c,2"],
    ["pandas' to_string", "  from to length\n0    a  b      4\n1    b  c      2"],
    ["a form above it", "Name,North\nYear,2024\n\nfrom,to,length\na,b,4\nb,c,2"],
    ["write.csv", '"","from","to","length"\n"1","a","b",4\n"2","b","c",2'],
    ["write.table", '"from" "to" "length"\n"7" "a" "b" 4\n"9" "b" "c" 2\n'],
    ["write.table with commas", '"from","to","length"\n"1","a","b",4\n"2","b","c",2\n'],
    ["write.table without quotes", "from\tto\tlength\n1\ta\tb\t4\n2\tb\tc\t2\n"],
    ["a separator at the end of each row", '"from";"to";"length"\n"a";"b";4;\n"b";"c";2;\n'],
  ])("of edges by %s", async (_, content) => {
    expect(contentOf(await read("a.txt", content)).edges).toEqual(["a-b:4", "b-c:2"]);
  });

  test("a decimal comma in every row is not taken for row names", async () => {
    const { message } = await refusal(read("a.csv", "from,to,length\n1,2,4,5\n2,3,1,5"));
    expect(message).toMatch(/more cells/);
    const quoted = '"from","to","length"\n"a","b",4,5\n"b","c",1,5';
    expect((await refusal(read("a.csv", quoted))).message).toMatch(/more cells/);
  });

  test.each([
    [",demand\na,3\nb,2", {}],
    ['"demand"\n"a" 3\n"b" 2', {}],
    [",0\na,3\nb,2", {}],
    ['"","x"\n"a",3\n"b",2', {}],
    [",pupils\na,3\nb,2", { id: "1", demand: "2" }],
    ["Village,2020,2030\na,9,3\nb,9,2", { demand: "2030" }],
    ["Village,2020\na,3\nb,2", { demand: "2020" }],
    ["Forecast\n\nid,2020,2030\na,9,3\nb,9,2", { demand: "2030" }],
    [",2020,2030\na,9,3\nb,9,2", { demand: "2030" }],
    ["a,2020,3\nb,2030,2", { demand: "3" }],
  ])("of the nodes %j", async (nodes, options) => {
    expect(contentOf(await withNodes(nodes, options)).nodes).toEqual(["a=3", "b=2", "c=0"]);
  });

  test.each([
    [",elevation\na,310\nb,305", /numbers in "elevation"/],
    ["Village,2020,2030\na,9,3\nb,9,2", /numbers in "2020", "2030"/],
  ])("of the nodes %j names no demand", async (nodes, message) => {
    expect((await refusal(withNodes(nodes))).message).toMatch(message);
  });

  test.each([
    ["node1,node2\nnode2,node3", 2],
    ["Bus1,Bus2,5\nBus2,Bus3,1", 2],
    ["nodeA nodeB\nnodeA nodeC", 2],
    ["Source,A,5\nB,C,1\nA,B,3", 3],
    ["Source,A\nA,B", 2],
    ["start,end,5\nend,x,1", 2],
    ["a,b\nsource,a\nb,target", 3],
    ["source,target\nsource,a\na,target", 2],
    ["u,v,length\nu,a,1\na,v,1", 2],
    ["node1,node2\na,b", 1],
    ["Bus1,Bus2,Length\nBus1,Bus3,4\nBus3,Bus2,1", 2],
  ])("%j has %i edges", async (content, count) => {
    expect(contentOf(await read("a.txt", content)).edges).toHaveLength(count);
  });

  test.each([
    ["3 2 1\n1 2 10\n2 3 10\n", ["1-2:10", "2-3:10"]],
    [" 3 2\n0 1 10\n1 2 10", ["0-1:10", "1-2:10"]],
    ["3 2\n1 2\n1 3\n", ["1-2:1", "1-3:1"]],
    ["4 2 7\n1 2 1\n2 3 1\n", ["1-2:1", "2-3:1", "2-4:7"]],
    ["3 2 7\n1 2 1\n", ["1-2:1", "2-3:7"]],
  ])("the first line of %j is told from an edge", async (content, edges) => {
    const reading = await read("a.txt", content);
    expect(contentOf(reading).edges).toEqual(edges);
    expect(/line 1 for the counts/.test(notesOf(reading))).toBe(!content.includes("7"));
  });
});

describe("a row of totals", () => {
  test.each([
    ["from,to,length\na,b,4\nTotal,,4", undefined],
    ["from,to,length\na,b,4\nTotal,-,4", undefined],
    ["id,parent,length\na,NA,\nb,a,4\nTotal,NA,4", undefined],
    ["from,to,length\na,b,4\n,Summe:,4", undefined],
    ["id,parent,length\na,,\nb,a,4\nGrand Total,,4", undefined],
    ["from,to,length\na,b,4", "id,demand\na,1\nb,1\nTOTAL,2"],
  ])("in %j and %j is left out with a note", async (content, nodes) => {
    const reading = await read("a.csv", content, { nodes });
    expect(contentOf(reading)).toEqual({ nodes: ["a=1", "b=1"], edges: ["a-b:4"] });
    expect(notesOf(reading)).toMatch(/row of totals at \w+.csv, line [34]/);
  });

  test("is not a node of that name", async () => {
    expect(contentOf(await read("a.csv", "id,parent\na,Total\nTotal,")).edges).toEqual([
      "Total-a:1",
    ]);
    expect((await refusal(withNodes("id,demand\na,1\nTotal Garage,2"))).code).toBe("unknown-node");
  });
});

describe("a failed formula", () => {
  test.each([
    ["from,to\na,b\n#N/A,b", /line 3: "#N\/A" is a spreadsheet's error/],
    ['from,to\n"a",b\n#REF!,b', /line 3: "#REF!"/],
    ["from;to\na;#NV\nb;#NV", /line 2: "#NV"/],
    ["id,parent\na,\n#N/A,a", /line 3: "#N\/A"/],
  ])("in %j is no node and no comment", async (content, message) => {
    expect((await refusal(read("a.csv", content))).message).toMatch(message);
  });

  test("does not hide its row, whether or not the column matters", async () => {
    expect((await refusal(withNodes("id,demand\n#N/A,40\na,3"))).message).toMatch(/line 2.*#N\/A/);
    const reading = await read("a.csv", "owner,from,to\n#N/A,a,b\n# remark\n#N/A,b,c");
    expect(contentOf(reading).edges).toEqual(["a-b:1", "b-c:1"]);
  });
});

describe("quotes", () => {
  test.each([
    'from,to,length,pipe\na,b,4,PVC\nb,c,2,"\nc,d,3,"\nb,e,3,steel',
    'from,to,pipe,length\r\na,b,PVC,4\r\nb,c,",2\r\nc,d,",3',
    'pipe;from;to\nPVC;a;b\n";b;c\n";c;d',
    "from,to\na,b\n〃,c",
    'from,to\na,b\n"""",c',
  ])("the ditto marks in %j are refused", async (content) => {
    expect((await refusal(read("a.csv", content))).message).toMatch(/line 3: .*ditto mark/);
  });

  test("a cell that looks like rows gets a note, and a plain remark none", async () => {
    const content = (remark) => `from,to,remark\na,b,"${remark}"\nb,e,`;
    expect(notesOf(await read("a.csv", content("6 in\nb,c,8")))).toMatch(/line 2: .*like rows/);
    expect(notesOf(await read("a.csv", content("old,\nrusty")))).not.toMatch(/like rows/);
  });

  test.each(["\n", "\r\n", "\r"])("lines are counted right after %j in a cell", async (end) => {
    const rows = ["from,to,length,note", 'a,b,,"x', "", 'y"', "", "# z", 'b,c,,"x', 'y"', "c,d,,"];
    const { problems } = await refusal(read("a.csv", rows.join(end)));
    expect(problems.map(({ message }) => /line (\d+)/.exec(message)[1])).toEqual(["2", "7", "9"]);
  });
});
