import { readNetwork } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { contentOf, read, refusal } from "./support.ts";

// All of the files in these tests are invented.
const notesOf = ({ notes }) => notes.join("\n");
const ring = (name, usual, odd) =>
  `from,to,length,${name}\na,b,5,${usual}\nb,c,6,${usual}\nc,a,1,${odd}`;
const spur = "from,to,length,status\na,b,5,on\nb,c,6,on\nc,d,,off";

describe("skip", () => {
  test("leaves out edges in any letter case, unread, and counts them", async () => {
    const content = `${ring("Status", "closed", "OPEN")}\nb,a,?,Planned`;
    const reading = await read("a.csv", content, { skip: ["status=Open", "STATUS=planned"] });
    expect(contentOf(reading).edges).toEqual(["a-b:5", "b-c:6"]);
    expect(notesOf(reading)).toMatch(/Left out 1 edge of a.csv with "Open" in "Status"/);
    expect(notesOf(reading)).not.toMatch(/looks like a status/);
  });

  test("takes blanks, 0.0 for 0, and JSON's false", async () => {
    for (const [odd, rule] of [
      ["", "on="],
      ["0.0", "on=0"],
    ])
      expect((await read("a.csv", ring("on", "1", odd), { skip: [rule] })).tree.diameter).toBe(11);
    const nodes = ["a", "b"].map((id) => ({ id }));
    const links = [1, 2].map((length) => ({ source: "a", target: "b", length, on: length > 1 }));
    const reading = await read("a.json", JSON.stringify({ nodes, links }), { skip: ["on=False"] });
    expect(contentOf(reading).edges).toEqual(["a-b:2"]);
  });

  test.each([
    [["state=off"], /no column "state".*--skip one of .*"status"/],
    [["off"], /"off" names no column and value/],
    [["status=on", "status=off"], /leaves no edge/],
  ])("%j is refused", async (skip, message) => {
    expect((await refusal(read("a.csv", spur, { skip }))).message).toMatch(message);
  });

  test("says when no edge has the value", async () => {
    const { notes } = await refusal(read("a.csv", spur, { skip: ["status=of"] }));
    expect(notes.join()).toMatch(/--skip status=of leaves nothing out. The column has "on", "off"/);
  });

  test("drops a node that is cut off with a note, but not its demand", async () => {
    const skip = ["status=off"];
    for (const nodes of [undefined, "id,demand\na,1\nd,0"]) {
      const reading = await read("a.csv", spur, { skip, nodes });
      expect(reading.tree.ids.count).toBe(3);
      expect(notesOf(reading)).toMatch(/1 node that only skipped edges reach.*"d"/);
    }
    const nodes = "id,demand\na,1\nd,4";
    expect((await refusal(read("a.csv", spur, { skip, nodes }))).message).toMatch(
      /After --skip, a demand of 4 out of 5 is cut off.*--largest-component/,
    );
    const reading = await read("a.csv", spur, { skip, nodes, largestComponent: true });
    expect(notesOf(reading)).toMatch(/a demand of 4 out of 5/);
  });

  test("cuts a parent table's row from its parent", async () => {
    const content = "id,parent,demand,status\na,,1,\nb,a,2,on\nc,b,3,on\nd,c,4,off\ne,d,5,on";
    const reading = await read("a.csv", content, { skip: ["status=off"], largestComponent: true });
    expect(contentOf(reading).nodes).toEqual(["a=1", "b=2", "c=3"]);
    expect(notesOf(reading)).toMatch(/a demand of 9 out of 15/);
  });
});

describe("a status", () => {
  test.each([
    ["status", "closed", "open"],
    ["Valve Status", "Open", "Closed"],
    ["Status", "", "open"],
    ["status", "1", "0"],
    ["in_service", "True", "False"],
    ["Normally Open", "no", "yes"],
    ["closed", "TRUE", "FALSE"],
    ["state", "existing", "planned"],
    ["switch", "", "SW1"],
  ])("%s of %j or %j is offered for a cycle", async (name, usual, odd) => {
    const content = ring(name, usual, odd);
    const { message, remedies } = await refusal(read("a.csv", content));
    expect(message).toMatch(/--keep-cycles.*would leave a tree/);
    const skip = [remedies.find(({ option }) => option === "skip").value];
    expect(contentOf(await read("a.csv", content, { skip })).edges).toEqual(["a-b:5", "b-c:6"]);
    expect((await read("a.csv", content, { spanningTree: true })).notes.at(-1)).toMatch(
      /Dropped 1 edge.*--skip .* would leave a tree/,
    );
  });

  test.each([
    [`${ring("status", "on", "off")}\na,d,1,on\nd,b,1,on`, /would still leave 1 cycle/],
    [`${ring("status", "on", "off")}\na,d,1,off`, /no cycle, but 2 separate parts/],
    [
      `${ring("status", "active", "abandoned")}\na,b,1,proposed`,
      /--skip status=abandoned and --skip status=proposed, would leave a tree/,
    ],
  ])("%j is told what the flag would leave", async (content, message) => {
    expect((await refusal(read("a.csv", content))).message).toMatch(message);
  });

  test.each([
    ["state", "open"],
    ["valve state", "closed"],
  ])("%s with as many open as closed offers %s", async (name, value) => {
    const content = ring(name, "closed", "open").replace("closed", "");
    expect((await refusal(read("a.csv", content))).message).toContain(`=${value}, would leave`);
  });

  test("gets a note on a tree too, which never offers the edges in use", async () => {
    const reading = await read("a.csv", "from,to,in_service\na,b,True\nb,c,False\nc,d,False");
    expect(contentOf(reading).edges).toHaveLength(3);
    expect(notesOf(reading)).toMatch(
      /"False" on 2 edges, "True" on 1 edge.*--skip in_service=False/,
    );
  });

  test.each([
    ["status", "open", "Open"],
    ["state", "OH", "PA"],
    ["material", "PVC", "open"],
  ])("%s of %j or %j is none", async (name, usual, odd) => {
    const { message, notes } = await refusal(read("a.csv", ring(name, usual, odd)));
    expect(message + notes.join()).not.toMatch(/--skip/);
  });
});

describe("one-way edges", () => {
  const isNoted = async (name, content) =>
    /counts both ways/.test(notesOf(await readNetwork({ name, content })));

  test("are noted unless each has its reverse", async () => {
    expect(await isNoted("a.csv", ring("oneway", "no", "yes"))).toBe(true);
    expect(await isNoted("a.csv", ring("oneway", "no", "no"))).toBe(false);
    expect(await isNoted("a.csv", "from,to,directed\na,b,1\nb,a,1")).toBe(false);
  });

  test("of a directed file matter only where it has cycles", async () => {
    const file = (...pairs) =>
      JSON.stringify({
        directed: true,
        nodes: ["a", "b", "c"].map((id) => ({ id })),
        links: pairs.map(([source, target]) => ({ source, target })),
      });
    expect(await isNoted("a.json", file("ab", "bc"))).toBe(false);
    expect(await isNoted("a.json", file("ab", "bc", "ca"))).toBe(true);
    expect(await isNoted("a.json", file("ab", "bc", "ca", "ba", "cb", "ac"))).toBe(false);
  });
});
