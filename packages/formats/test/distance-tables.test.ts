import { readDistanceTable } from "@tree/formats";
import { describe, expect, test } from "vitest";
import { messageOf, notesOf, spellRemedy, workbook } from "./support.ts";

const file = (name, content) => content && { name, content };
const read = (content, { nodes, name = "od.csv", ...options } = {}) =>
  readDistanceTable(
    { name, content },
    { spellRemedy, nodes: file("users.csv", nodes), ...options },
  );

/** Each user with its demand and its ways, whatever their order in the file. */
function contentOf({ table: { ids, siteIds, distances, demand } }) {
  return Array.from({ length: ids.count }, (_, user) => {
    const ways = Array.from(
      { length: siteIds.count },
      (_, site) => `${siteIds.idOf(site)}:${distances[user * siteIds.count + site]}`,
    );
    const open = ways.filter((way) => !way.endsWith("Infinity")).sort();
    return `${ids.idOf(user)}=${demand?.[user] ?? 1} ${open.join(" ")}`;
  }).sort();
}

const nodes = "id,population\n01,5\n02,7\n03,9";
const EXPECTED = ["01=5 Mill:1.5 Quay:2", "02=7 Quay:4", "03=9 Mill:0 Quay:6"];
const PAIRS = [
  ["01", "Mill", 1.5],
  ["01", "Quay", 2],
  ["02", "Quay", 4],
  ["03", "Mill", 0],
  ["03", "Quay", 6],
];
const pairs = (header, row = (...cells) => cells.slice(0, 3).join()) =>
  [header, ...PAIRS.map(([user, site, distance], i) => row(user, site, distance, i))].join("\n");
const GRID = [
  [1.5, 2],
  [null, 4],
  [0, 6],
];

describe("one table, as it is written by", () => {
  test.each([
    ["r5py", `${pairs("from_id,to_id,travel_time")}\n02,Mill,`],
    [
      "r5r",
      pairs(
        '"","from_id","to_id","travel_time_p25","travel_time_p50"',
        (u, s, d, i) => `"${i + 1}","${u}","${s}",0,${d}`,
      ) + '\n"6","02","Mill",NA,NA',
    ],
    [
      "ArcGIS",
      pairs(
        "ObjectID,Name,OriginID,DestinationID,DestinationRank,Total_TravelTime,Shape_Length",
        (u, s, d, i) => `${i},${u} - ${s},${u},${s},1,${d},77`,
      ),
    ],
    [
      "ArcGIS with names",
      pairs(
        "OriginOID,DestinationOID,DestinationRank,Total_Time,OriginName,DestinationName",
        (u, s, d) => `${Number(u)},${s.charCodeAt(0)},1,${d},${u},${s}`,
      ),
    ],
    [
      "QNEAT",
      pairs(
        "origin_id,destination_id,entry_cost,network_cost,exit_cost,total_cost",
        (u, s, d) => `${u},${s},1,1,1,${d}`,
      ) + "\n02,Mill,NULL,NULL,NULL,NULL",
    ],
    ["QGIS", pairs("InputID,TargetID,Distance")],
    ["pgRouting", pairs("start_vid,end_vid,agg_cost")],
    ["R's melt", pairs("Var1,Var2,value")],
    ["pandas' stack", pairs("level_0,level_1,0")],
    [
      "someone who starts at the sites",
      pairs("origin,destination,km", (u, s, d) => `${s},${u},${d}`),
    ],
    ["someone with other words", pairs("Bezirk,Laden,Weg")],
    ["someone without a header", pairs("").trim()],
    ["someone who repeats a pair", `${pairs("user,site,minutes")}\n01,Quay,2.0`],
    ["pandas", ",Mill,Quay\n01,1.5,2\n02,,4\n03,0,6"],
    ["pandas with two indexes", ",tract,Mill,Quay\n0,01,1.5,2\n1,02,inf,4\n2,03,0,6"],
    ["someone who puts the ids last", "Mill,Quay,id\n1.5,2,01\n,4,02\n0,6,03"],
    ["pandas without an index", "Mill,Quay\n1.5,2\nNaN,4\n0,6"],
    ["R's write.csv", '"","Mill","Quay"\n"01",1.5,2\n"02",Inf,4\n"03",0,6'],
    ["R's write.table", '"01" "02" "03"\n"Mill" 1.5 NA 0\n"Quay" 2 4 6'],
    ["a German spreadsheet", "Wege 2020\n\nLaden;01;02;03\nMill;1,5;-;0\nQuay;2;4;6"],
    [
      "someone who adds more",
      "id,name,pop,Mill,Quay,Total\n01,a,1,1.5,2,3\n02,b,1,,4,4\n03,c,1,0,6,6\nTotal,,3,1,12,13",
    ],
    ["a program, as rows", PAIRS.map(([from, to, duration]) => ({ from, to, duration }))],
    [
      "a program, as a grid",
      [["", "Mill", "Quay"], ...GRID.map((row, i) => [`0${i + 1}`, ...row])],
    ],
    ["pandas, split", { columns: ["Mill", "Quay"], index: ["01", "02", "03"], data: GRID }],
    ["pandas, by columns", { Mill: { "01": 1.5, "03": 0 }, Quay: { "01": 2, "02": 4, "03": 6 } }],
  ])("%s", async (_, content) => {
    expect(contentOf(await read(content, { nodes }))).toEqual(EXPECTED);
  });

  test.each([
    ["OSRM", { code: "Ok", durations: GRID, sources: [{}, {}, {}], destinations: [{}, {}] }],
    ["numpy", "1.5e+00 2.0e+00\ninf 4.0e+00\n0.0e+00 6.0e+00"],
  ])("%s, which has no ids", async (_, content) => {
    const reading = await read(content, { nodes });
    const numbered = EXPECTED.map((user) => user.replace("Mill", "1").replace("Quay", "2"));
    expect(contentOf(reading)).toEqual(numbered);
    expect(reading.warnings.join()).toMatch(/in the same order/);
    expect(await messageOf(read(content, { nodes: `${nodes}\n04,1` }))).toMatch(
      /3 rows have no ids/,
    );
  });

  test("a workbook with a sheet of demands", async () => {
    const times = [[null, "Mill", "Quay"], ...GRID.map((row, i) => [`0${i + 1}`, ...row])];
    const users = nodes.split("\n").map((line) => line.split(","));
    expect(contentOf(await read(workbook({ users, times }), { name: "od.xlsx" }))).toEqual(
      EXPECTED,
    );
  });

  test("a caller of distanceTable", async () => {
    const users = [5, 7, 9].map((demand, i) => ({ id: `0${i + 1}`, demand }));
    const content = { users, sites: ["Mill", "Quay"], distances: GRID };
    expect(contentOf(await read(content))).toEqual(EXPECTED);
  });
});

describe("the users", () => {
  const withDemand = (header, more = () => "") =>
    pairs(header, (u, s, d) => `${d},${s},${u},${2 * Number(u) + 3}${more(u)}`);

  test("may have their demand in every row, or in a column of the matrix", async () => {
    const named = { from: "tract", to: "name" };
    expect(contentOf(await read(withDemand("distance,name,tract,demand"), named))).toEqual(
      EXPECTED,
    );
    const matrix = "id,population,Mill,Quay\n01,5,1.5,2\n02,7,,4\n03,9,0,6";
    expect(contentOf(await read(matrix))).toEqual(EXPECTED);
  });

  test("may have two weights and a share", async () => {
    const header = "distance,site,user,leaderDemand,followerDemand,followerShare";
    const { table } = await read(withDemand(header, (user) => `,${Number(user)},0.25`));
    expect([table.leaderDemand, table.followerDemand, table.followerShare].join(" ")).toBe(
      "5,7,9 1,2,3 0.25,0.25,0.25",
    );
  });

  test("are refused if their rows differ in demand, with advice that reads the file", async () => {
    const content = withDemand("distance,origin,destination,demand");
    expect(await messageOf(read(content))).toMatch(
      /"Quay" has "7".*--from destination and --to origin/,
    );
    expect(contentOf(await read(content, { from: "destination", to: "origin" }))).toEqual(EXPECTED);
  });

  test("are the origins where both sides have their ids", async () => {
    const content = "from,to,time\na,a,0\na,b,1\nb,a,2\nb,b,0";
    expect(contentOf(await read(content, { nodes: "id,pop\nb,1\na,2" }))).toEqual([
      "a=2 a:0 b:1",
      "b=1 a:2 b:0",
    ]);
  });

  test("are the side that has all their ids, where the sites have some", async () => {
    const reading = await read(",1,2,3\n2,7,0,8", { nodes: "id,pop\n1,1\n2,1\n3,1" });
    expect(contentOf(reading)).toEqual(["1=1 2:7", "2=1 2:0", "3=1 2:8"]);
    expect(reading.notes.join()).toMatch(/3 users in the columns, since users.csv has their ids/);
  });

  test("are a matrix's columns if its first column is named as the sites'", async () => {
    const content = "shop,a,b\nMill,1,2";
    expect(await notesOf(read(content))).toMatch(/1 user in the rows.*--to shop/);
    expect(contentOf(await read(content, { to: "shop" }))).toEqual(["a=1 Mill:1", "b=1 Mill:2"]);
  });

  test("who are not in the table reach no site, and are counted", async () => {
    const reading = await read(pairs("from,to,time"), { nodes: `${nodes}\n04,11\nTotal,32` });
    expect(contentOf(reading)).toEqual([...EXPECTED, "04=11 "]);
    expect(reading.warnings.join()).toMatch(/1 user with a demand of 11 reaches no site.*"04"/);
  });
});

test.each([
  ["from,to,time\n01,Mill,-1", /line 2: the distance in "time" is negative.*leave the cell empty/],
  [",Mill,Quay\n01,1,-2", /line 2, column "Quay": the distance is negative/],
  [",Mill,Quay\n01,1,2\n02,3,far", /line 3, column "Quay".*"far"/],
  ["from,to,time\n01,Mill,1\n01,Mill,2", /line 3: the pair of "01" and "Mill" has the distance 2/],
  ["from,to,time\n01,Mill,1\n01,Mill,NA", /has no way here, and the distance 1/],
  ["from,to,time\n1,Mill,1", /none of the ids in "from".*leading zeros/],
  ["from,to,time\n01,Mill,1\n09,Mill,1", /line 3: the user "09" is not in.*users.csv/],
  ["OriginID,DestinationID,DestinationRank\n01,Mill,1", /which column has the distances/],
  ["from,to,duration,distance\n01,Mill,1,2", /"duration", "distance". Choose one with --length/],
  [{ durations: GRID, distances: GRID }, /"distances", "durations". Choose one with --length/],
  [",Mill,Mill\n01,1,2", /column 3 has the name "Mill" again/],
  [",Mill,Quay\n01,1,2\n02,3,4\n03,5,6\n01,7,8", /"01" has a row already/],
  [",Mill,Quay\n01,NA,NA", /no pair has a distance/],
  [",Mill,Quay\n01,1 km,300 m", /one unit/],
])("%j is refused", async (content, message) => {
  expect(await messageOf(read(content, { nodes }))).toMatch(message);
});

test.each([
  ["user,Store,Depot", "Store,Depot"],
  ["origin,Mill,School", "Mill,School"],
  [",Home,Hospital,Quay", "Home,Hospital,Quay"],
  [",a,b,c", "a,b,c"],
  ["id,x,y,z", "x,y,z"],
  ["id,x,y,A,B", "A,B"],
  ["id,Einwohner,Primetime,Lakeside Homes,B", "Primetime,Lakeside Homes,B"],
  ["id,pop,dist_A,dist_B", "dist_A,dist_B"],
])("a matrix with the header %s has the sites %s", async (header, sites) => {
  const cells = (user) =>
    header.split(",").map((_, i) => (i === 0 ? user : (user * i * i + (user >> 3) * (i - 1)) % 11));
  const rows = Array.from({ length: 30 }, (_, user) => cells(user).join());
  const { siteIds } = (await read([header, ...rows].join("\n"))).table;
  expect(Array.from({ length: siteIds.count }, (_, site) => siteIds.idOf(site)).join()).toBe(sites);
});

test("a number that may stand for no way gets a warning", async () => {
  expect((await read(",a,b\nu,1,99999")).warnings.join()).toMatch(/99999.*--reach/);
});

test("rows can be skipped, and options for networks are refused", async () => {
  const content = "from,to,mode,minutes\nu,a,walk,9\nu,a,car,2";
  const reading = await read(content, { skip: ["mode=walk"] });
  expect([contentOf(reading), reading.units]).toEqual([["u=1 a:2"], { length: "min" }]);
  expect(await messageOf(read(content, { measure: true }))).toMatch(/--measure does not apply/);
});

test("the files of sites name the table's sites", async () => {
  const sites = {
    candidates: file("a.txt", "Mill\nQuay\nMill"),
    rivalCandidates: file("b.csv", "name,lon,lat\nQuay,8,50"),
    theirs: file("c.json", ["Mill"]),
  };
  const content = pairs("from,to,time");
  expect((await read(content, { sites })).sites).toEqual({
    candidates: ["Mill", "Quay"],
    rivalCandidates: ["Quay"],
    theirs: ["Mill"],
  });
  expect(await messageOf(read(content, { sites: { yours: file("d.txt", "Mill\n02") } }))).toMatch(
    /d.txt, line 2: od.csv has no site "02", only a user/,
  );
});

test("a header that is longer than the usual sample is read whole", async () => {
  const ids = Array.from({ length: 40_000 }, (_, i) => `site-${i}`);
  const row = (id) => [id, ...ids.map((_, i) => i)].join();
  const { table } = await read([["", ...ids].join(), row("u"), row("v")].join("\n"));
  expect([table.siteIds.count, table.distances.at(-1)]).toEqual([40_000, 39_999]);
});

test("pairs are told by their ids coming again, even if all is numbers", async () => {
  const rows = [1, 2, 3].flatMap((a) => [7, 8].map((b) => [a, b, a + b]));
  const expected = ["1=1 7:8 8:9", "2=1 7:9 8:10", "3=1 7:10 8:11"];
  expect(contentOf(await read(["a,b,c", ...rows].join("\n")))).toEqual(expected);
  const indexed = rows.map((row, index) => [index, ...row]);
  expect(contentOf(await read([",a,b,value", ...indexed].join("\n")))).toEqual(expected);
});

describe("a routing server's answer", () => {
  const distances = [
    [1.5, null],
    [4, 2],
  ];
  const times = [
    [90, null],
    [60, 30],
  ];
  const pairs = distances.map((row, from) =>
    row.map((distance, to) => ({
      distance,
      time: times[from][to],
      from_index: from,
      to_index: to,
    })),
  );
  const answers = {
    "Valhalla's": [{ sources_to_targets: pairs, units: "kilometers" }, "km"],
    "Valhalla's short": [
      { sources_to_targets: { distances, durations: times }, units: "miles" },
      "mi",
    ],
    "GraphHopper's": [{ distances, times, weights: distances }, "m"],
    "GraphHopper's queued": [{ status: "finished", solution: { distances, times } }, "m"],
  };
  const readAs = async (answer, length?) => {
    const { table, units } = await read(answer, { length });
    return [Array.from(table.distances), units.length];
  };

  test.each(Object.entries(answers))("%s has distances and times", async (_, [answer, unit]) => {
    for (const length of ["distance", "distances"])
      expect(await readAs(answer, length)).toEqual([[1.5, Infinity, 4, 2], unit]);
    for (const length of ["time", "times", "durations"])
      expect(await readAs(answer, length)).toEqual([[90, Infinity, 60, 30], "s"]);
  });

  test("is not chosen from in silence", async () => {
    expect(await messageOf(read({ sources_to_targets: pairs }))).toMatch(
      /"distance", "time".*--length/,
    );
    expect(await notesOf(read({ distances, times }))).toMatch(/Read "distances".*also has "times"/);
    expect(await messageOf(read({ distances }, { length: "time" }))).toContain('and no "time"');
    expect(await readAs({ times })).toEqual([[90, Infinity, 60, 30], "s"]);
  });
});

test("r5r's median may be written with three digits", async () => {
  const header = "from_id,to_id,travel_time_p025,travel_time_p050,travel_time_p075";
  expect(contentOf(await read(`${header}\na,s,1,2,3\nb,s,4,5,6`))).toEqual(["a=1 s:2", "b=1 s:5"]);
});
