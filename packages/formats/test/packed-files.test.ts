import { limits, readNetwork } from "@tree/formats";
import { gzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { demandsOf, edgesOf, lengthOf, line, point } from "./map-support.ts";
import { sample } from "./sample-support.ts";
import { dbf, shp } from "./shapefile-support.ts";
import { bytes, messageOf, refusal, workbook } from "./support.ts";

const gz = (name, content) => ({
  name: `${name}.gz`,
  content: gzipSync(typeof content === "string" ? bytes(content) : content),
});

describe("gzip", () => {
  test.each([
    ["a.csv", "from,to,length\na,b,1.5"],
    ["a.nwk", "(a:1.5)b;"],
    ["a.json", '{"edges":[{"from":"a","to":"b","length":1.5}]}'],
    [
      "a.xlsx",
      workbook({
        Pipes: [
          ["from", "to", "length"],
          ["a", "b", 1.5],
        ],
      }),
    ],
  ])("may be around %s, and around the users and the sites", async (name, content) => {
    const reading = await readNetwork(gz(name, content), {
      nodes: gz("n.csv", "id,demand\nb,4"),
      sites: { theirs: gz("s.txt", "a\n") },
    });
    expect([edgesOf(reading), demandsOf(reading), reading.sites]).toEqual([
      ["a-b:1.5"],
      { b: 4 },
      { theirs: ["a"] },
    ]);
  });

  test("may be around each file of a shapefile", async () => {
    const sideFiles = [gz("a.dbf", dbf({ LENGTH: "N" }, [["7"]]))];
    expect(
      lengthOf(await readNetwork({ ...gz("a.shp", shp(3, [[[0, 0, 300, 0]]])), sideFiles })),
    ).toBe(7);
  });

  test("is told by the content, and may have several members", async () => {
    const content = Buffer.concat([
      gz("", "from,to,length\na,b,1\n").content,
      gz("", "b,c,2").content,
    ]);
    expect(lengthOf(await readNetwork({ name: "a.csv", content }))).toBe(3);
    expect(lengthOf(await readNetwork({ name: "a.csv.gz", content: "a,b,3" }))).toBe(3);
  });

  test("that is cut short or altered is never read in part", async () => {
    const { name, content } = gz("a.csv", "from,to,length\na,b,1\nb,c,2");
    for (const broken of [
      content.subarray(0, -6),
      content.subarray(0, 12),
      content.with(-8, 255 - content.at(-8)),
    ])
      expect(await messageOf(readNetwork({ name, content: broken }))).toMatch(
        /damaged or cut short/,
      );
  });

  test("is given up once it unpacks past the limit", async () => {
    const member = gzipSync(new Uint8Array(1e6));
    const content = Buffer.concat(Array(limits.otherBytes / 1e6 + 1).fill(member));
    const source = {
      name: "a.shp",
      content: shp(1, [[[0, 0]]]),
      sideFiles: [{ name: "a.dbf.gz", content }],
    };
    expect((await refusal(readNetwork(source))).message).toMatch(
      /unpacks to more than the limit of 200 MB/,
    );
  });
});

describe("JSON objects that follow each other", () => {
  const features = [line([1000, 0, 1300, 0], { note: '}\n{ "\\' }), line([1300, 0, 1300, 50])];
  const texts = features.map((feature) => JSON.stringify(feature));
  const collection = (feature) =>
    JSON.stringify({ type: "FeatureCollection", features: [feature] });

  test.each([
    ["a line each", `${texts.join("\n")}\n`],
    ["blank lines and CRLF", `\r\n${texts.join("\r\n\r\n")}`],
    ["RFC 8142", texts.map((text) => `\x1e${text}\n`).join("")],
    ["several lines each", features.map((feature) => JSON.stringify(feature, null, 1)).join("\n")],
    ["nothing between them", texts.join("")],
    ["bare geometries", features.map(({ geometry }) => JSON.stringify(geometry)).join("\n")],
    ["collections", features.map(collection).join("\n")],
    ["a mix", `${collection(features[0])}\n${JSON.stringify(features[1].geometry)}`],
  ])("are a map with %s, under any name", async (_, content) => {
    for (const name of ["a.geojsonl", "a.json", "a.csv", "a.txt", "-"]) {
      const reading = await readNetwork({ name, content });
      expect([reading.format, edgesOf(reading)]).toEqual(["geojson", ["n1-n2:300", "n2-n3:50"]]);
    }
  });

  test("are read as GDAL writes them", async () => {
    expect(lengthOf(await readNetwork(sample("streets.geojsons"))) / 490).toBeCloseTo(1, 2);
  });

  test("may be the users and the sites, even one alone", async () => {
    const points = {
      name: "p.csv",
      content: `\x1e${JSON.stringify(point(1000, 0, { name: "Elm", demand: 3 }))}\n`,
    };
    const reading = await readNetwork(
      { name: "a", content: texts.join("\n") },
      { nodes: points, sites: { yours: points } },
    );
    expect([demandsOf(reading), reading.sites.yours]).toEqual([{ Elm: 3 }, ["Elm"]]);
  });

  test("are rows if they are no GeoJSON", async () => {
    const content = '{"from":"a","to":"b","length":2}\n{"from":"b","to":"c","length":3}';
    expect(edgesOf(await readNetwork({ name: "a.ndjson", content }))).toEqual(["a-b:2", "b-c:3"]);
  });

  test.each([
    [/line 1: the geometry/, `{"from":"a","to":"b"}\n${texts.join("\n")}`, {}],
    [/JSON has no comments/, `# The lanes\n${texts.join("\n")}`, {}],
    [/is json, not table/, texts.join("\n"), { format: "table" }],
    [/line 3: the geometry/, `${texts[0]}\n\n{"type":"Curve"}`, {}],
    [/not valid JSON/, `${texts.join("\n")}\n${texts[0].slice(0, 30)}`, {}],
    [/not valid JSON/, `{"type":"FeatureCollection","features":[${texts.join("\n")}]}`, {}],
  ])("are refused with %s", async (message, content, options) => {
    expect(await messageOf(readNetwork({ name: "a.txt", content }, options))).toMatch(message);
  });
});

describe("a collection that is parsed in several slices", () => {
  const remark = `"features": [{ ${"x".repeat(3000)}`;
  const features = Array.from({ length: 1000 }, (_, i) =>
    line([1000 + i, 0, 1001 + i, 0], { remark, length: i + 1 }),
  );
  const crs = { type: "name", properties: { name: "EPSG:25832" } };
  const content = JSON.stringify(
    { name: "features", bbox: [0, 0, 1, 1], features, crs, type: "FeatureCollection" },
    null,
    1,
  );

  test("has all its features, and what stands after them", async () => {
    const parts = [];
    const reading = await readNetwork(
      { name: "a", content },
      { onProgress: (_, part) => parts.push(part) },
    );
    expect([lengthOf(reading), reading.geometry.crs, parts.length]).toEqual([
      500_500,
      "EPSG:25832",
      3,
    ]);
  });

  test("has a fault named by its line in the file", async () => {
    const at = content.indexOf('"length": 900');
    const broken = `${content.slice(0, at)}}${content.slice(at)}`.replace(/"length": 900\s*\}/, "");
    expect(await messageOf(readNetwork({ name: "a", content: broken }))).toContain(
      `a, line ${content.slice(0, at).split("\n").length}: this is not valid JSON`,
    );
  });
});

test("the twins that macOS adds to a zip are passed over, wherever they are", async () => {
  const twin = Uint8Array.of(0, 5, 22, 7);
  const files = {
    "d/._a.shp": twin,
    "d/__MACOSX/._a.shp": twin,
    "__MACOSX/d/._a.shp": twin,
    "d/a.shp": shp(3, [[[0, 0, 300, 0]]]),
  };
  const reading = await readNetwork({ name: "a.zip", content: zipSync(files) });
  expect([lengthOf(reading), reading.notes.join()]).toEqual([
    300,
    expect.not.stringContaining("._"),
  ]);
});

test.each([
  ["town.csv", /"town.csv" is not opened as a path.*name, content.*readFile/],
  [new URL("file:///town.csv"), /is not opened as a path/],
  ["a,b,1\nb,c,2", /of the type String. A source is/],
  [bytes("a,b,1"), /of the type Uint8Array. A source is/],
  [new File([], "a.csv"), /file.arrayBuffer/],
  [{ name: "a.csv" }, /has no content/],
])("%s is no source, and the error says what one is", async (given, message) => {
  const good = { name: "a.csv", content: "a,b,1" };
  for (const read of [
    () => readNetwork(given),
    () => readNetwork(good, { nodes: given }),
    () => readNetwork(good, { sites: { theirs: given } }),
  ])
    expect(await messageOf(read())).toMatch(message);
  expect(await messageOf(readNetwork(undefined))).toMatch(/it is undefined/);
});

describe("a zip", () => {
  const files = (lines, points) => ({
    [`${points}.shp`]: shp(1, [[[0, 500]]]),
    [`${points}.dbf`]: dbf({ LENGTH: "N" }, [["1"]]),
    [`${lines}.shp`]: shp(3, [[[0, 500, 70, 500]]]),
    [`${lines}.dbf`]: dbf({ LENGTH: "N" }, [["77"]]),
  });
  /** A zip in which the names LINES and DOTS_ have other bytes. */
  const renamed = (lines, points) => {
    const text = Buffer.from(zipSync(files("LINES", "DOTS_"))).toString("latin1");
    const content = Buffer.from(
      text.replaceAll("LINES", lines).replaceAll("DOTS_", points),
      "latin1",
    );
    return { name: "a.zip", content };
  };

  test.each([
    ["in a code page", "\xab\xa8\xad\xa8\xa8", "\xa4\xae\xac\xa0\xa0"],
    ["that differ only in letter case once they are decoded", "town\x80", "town\x87"],
  ])("keeps apart names %s", async (_, lines, points) => {
    expect(lengthOf(await readNetwork(renamed(lines, points)))).toBe(77);
  });

  test("may give a name in Unicode as well", async () => {
    const extra = { 0x7075: Uint8Array.of(1, 0, 0, 0, 0, ...bytes("линии.shp")) };
    const zip = Buffer.from(zipSync({ "LINES.shp": [files("a", "b")["a.shp"], { extra }] }));
    const content = Buffer.from(
      zip.toString("latin1").replaceAll("LINES", "\xab\xa8\xad\xa8\xa8"),
      "latin1",
    );
    expect(lengthOf(await readNetwork({ name: "a.zip", content }, { layer: "линии" }))).toBe(70);
  });

  test("has the checksum of a stored entry checked, however long that is", async () => {
    const long = { "a.prj": bytes(`LOCAL_CS["a"]${" ".repeat(200_000)}`), "a.cpg": bytes("") };
    const content = Buffer.from(zipSync({ ...files("a", "b"), ...long }, { level: 0 }));
    expect(lengthOf(await readNetwork({ name: "a.zip", content }))).toBe(77);
    content.write("  78", content.indexOf("  77"));
    expect(await messageOf(readNetwork({ name: "a.zip", content }))).toMatch(/damaged: "a.dbf"/);
  });
});
