import { networkFromEdges, solveNetwork } from "@tree/network";
import { openStudy } from "@tree/study";
import { expect, test } from "vitest";
import { block, file, grid, street } from "./support.ts";

const study = await openStudy(street);

test.each([
  ["c", { node: "c" }],
  [{ node: "c" }, { node: "c" }],
  ["Old Mill", { node: "b" }],
  ["Old Mill c 1.5", { from: "b", to: "c", offset: 1.5 }],
  [
    { from: "c", to: "Old Mill", offset: 1 },
    { from: "c", to: "b", offset: 1 },
  ],
  [
    { from: "c", to: "b c 1.5", offset: 1 },
    { from: "c", to: "b", offset: 1 },
  ],
  [
    { from: "b c 1.5", to: "b", offset: 1 },
    { from: "b", to: "c", offset: 0.5 },
  ],
  [
    { from: "b c 1.5", to: "b c 3", offset: 1 },
    { from: "b", to: "c", offset: 2.5 },
  ],
  ["-3,1", { node: "a" }],
  [
    { x: 5, y: -2 },
    { from: "b", to: "c", offset: 1 },
  ],
])("%j is the point %j", async (site, point) => {
  expect(await study.locate(site)).toEqual(point);
});

test.each([
  ["Farm", /`theirs`: 2 nodes are called "Farm".*"a" or "d"/],
  ["Old Mil", /no node "Old Mil". Did you mean "Old Mill"/],
  ["a c 1", /no edge "a" - "c"/],
  ["a b 5", /offset 5 is not on the edge/],
])("%j is no site", async (site, message) => {
  await expect(study.solve({ theirs: [site] })).rejects.toThrow(message);
});

test("a result's node stands as a site, as its id and a file of it do", async () => {
  const { leader } = (await study.solve()).result;
  const expected = solveNetwork(networkFromEdges(street.content), { theirs: ["c"] });
  for (const theirs of [[leader], ["c"], file("shops.txt", "c\n")])
    expect((await study.solve({ theirs })).result).toStrictEqual(expected);
});

test("a point inside an edge stands as a site, as if the edge had been cut there", async () => {
  const { nodes, edges } = street.content;
  const cut = networkFromEdges({
    nodes: [...nodes, { id: "near" }, { id: "far" }],
    edges: [
      ...edges.filter(({ from }) => from !== "b"),
      { from: "b", to: "near", length: 0.1 },
      { from: "near", to: "far", length: 2.8 },
      { from: "far", to: "c", length: 1.1 },
    ],
  });
  const sites = { yours: [{ from: "c", to: "b", offset: 1.1 }], theirs: ["b c 0.1"] };
  for (const alpha of [0, 2.7, 2.8, 6]) {
    const rules = { alpha, gain: "security" };
    const answer = await study.solve({ ...rules, ...sites, reply: false });
    const gain = (follower, leader) => follower - leader;
    const expected = solveNetwork(cut, {
      alpha,
      gain,
      yours: ["far"],
      theirs: ["near"],
      reply: false,
    });
    expect(answer.result).toMatchObject({ score: expected.score, yours: ["b c 2.9"] });
    expect(answer.notes.join()).not.toMatch(/rounded/);
    const { features } = JSON.parse(await answer.geojson());
    const rival = features.find(({ properties }) => properties.role === "theirs");
    expect(rival.geometry.coordinates).toEqual([4.1, 0]);
  }
});

test("each best site can be given back as the rival's, round after round", async () => {
  const town = await openStudy(grid(4));
  const theirs = [{ from: "1_1", to: "1_2", offset: 2 }];
  for (let round = 0; round < 4; round++) {
    const { result } = await town.solve({ theirs, alpha: 3, gain: "security" });
    const again = await town.score({ theirs, alpha: 3, gain: "security", leader: result.leader });
    expect(again.result.score).toBe(result.score);
    theirs.push(result.leader, result.follower);
  }
});

test("both halves of a one-way edge that a site cuts run the same way", async () => {
  const ring = await openStudy(block);
  const { demand } = (
    await ring.plan({ sites: 0, rivalSites: 0, yours: ["u a 0.5"], theirs: ["b"] })
  ).result;
  expect(demand).toMatchObject({ leader: 0, follower: 10 });
});

test.each([
  ["503,41", /^`leader`: 503,41 was moved by 1 to the nearest place on the network.$/, 0],
  ["41,503", /x comes first, as in 503,41/, 1],
  ["8.5,47", /own system, such as 500,40/, 1],
])("coordinates %s get their note", async (leader, note, doubts) => {
  const nodes = street.content.nodes.map((node) => ({ ...node, x: node.x + 500, y: 40 }));
  const moved = await openStudy(file("moved.json", { ...street.content, nodes }));
  const answer = await moved.score({ leader });
  expect([answer.notes.at(-1), answer.doubts.length]).toEqual([
    expect.stringMatching(note),
    doubts,
  ]);
});

test("on a stretched map, coordinates are moved by metres on the ground", async () => {
  // Near the latitude 60, this equal-area map has 0.577 units to a metre northward.
  const geometry = {
    type: "LineString",
    coordinates: [
      [0, 6351420],
      [1000, 6351420],
    ],
  };
  const line = await openStudy(
    file("line.geojson", {
      type: "FeatureCollection",
      crs: { type: "name", properties: { name: "EPSG:6933" } },
      features: [{ type: "Feature", properties: {}, geometry }],
    }),
  );
  const { notes } = await line.score({ leader: "500,6351520" });
  expect(notes.at(-1)).toMatch(/moved by 17[23]\.\d m /);
});

test("degrees are brought into a projected network's system", async () => {
  const coordinates = [
    [513223.54, 5403015.52],
    [513958.18, 5403017.3],
  ];
  const line = await openStudy(
    file("line.geojson", {
      type: "FeatureCollection",
      crs: { type: "name", properties: { name: "EPSG:25832" } },
      features: [
        { type: "Feature", properties: {}, geometry: { type: "LineString", coordinates } },
      ],
    }),
  );
  // PROJ puts these degrees at 513333.71, 5403026.90.
  const { result, notes } = await line.score({ leader: "9.1815,48.7801" });
  expect(result.leader.offset).toBeCloseTo(110.2, 0);
  expect(notes.join()).toMatch(/taken as longitude and latitude.*moved by 11\.1/);
});
