import { readDistanceTable, readNetwork } from "@tree/formats";
import { expect, test } from "vitest";

// An invented street of three corners, 100 apart, with invented homes and shops.
const file = (name, content) => ({ name, content });
const street = file("street.json", {
  nodes: ["a", "b", "c"].map((id, at) => ({ id, x: 100 * at, y: 0 })),
  edges: [
    { from: "a", to: "b", length: 100 },
    { from: "b", to: "c", length: 100 },
  ],
});
const homes = file("homes.csv", "code,x,y,people\nH1,50,5,3\nH2,50,-5,4\nH3,150,0,9");
const shops = [
  { name: "Corner", chain: "Ours", x: 50, y: 9, m2: 400 },
  { name: "Hall", chain: "Blue", x: 50, y: -9, m2: 2500 },
  { name: "Kiosk", chain: "OURS", x: 190, y: 0, m2: 30 },
];
const asCsv = (rows) => [Object.keys(rows[0]), ...rows.map(Object.values)].join("\n");
const asLayer = (rows) => ({
  type: "FeatureCollection",
  features: rows.map(({ x, y, ...properties }) => ({
    ...{ type: "Feature", properties },
    geometry: { type: "Point", coordinates: [x, y] },
  })),
});
const read = (sites, options) =>
  readNetwork(street, { nodes: homes, demand: "people", sites, ...options });

test.each([
  file("shops.csv", asCsv(shops)),
  file("shops.json", shops),
  file("shops.geojson", JSON.stringify(asLayer(shops))),
])("a site of $name keeps its own row, on a node that it shares", async (existing) => {
  const { siteRows, sites } = await read({ existing }, { brand: "chain=ours", size: "m2" });
  expect(siteRows).toMatchObject({
    yours: [
      { name: "Corner", brand: "Ours", size: 400, x: 50, y: 9, columns: { m2: "400" } },
      { name: "Kiosk", brand: "Ours", size: 30 },
    ],
    theirs: [{ id: siteRows.yours[0].id, name: "Hall", brand: "Blue", size: 2500 }],
  });
  expect(sites.yours).toEqual(siteRows.yours.map(({ id }) => id));
});

test("files of one kind add up, and a later file may name their sites", async () => {
  const lots = file("lots.csv", 'node,name,rent\na,"North, small",5\na,North large,8\nc,b,2');
  const { siteRows } = await read(
    {
      candidates: [lots, file("more.txt", "b")],
      open: file("open.txt", "North, small\nb"),
      leader: file("plan.csv", "name,remark\nNorth large,signed"),
    },
    { cost: "rent" },
  );
  const brief = (rows) => rows.map(({ id, name, cost }) => [id, name, cost].join());
  expect(brief(siteRows.candidates)).toEqual([
    "a,North, small,5",
    "a,North large,8",
    "c,b,2",
    "b,,",
  ]);
  expect(siteRows.open.map(({ id }) => id)).toEqual(["a", "b"]);
  expect(brief(siteRows.leader)).toEqual(["a,North large,"]);
});

test.each([
  [{ size: "m2" }, "node,m2\na,4\nb,-3", /shops.csv, line 3: the size in "m2" is negative/],
  [{ size: "m2" }, "node,m2\na,big\nb,3", /shops.csv, line 2: .*"big", is not a finite/],
  [{ size: "area" }, "node,m2\na,4", /no column "area". Give `size` one of "node", "m2"/],
  [{ brand: "chain=Red" }, "node,chain\na,Blue", /no row has "Red" in "chain", which has "Blue"/],
  [{ brand: "firm=Red" }, "node,chain\na,Red", /no column "firm"/],
  [{ brand: "Red" }, "node,chain\na,Red", /COLUMN=VALUE/],
  [{ brand: undefined }, "node,chain\na,Red\nb,Blue", /yours with .*chain=Red.* or .*chain=Blue/],
])("%j on %j is refused", async (options, text, message) => {
  const sites = { ["brand" in options ? "existing" : "theirs"]: file("shops.csv", text) };
  await expect(read(sites, options)).rejects.toThrow(message);
});

test("neither a row of totals nor sizes that look like ids are taken for sites", async () => {
  const numbered = file("roads.csv", "from,to\n1,2\n2,3\n3,4");
  const existing = file("shops.csv", "where,m2,chain\n1,3,Ours.\nTotal,7,\n2,4, ours");
  const options = { sites: { existing }, size: "m2", brand: "chain=Ours" };
  expect((await readNetwork(numbered, options)).siteRows.yours).toMatchObject([
    { id: "1", size: 3 },
    { id: "2", size: 4 },
  ]);
});

test("a cost is read strictly only where it counts", async () => {
  const owned = file("shops.csv", "node,rent\na,owned\nb,7");
  const { siteRows } = await read({ yours: owned }, { cost: "rent" });
  expect(siteRows.yours.map(({ cost }) => cost)).toEqual([undefined, 7]);
  await expect(read({ candidates: owned }, { cost: "rent" })).rejects.toThrow(/line 2: the cost/);
});

test("each row of the users keeps its id and demand, though two share a node", async () => {
  const { userRows, network } = await read();
  const { idName, ids, nodes, demands } = userRows();
  expect([idName, ids, demands]).toEqual(["code", ["H1", "H2", "H3"], [3, 4, 9]]);
  expect(nodes.map((node) => network.demand[node])).toEqual([7, 7, 9]);

  const loads = file("loads.csv", "id,node,demand\nL1,c,2\nL2,a,1\nL3,c,5");
  expect((await readNetwork(street, { nodes: loads })).userRows()).toEqual({
    ...{ idName: "id", ids: ["L1", "L2", "L3"] },
    ...{ nodes: [2, 0, 2], demands: [2, 1, 5] },
  });
});

test("beside a table of distances, users and sites have the places that their files give", async () => {
  const { places, siteRows } = await readDistanceTable(file("t.csv", ",s,t\nu,1,2\nv,3,4"), {
    nodes: file("users.csv", "id,demand,lon,lat\nv,1,7.5,48\nu,2,7.25,47"),
    sites: { candidates: file("lots.csv", "id,lon,lat\nt,7,49") },
  });
  expect([places.users, places.sites].map(({ x }) => Array.from(x))).toEqual([
    [7.25, 7.5],
    [NaN, 7],
  ]);
  expect(places.users.geographic).toBe(true);
  expect(siteRows.candidates).toMatchObject([{ id: "t", name: "t", y: 49 }]);
});

test("a reading takes its bytes, data and options before it returns", async () => {
  const bytes = new TextEncoder().encode("from,to,length,kind\na,b,4,road\nb,c,3,path");
  const users = [{ id: "a", demand: 5 }];
  const options = { nodes: file("users", users), skip: ["kind=path"] };
  const reading = readNetwork(file("roads.csv", bytes), options);
  bytes.fill(0);
  users[0].demand = 6;
  options.skip.pop();
  options.unitLengths = true;
  const { network } = await reading;
  expect([network.length, network.demand].map((all) => Array.from(all))).toEqual([[4], [5, 0]]);

  const cells = new TextEncoder().encode(",s,t\nu,1,2");
  const table = readDistanceTable(file("t.csv", cells));
  cells.fill(0);
  expect(Array.from((await table).table.distances)).toEqual([1, 2]);
});
