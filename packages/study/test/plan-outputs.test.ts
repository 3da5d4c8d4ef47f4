import { briefNotes, openStudy } from "@tree/study";
import { expect, test } from "vitest";
import { file } from "./support.ts";

// An invented street in OpenStreetMap's XML, with a one-way loop, a footway and a lane on its own.
const nodes = [
  [0, 0],
  [0.01, 0],
  [0.02, 0],
  [0.02, 0.01],
  [0, 0.01],
  [0.03, 0.02],
  [0.031, 0.02],
];
const way = (id, refs, tags) =>
  `<way id="${id}">${refs.map((ref) => `<nd ref="${ref}"/>`).join("")}${Object.entries(tags)
    .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
    .join("")}</way>`;
const streets = file(
  "town.osm",
  `<osm version="0.6">${nodes.map(([x, y], id) => `<node id="${id + 1}" lon="${x - 50}" lat="${y - 30}"/>`).join("")}` +
    way(1, [1, 2, 3], { highway: "residential" }) +
    way(2, [3, 4, 5, 1], { highway: "residential", oneway: "yes" }) +
    way(3, [2, 4], { highway: "footway" }) +
    way(4, [6, 7], { highway: "residential" }) +
    "</osm>",
);
// Two homes and a shop share the first corner.
const homes = file(
  "homes.csv",
  "id,lon,lat,people\n007,-50,-30,100\n-8,-50,-30,51\nc,-49.99,-30.0001,200\nd,-49.98,-30,400\n",
);
const shops = file(
  "shops.csv",
  "name,brand,lon,lat,m2,=today,today\nQuay,Otter,-50,-30,500,=1+1,x\nMill,Heron,-49.98,-30,900,,y\n",
);
const lots = file(
  "lots.csv",
  "name,lon,lat,m2\nBarn,-49.99,-30,300\nDock,-49.995,-30,200\nYard,-49.985,-30,100\n",
);

const study = await openStudy(streets, {
  ...{ nodes: homes, size: "m2", brand: "brand=Otter", directions: true },
  sites: { existing: shops, candidates: lots, rivalCandidates: lots },
});

function rowsOf(csv) {
  const [header, ...rows] = csv
    .trimEnd()
    .split("\n")
    .map((line) =>
      [...line.matchAll(/(?:^|,)(?:"([^"]*)"|([^,]*))/g)].map(
        ([, quoted, plain]) => quoted ?? plain,
      ),
    );
  return rows.map((row) => Object.fromEntries(header.map((name, at) => [name, row[at]])));
}
const sum = (numbers) => numbers.reduce((a, b) => a + Number(b), 0);

test.each([{}, { gravity: 2 }])(
  "every output has the result's figures, under the rows' own names: %j",
  async (rules) => {
    const answer = await study.plan({ ...rules, exclusive: true });
    const { market, sites, brands, leader, follower } = answer.result;
    const names = ["Quay", leader[0].name, "Mill", follower[0].name];
    expect(sites.map(({ name }) => name)).toEqual(names);
    expect(brands.find(({ name }) => name === "Otter").served).toBeCloseTo(market.replied);
    const attack = await study.plan({ ...rules, sites: 0 });
    expect([market.unchanged, attack.result.market.unchanged]).toEqual(
      Array(2).fill(attack.result.market.replied),
    );

    const table = rowsOf(await answer.csv());
    expect(table.map((row) => [row.name, +row.today, +row.afterPlan, +row.afterReply])).toEqual(
      sites.map((site) => [site.name, site.today, site.built, site.served]),
    );
    expect(table[0]).toMatchObject({ lon: "-50", m2: "500", "'=today": "'=1+1", input_today: "x" });

    const users = rowsOf(await answer.byUser());
    expect(users.map(({ id, demand }) => `${id}:${demand}`)).toEqual([
      "007:100",
      "-8:51",
      "c:200",
      "d:400",
    ]);
    expect(users[0].leaderSite).toBe("Quay");
    expect(sum(users.map((row) => row.demand * row.leaderShare))).toBeCloseTo(market.replied);
    for (const { name, served } of rules.gravity ? sites : [])
      expect(sum(users.map((row) => row.demand * row[`share: ${name}`]))).toBeCloseTo(served);

    const { features } = JSON.parse(await answer.catchments());
    expect(features.map(({ properties }) => properties.name)).toEqual(names);
    expect(features[0].properties).toMatchObject({ m2: 500, afterReply: sites[0].served });
  },
);

test("the GeoJSON can leave out the junctions without demand", async () => {
  const answer = await study.plan();
  const demandsIn = async (look) =>
    JSON.parse(await answer.geojson(look)).features.flatMap(
      ({ properties }) => properties.demand ?? [],
    );
  const all = await demandsIn();
  expect(all).toContain(0);
  expect(await demandsIn({ demandOnly: true })).toEqual(all.filter(Boolean));
});

test("an alternative and the optimum are answers of their own, and only the optimum is the best", async () => {
  const best = await study.plan({ alternatives: 2, rivalSites: 0, gravity: 2 });
  const last = await best.variant(1);
  const given = await study.plan({
    leader: [last.result.leader[0].name],
    rivalSites: 0,
    gravity: 2,
  });
  expect(last.result.sites).toEqual(
    given.result.sites.map((site) => ({ ...site, isGiven: undefined })),
  );
  expect(await last.report()).toMatch(/^(?![^]*(Proven to be|stopped))[^]*<h1>Alternative 2: open/);
  const optimum = await given.variant("optimum");
  expect((await optimum.words()).headline).toBe((await best.words()).headline);
  await expect(best.variant(2)).rejects.toThrow(/has 2 alternatives/);
  await expect(best.variant("optimum")).rejects.toThrow(/`leader`/);
});

test("a map's routine notes fold into two lines, and every other note stays", () => {
  const [far, farther] = ["One is far. Move it.", "Two are far. Move it."];
  const brief = briefNotes([far, ...study.notes, "Something new.", farther, far], [far, farther]);
  expect(brief[0]).toMatch(
    /^The network: 3 ways for driving.*in minutes; 1 edge one-way; \d+ nodes kept/,
  );
  expect(brief[1]).toMatch(/^Snapped 9 points of 3 files .* the greatest is 11.1 m\./);
  expect(brief.slice(2).join()).not.toMatch(/Left out|Snapped|Placed|Kept|rounded/);
  expect(brief.slice(-3)).toEqual(["Something new.", far, "Two are far."]);
  expect(briefNotes(study.notes.slice(0, 2), [])).toEqual(study.notes.slice(0, 2));
});

const table = (name, ...rows) => ({ name, content: rows.join("\n") });

test("people are whole in the words for one site too, and exact in its result", async () => {
  const edges = table("lane.csv", "from,to,length", "a,b,1", "b,c,1");
  const open = (unit) =>
    openStudy(edges, { nodes: table("n.csv", `id,${unit}`, "a,1", "b,3", "c,1") });
  const [people, load] = [await open("people"), await open("kW")];
  const gain = "stackelberg";
  for (const [ask, more] of [["solve"], ["score", { leader: "a" }], ["rank"], ["sweep"]]) {
    const answer = await people[ask]({ gain, ...more });
    expect(JSON.stringify(answer.result)).toContain("2.5");
    expect((await answer.text()) + (await answer.svg()).match(/>[^<]+</g)).not.toMatch(
      /2\.5 (people| )/,
    );
  }
  expect(await (await load.solve({ gain })).text()).toContain("2.5 kW");
});

test.each([false, true])(
  "a label may be a column of the sites alone (table: %s)",
  async (distances) => {
    const ways = table("ways.csv", "from,to,length", "u,7,1", "u,8,2");
    const theirs = table("shops.csv", "id,sign", "8,Corner");
    const plan = async (label) =>
      (await openStudy(ways, { distances, label, sites: { theirs } })).plan({ rivalSites: 0 });
    expect((await plan("sign")).result.sites.map(({ name }) => name)).toContain("Corner");
    await expect(plan("sing")).rejects.toThrow(/no column "sing".*"sign"/);
  },
);

test("a site that is called by a number does not read as a count", async () => {
  const ways = table("ways.csv", "from,to,length", "u,1,3", "u,7,1", "u,8,2");
  const yours = table("shops.csv", "id,size", "1,5", "7,5");
  const numbered = await openStudy(ways, { distances: true });
  const answer = await numbered.plan({ yours, theirs: ["8"], close: 1, rivalSites: 0 });
  expect((await answer.words()).decision).toBe("Best plan: close site 1.");
});

test("a gap is the difference of the figures that are shown", async () => {
  const ways = table("ways.csv", "from,to,length", "u,a,1", "u,b,2", "u,c,7");
  const nodes = table("n.csv", "id,people", "u,100");
  const town = await openStudy(ways, { distances: true, nodes });
  // You have 22.2 people today, and 69.6 with the plan, which is 47.3 more.
  const rules = { yours: ["c"], theirs: ["b"], candidates: ["a"], rivalSites: 0, gravity: 1 };
  const text = await (await town.plan(rules)).text();
  const [today, built, worth] = [
    /^Today +(\d+)/m,
    /^With your new site +(\d+)/m,
    /^Worth: +(\d+)/m,
  ].map((figure) => Number(figure.exec(text)[1]));
  expect([today, built, worth]).toEqual([22, 70, 48]);
});
