import { openStudy, studyOf } from "@tree/study";
import { expect, test } from "vitest";
import { node, osm, STREET, way } from "../../formats/test/osm-support.ts";

/** An invented junction of three tunnels, which would be the best site. Each leads to a street with a home. */
const source = osm(
  node(1, 0, 0),
  ...[
    [0.01, 0],
    [-0.01, 0],
    [0, 0.01],
  ].flatMap(([x, y], i) => [
    node(10 + i, x, y),
    node(20 + i, 1.1 * x, 1.1 * y),
    way(10 + i, [1, 10 + i], { ...STREET, tunnel: "yes" }),
    way(20 + i, [10 + i, 20 + i], STREET),
  ]),
);
const nodes = { name: "homes.csv", content: "id,demand\n20,4\n21,3\n22,2" };
const open = () => openStudy(source, { nodes });

test("a plan builds in no tunnel, on any thread, unless it is asked to", async () => {
  const study = await open();
  for (const each of [study, studyOf(await study.pack({ directions: true }))]) {
    const { result } = await each.plan({ gain: "simpson" });
    expect(result.score).toBe(4);
    expect(["10", "11", "12"]).toContain(result.leader[0].node);
  }
  const { result } = await study.plan({ gain: "simpson", candidates: ["1"] });
  expect(result).toMatchObject({ leader: [{ node: "1" }], score: 4 });
});

test("the questions about one site keep out of tunnels too", async () => {
  const study = await open();
  for (const discrete of [false, true]) {
    const { result } = await study.solve({ discrete });
    expect(result.score).toBe(4);
    expect(["10", "11", "12"]).toContain(result.leader.node);
  }
  expect((await study.solve({ all: true })).notes.join()).toContain("may be anywhere");
  const { sites } = (await study.rank()).result;
  expect(sites.map((site) => site.node).sort()).toEqual(["10", "11", "12", "20", "21", "22"]);
});

test("coordinates are snapped to a street, and refused far off the map", async () => {
  const study = await open();
  expect(await study.locate("0.002,0")).toEqual({ node: "10" });
  await expect(study.locate("9,50")).rejects.toThrow(/too far without.*maxSnap/);
});

test("coordinates beside a street that was dropped get a warning", async () => {
  const shore = [node(1, 0, 0), node(2, 0.01, 0), node(3, 0.01, 0.01), way(1, [1, 2], STREET)];
  const island = [node(4, 0.02, 0), node(5, 0.03, 0), way(3, [4, 5], STREET)];
  const study = await openStudy(osm(...shore, way(2, [2, 3], STREET), ...island));
  const warning = /moved by 1668 m .* nearest line, 11.12 m away, is in a part that was dropped/;
  const { doubts } = await study.score({ leader: "0.025,0.0001" });
  expect(doubts).toEqual([expect.stringMatching(warning)]);
  const plan = await study.plan({ theirs: [{ x: 0.025, y: 0.0001 }] });
  expect(plan.doubts).toContainEqual(expect.stringMatching(warning));
  expect((await study.score({ leader: "0.014,0" })).doubts).toEqual([]);
});
