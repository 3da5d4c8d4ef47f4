import { readNetwork } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { messageOf, notesOf, read, spellRemedy, workbook } from "./support.ts";

describe("ids that differ only in letter case", () => {
  test.each([
    ["from,to\nMarket,Church\nChurch,Mill\nMill,market", '"Market" and "market"'],
    ["from,to\nÉcole,b\nb,école", '"École" and "école"'],
    ["id,parent\nn1,\nN1,n1\nn2,n1\nN2,n1", '"n1" and "N1".*1 more pair'],
  ])("are named in %j", async (content, ids) => {
    expect(await notesOf(read("a.csv", content))).toMatch(new RegExp(ids));
  });

  test("are not seen where letters merely come in both cases", async () => {
    expect(await notesOf(read("a.csv", "from,to\nAa,ab\nab,É"))).not.toMatch(/letter case/);
  });
});

describe("a header that may be an edge", () => {
  const rows = [
    ["start", "end"],
    ["end", "stop"],
  ];

  test.each([
    ["a.csv", rows.join("\n")],
    ["a.xlsx", workbook({ edges: rows })],
    ["a.json", rows],
  ])("gets a note in %s", async (name, content) => {
    expect(await notesOf(read(name, content))).toMatch(/first row.*"end" is also a node/);
  });

  test.each([
    ["a.csv", "start,end,length\nend,stop,3"],
    ["a.json", [{ start: "end", end: "stop" }]],
  ])("is none in %s where it cannot be one", async (name, content) => {
    expect(await notesOf(read(name, content))).not.toMatch(/header/);
  });
});

test.each([
  "pupil,place,time,remark\np,q,1,Walk from Elm Yard to Oak Station\nr,q,2,Ride from Ash Lane to Mill Station",
  "pupil\tplace\ttime\tremark\np\tq\t1\tGo from here to there\nr\tq\t2\tGo from there to here",
  "pupil,place,time,remark\np,q,1,by bus; then walk\nr,q,2,by tram; then bus",
  "Trips from home to school\npupil,place,time\np,q,1\nr,q,2",
])("the words of a remark are not taken for the header of %j", async (content) => {
  expect(await messageOf(read("a.csv", content))).toMatch(/columns are "pupil", "place", "time"/);
});

describe("open pipes are never advised to be skipped", () => {
  const advice = async (name, content) =>
    (await readNetwork({ name, content }, { spellRemedy })).notes.join().match(/--skip \S+/g);
  const model = (status, more = "") =>
    `[JUNCTIONS]\na 0\nb 0\nc 0\nd 0\n[PIPES]\n1 a b 5 1 1 0 Open\n2 b c 5 1 1 0 ${status}\n3 c d 5 1 1 0 ${status}\n${more}`;

  test("in an EPANET model", async () => {
    expect(await advice("a.inp", model("Open", "[VALVES]\n4 a c 1 PRV 0"))).toBeNull();
    expect(await advice("a.inp", model("CV"))).toBeNull();
    expect(await advice("a.inp", model("Closed"))).toEqual(["--skip status=closed"]);
  });

  test("in a table of pipes", async () => {
    const pipes = "from,to,length,diameter,status\na,b,1,9,Open\nb,c,1,9,Closed\nc,a,1,9,Closed";
    expect(await advice("a.csv", pipes)).toEqual(["--skip status=Closed"]);
  });
});
