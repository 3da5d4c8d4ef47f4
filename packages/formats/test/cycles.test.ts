import { readNetwork, readTree } from "@tree/formats";
import { expect, test } from "vitest";
import { refusal } from "./support.ts";

const file = (rows) => ({ name: "roads.csv", content: `from,to,length\n${rows}` });
const ring = file("a,b,1\nb,c,2\nc,a,4\n");
const edgesOf = ({ network: { ids, from, to, length } }) =>
  Array.from(from, (_, edge) => `${ids.idOf(from[edge])}-${ids.idOf(to[edge])}:${length[edge]}`);

test("readNetwork keeps a cycle, and gives a tree only where there is none", async () => {
  const reading = await readNetwork(ring);
  expect([edgesOf(reading), reading.tree]).toEqual([["a-b:1", "b-c:2", "c-a:4"], undefined]);
  expect((await readNetwork(file("a,b,1\nb,c,2\n"))).tree.diameter).toBe(3);
});

test("of parallel edges the shortest stays, and loops go, with a note", async () => {
  const reading = await readNetwork(file("b,a,5\nb,a,3\nb,b,1\nb,a,4\n"));
  expect([edgesOf(reading), reading.tree.diameter]).toEqual([["b-a:3"], 3]);
  expect(reading.notes.join("\n")).toMatch(
    /2 edges with a shorter one.*1 edge from a node to itself/,
  );
});

test("the refusal of a cycle offers to keep it first, as data and in the library's words", async () => {
  const { message, remedies } = await refusal(readTree(ring));
  expect(remedies.map(({ option }) => option)).toEqual(["keepCycles", "spanningTree"]);
  expect(message).toMatch(/Use `readNetwork`.*`spanningTree: true`.*can be wrong/);
});

test("a spanning tree lists what it dropped", async () => {
  const { dropped } = await readTree(ring, { spanningTree: true });
  expect(dropped).toEqual([{ from: "c", to: "a", length: 4 }]);
});

test("a geometry that cannot be read gets a note", async () => {
  const notesFor = async (geometry) =>
    (
      await readNetwork({
        name: "a.csv",
        content: `from;to;length;geometry\na;b;1;\nb;c;2;${geometry}`,
      })
    ).notes.filter((note) => note.includes("straight"));
  expect(await notesFor("LINESTRING (0 0, 1 1)")).toEqual([]);
  expect(await notesFor("[[0,0],[1,1]]")).toEqual([
    expect.stringMatching(/^a.csv, line 3: the geometry is not/),
  ]);
});
