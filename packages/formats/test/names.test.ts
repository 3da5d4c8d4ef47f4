import { describe, expect, test } from "vitest";
import { contentOf, read, refusal } from "./support.ts";

// All of the files in these tests are invented.
const notesOf = ({ notes }) => notes.join("\n");
const graph = (names, ends = names.map((_, id) => id)) =>
  JSON.stringify({
    nodes: names.map((name, id) => ({ id, name })),
    links: ends.slice(1).map((target, i) => ({ source: ends[i], target })),
  });
const towns = graph(["Ash", "Elm", "Oak"]);

describe("names as ids", () => {
  test.each([
    ["their own ids", towns],
    ["their names", graph(["Ash", "Elm", "Oak"], ["Ash", "Elm", "Oak"])],
  ])("where the edges call nodes by %s", async (_, content) => {
    const reading = await read("a.json", content, { id: "name" });
    expect([contentOf(reading).edges, reading.labels]).toEqual([
      ["Ash-Elm:1", "Elm-Oak:1"],
      undefined,
    ]);
  });

  test("may be the own ids in another order", async () => {
    const reading = await read("a.json", graph([1, 2, 0]), { id: "name" });
    expect(contentOf(reading).edges).toEqual(["0-2:1", "1-2:1"]);
  });

  test("may repeat or be blank, with notes", async () => {
    const reading = await read("a.json", graph(["Ash", "", "Ash"]), { id: "name" });
    expect(contentOf(reading).edges).toEqual(["1-Ash~1:1", "1-Ash~3:1"]);
    expect(notesOf(reading)).toMatch(/blank for 1 node[^]*"Ash~1"/);
  });

  test.each([
    ["name,demand\nElm,4", "Elm=4"],
    ["town,demand\nElm,4", "Elm=4"],
    ["id,demand\n1,4", "Elm=4"],
    ["name,demand\n1,4", "1=4"],
  ])("beside the node table %j", async (nodes, node) => {
    expect(contentOf(await read("a.json", towns, { id: "name", nodes })).nodes).toContain(node);
  });
});

describe("a node table", () => {
  test.each(["name,demand\nOak,4\nAsh,1", ",town,floors,demand\n0,Oak,1,4\n1,Ash,2,1"])(
    "%j matches on names, and the ids stay",
    async (nodes) => {
      const reading = await read("a.json", towns, { nodes });
      expect(contentOf(reading).nodes).toEqual(["0=1", "1=0", "2=4"]);
      expect(notesOf(reading)).toMatch(/matched to the nodes by "name"/);
    },
  );

  test("whose ids and names point to different nodes is refused", async () => {
    const reading = read("a.json", towns, { nodes: "id,name,demand\n1,Ash,1\n2,Elm,4" });
    expect((await refusal(reading)).message).toMatch(/"Ash" has the id "1" here, but "0".*--id/);
  });

  test("cannot use a name that two nodes have", async () => {
    const reading = read("a.json", graph(["Ash", "Elm", "Ash"]), { nodes: "name,demand\nAsh,1" });
    expect((await refusal(reading)).message).toMatch(/several nodes are called "Ash"/);
  });
});

describe("an unknown id", () => {
  const lines = "from,to\nMill,Bridge\nBridge,7";
  test.each([
    ["mill", /"mill" and "Mill" differ only in letter case\./],
    ["Mill\u00a0", /"Mill<U\+00A0>" and "Mill" differ only in a space/],
    ["\u200bMILL", /letter case and a space/],
    ["007", /leading zeros/],
    ["Brigde", /nearest id is "Bridge"/],
    ["Church", /"Church". Correct the id/],
  ])("%j in a node table", async (id, message) => {
    const { message: text } = await refusal(read("a.csv", lines, { nodes: `id,demand\n${id},1` }));
    expect(text).toMatch(message);
  });

  test.each([
    ["a.csv", "id,parent\nMill,\nb,mill"],
    ["a.csv", `${lines}\nmill,x`],
    ["a.json", '{"nodes":[{"id":"Mill"},{"id":"b"}],"edges":[{"from":"mill","to":"b"}]}'],
  ])("in %s %j", async (name, content) => {
    expect((await refusal(read(name, content))).message).toMatch(/differ only in letter case/);
  });
});

describe("labels", () => {
  const labelsOf = async (content, options) =>
    (await read(content.startsWith("{") ? "a.json" : "a.csv", content, options)).labels;
  const lines = "from,to\n1,2";

  test("come from the nodes' name or label", async () => {
    expect(await labelsOf(towns)).toEqual(["Ash", "Elm", "Oak"]);
    expect(await labelsOf("id,parent,label\n1,,Ash\n2,1,2")).toEqual(["Ash", ""]);
    expect(await labelsOf(lines, { nodes: "id,name,demand\n2,Elm,1" })).toEqual(["", "Elm"]);
  });

  test.each([
    "Name,Bus,kW\nBakery,1,3",
    "node,name,demand\n1,Load 1,3\n2,Load 2,3",
    "node,name,demand\n1,Bakery,3\n1,School,3",
    "id,node,name,demand\nL1,1,Bakery,3",
    "name,demand\n1,3",
  ])("do not come from %j", async (nodes) => {
    expect(await labelsOf("from,to,name\n1,2,High Street", { nodes })).toBeUndefined();
  });

  test("come from the column that is named", async () => {
    const nodes = "Name,Bus,kW\nBakery,1,3";
    expect(await labelsOf(lines, { nodes, label: "name" })).toEqual(["Bakery", ""]);
    expect((await refusal(labelsOf(lines, { nodes, label: "town" }))).message).toMatch(
      /no column "town".*--label/,
    );
    expect((await refusal(labelsOf(lines, { label: "town" }))).message).toMatch(/--nodes/);
  });

  test("follow their nodes when others are dropped", async () => {
    const content = "id,parent,name\n1,,Ash\n2,,Elm\n3,2,Oak";
    expect(await labelsOf(content, { largestComponent: true })).toEqual(["Elm", "Oak"]);
  });
});
