import { limits, readNetwork } from "@tree/formats";
import { oneThread } from "@tree/graph/internal";
import { gzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { idsOf } from "./map-support.ts";
import {
  block,
  corners,
  dataBlock,
  headerBlock,
  inner,
  node,
  osm,
  pbf,
  STREET,
  twoSides,
  way,
} from "./osm-support.ts";
import { arcsOf, sample } from "./sample-support.ts";
import { messageOf, notesOf, refusal } from "./support.ts";

const arcs = async (source, options?) =>
  arcsOf(await readNetwork(source, { directions: true, ...options }));
const about = (values, digits) =>
  Object.fromEntries(
    Object.entries(values).map(([arc, value]) => [arc, expect.closeTo(value, digits)]),
  );

/** A thousandth of a degree on a sphere of the mean radius, in metres. */
const STEP = 111.195;
const HUB = "9000000005";
const both = (a, b, length, speed) => [
  [`${a}>${b}`, length, speed],
  [`${b}>${a}`, length, speed],
];
const town = [
  ...both(1, 2, 2 * STEP, 30),
  ...both(2, 3, 2 * STEP, 30),
  ["3>4", 2 * STEP, 25],
  [`4>${HUB}`, 2 * STEP, 25],
  ...both(HUB, 2, 2 * STEP, 32.18688),
  ...both(HUB, 8, STEP, 10),
];
const minutes = about(
  Object.fromEntries(town.map(([arc, length, speed]) => [arc, (0.06 * length) / speed])),
  5,
);

test.each([
  "town.osm",
  "town.osm.pbf",
  "plain.osm.pbf",
  "unpacked.osm.pbf",
  "located.osm.pbf",
  "unsorted.osm.pbf",
])(
  "%s gives the town's streets in minutes, whatever it is called, and also in gzip",
  async (name) => {
    const { content } = sample(name);
    for (const source of [
      sample(name),
      { name: "a.csv", content },
      { name: "a.gz", content: gzipSync(content) },
    ])
      expect(await arcs(source)).toEqual(minutes);
  },
);

test("ids may be negative", async () => {
  const found = Object.entries(await arcs(sample("negative.osm.pbf")));
  expect(
    Object.fromEntries(found.map(([arc, length]) => [arc.replace(/^-(\d+)>-/, "$1>"), length])),
  ).toEqual(minutes);
});

test("measured, the lengths are metres", async () => {
  expect(await arcs(sample("town.osm.pbf"), { measure: true })).toEqual(
    about(Object.fromEntries(town), 2),
  );
});

test.each(["town.osm", "town.osm.pbf"])(
  "%s has its names, its credit, and a count of all that is left out",
  async (name) => {
    const reading = await readNetwork(sample(name), { refuseCycles: true });
    expect(reading).toMatchObject({
      format: "osm",
      credit: "© OpenStreetMap contributors",
      units: { length: "min" },
    });
    expect(new Set(reading.edgeNames)).toEqual(new Set(["High Street", "Mühlweg & Co", "B 7", ""]));
    const notes = reading.notes.join("\n");
    expect(notes).toMatch(/5 ways for driving.*maxspeed of 2 ways/);
    expect(notes).toContain(
      '2 ways of a kind that is not for driving (1 "footway", 1 "proposed"); 1 way closed to cars',
    );
    expect(notes).toContain("lacks some nodes of 1 way");
  },
);

test("progress rises to the end", async () => {
  const parts = [];
  await readNetwork(sample("town.osm.pbf"), { onProgress: (_, part) => parts.push(part) });
  expect(parts.length).toBeGreaterThan(5);
  expect(parts).toEqual(parts.toSorted());
  expect(parts.at(-1)).toBe(1);
});

test("ways meet at a shared id and not at a shared place, and a gap cuts a way", async () => {
  const nodes = [
    node(1, 0, 0),
    node(2, 0.002, 0),
    node(3, 0.001, 0),
    node(4, 0.001, 0),
    node(5, 0.001, 0.001),
    node(6, 0.001, -0.001),
  ];
  const source = osm(
    ...nodes,
    way(1, [1, 3, 3, 2], STREET),
    way(2, [5, 4, 6, 2], STREET),
    way(3, [5, 77, 1], STREET),
  );
  expect(Object.keys(await arcs(source)).sort()).toEqual(["1>2", "2>1", "2>5", "5>2"]);
  expect(await notesOf(readNetwork(source))).toContain("1 way without a whole segment");
});

describe("XML", () => {
  const triangle = ["1>3", "2>3", "3>1", "3>2"];
  const keysOf = async (source) => Object.keys(await arcs(source)).sort();

  test("of JOSM loses what its user has deleted", async () => {
    const gone =
      way(3, [1, 2], STREET, "action='delete'") + way(4, [2, 1], STREET, 'visible="false"');
    const toGone =
      node(9, 1, 1, 'action="delete"') + way(5, [1, 9], STREET, 'action="modify" visible="true"');
    const { content } = osm(corners, twoSides, gone, toGone);
    expect(await keysOf({ name: "a.osm", content: content.replaceAll('"', "'") })).toEqual(
      triangle,
    );
  });

  test("of Overpass may have the nodes last and twice, or their places in the ways", async () => {
    const head =
      '<note>The data is from www.openstreetmap.org.</note><meta osm_base="2024-01-01T00:00:00Z"/>';
    const expected = await arcs(osm(corners, twoSides));
    expect(await arcs(osm(head, twoSides, corners, corners))).toEqual(expected);
    expect(await arcs(osm(twoSides, corners, way(1, [1, 3], {})))).toEqual(expected);
    const places = {
      1: 'lat="0" lon="0"',
      2: 'lat="0.0000000" lon="1e-2"',
      3: 'lat="0.01000000000000000" lon="0"',
    };
    expect(
      await arcs(
        osm(
          head,
          twoSides.replace(/ref="(\d)"/g, (all, id) => `${all} ${places[id]}`),
        ),
      ),
    ).toEqual(expected);
  });

  test("may be saved as Windows-1252", async () => {
    const content = Buffer.from(sample("town.osm").content.toString(), "latin1");
    expect((await readNetwork({ name: "a.osm", content })).edgeNames).toContain("Mühlweg & Co");
  });

  test("may be saved as UTF-16", async () => {
    const content = Buffer.from(`\ufeff${osm(corners, twoSides).content}`, "utf16le");
    expect(await keysOf({ name: "a.osm", content })).toEqual(triangle);
  });

  test.each([
    [
      /did not send all.*timed out/,
      [corners, twoSides, "<remark> runtime error: Query timed out </remark>"],
    ],
    [
      /several versions/,
      [
        corners,
        way(1, [1, 2], STREET, 'version="1"'),
        way(1, [], {}, 'version="2" visible="false"'),
      ],
    ],
    [/way 1: .*several versions/, [corners, twoSides, way(1, [1, 2], STREET)]],
    [/node 2: .*several versions/, [corners, twoSides, node(2, 5, 5)]],
    [/lists changes/, ['<action type="create">', corners, twoSides, "</action>"]],
    [/ids of its nodes/, [twoSides.replace(/ref="\d"/g, 'lat="1" lon="2"')]],
    [/not the longitude and latitude/, [twoSides]],
    [/no ways with the tag "highway"/, [corners, way(1, [1, 2], { railway: "rail" })]],
    [/no way is for driving.*"steps".*travel/, [corners, way(1, [1, 2], { highway: "steps" })]],
    [/way 1: .*several versions/, [corners, twoSides, way(1, [1, 3], { barrier: "fence" })]],
    [/way 2: .*several versions/, [corners, way(2, [3, 2], { highway: "proposed" }), twoSides]],
    [/way 1: .*several versions/, [corners, twoSides, way(1, [], {}, 'visible="false"')]],
    [/damaged at byte/, [corners, "\0".repeat(40), twoSides]],
    [/damaged/, [corners, twoSides.replace(/<way id="2"[^>]*>/, "ÿÿÿÿ")]],
    [/damaged/, [corners, twoSides.replace("</way>", "") + "</way>"]],
    [/damaged/, [corners, twoSides.replace("</way>", "</node>")]],
    [/cut short/, [corners, twoSides, "<way>"]],
  ])("is refused with %s", async (message, parts) => {
    expect(await messageOf(readNetwork(osm(...parts)))).toMatch(message);
  });
});

describe("PBF", () => {
  const header = headerBlock("OsmSchema-V0.6", "DenseNodes");

  test("may have its own grid, lists that are not packed, strings last, and blocks of other kinds", async () => {
    const data = block("OSMData", (writer) => {
      inner(writer, 2, (group) =>
        inner(group, 2, (dense) => {
          dense.writePackedSVarint(1, [1, 1]);
          dense.writePackedSVarint(8, [0, 0]);
          dense.writePackedSVarint(9, [-500, 1000]);
        }),
      );
      inner(writer, 2, (group) =>
        inner(group, 3, (street) => {
          for (const field of [1, 2]) street.writeVarintField(field, 1);
          street.writeVarintField(3, 2);
          for (const step of [1, 1]) street.writeSVarintField(8, step);
        }),
      );
      inner(writer, 1, (table) =>
        ["", "highway", "road"].forEach((text) => table.writeStringField(1, text)),
      );
      writer.writeVarintField(17, 1000);
      writer.writeVarintField(19, 1000);
      writer.writeVarintField(20, -3e9);
    });
    const other = block("Index", (writer) => writer.writeStringField(2, "no streets"));
    const reading = await readNetwork(pbf(header, other, data), { measure: true });
    const at = (id) =>
      [reading.geometry.x, reading.geometry.y].map((axis) => axis[idsOf(reading).indexOf(id)]);
    expect([at("1"), at("2")]).toEqual([
      [-3.0005, 1e-6],
      [-2.9995, 1e-6],
    ]);
  });

  const nodes = [1, 2, 3, 4].map((id) => ({ id, lon: id / 1000, lat: 0 }));
  const [first, second, third] = [1, 2, 3].map((id) => ({ id, nodes: [id, id + 1], tags: STREET }));
  const nodeBlocks = nodes.map((one) => dataBlock({ nodes: [one] }));
  const withWays = (...ways) => pbf(header, dataBlock({ nodes }), dataBlock({ ways }));

  test("may have ways among the blocks of nodes, and is then read whole", async () => {
    const blocks = [
      dataBlock({ ways: [first] }),
      ...nodeBlocks,
      dataBlock({ ways: [second, third] }),
    ];
    const found = await arcs(pbf(header, ...blocks));
    expect(Object.keys(found)).toHaveLength(6);
    expect(found).toEqual(await arcs(withWays(first, second, third)));
  });

  test("has barriers among its dense nodes", async () => {
    const tags = [{ name: "barrier" }, {}, { foot: "yes", barrier: "bollard" }, {}];
    const marked = dataBlock({ nodes: nodes.map((one, i) => ({ ...one, tags: tags[i] })) });
    const source = pbf(header, marked, dataBlock({ ways: [first, second, third] }));
    expect(idsOf(await readNetwork(source)).sort()).toEqual(["1", "2", "3"]);
  });

  test("is decoded by jobs that can be sent to another thread", async () => {
    let jobs = 0;
    const runner = {
      threads: 2,
      map({ job, context, inputs }, { each }) {
        jobs += inputs.length;
        return oneThread.map(
          { job, ...structuredClone({ context, inputs }) },
          { each: (output, index) => each(structuredClone(output), index) },
        );
      },
    };
    expect(await arcs(sample("town.osm.pbf"), { runner })).toEqual(minutes);
    expect(jobs).toBeGreaterThan(1);
  });

  const packedAs = (field) =>
    block(
      "OSMData",
      () => undefined,
      (writer) => writer.writeBytesField(field, Uint8Array.of(1)),
    );
  const { content } = sample("town.osm.pbf");
  test.each([
    [/packed with lz4.*osmium cat/, sample("lz4.osm.pbf")],
    [/packed with zstd/, pbf(header, packedAs(7))],
    [/several versions.*time-filter/, sample("history.osh.pbf")],
    [/way 2: .*several versions/, withWays(first, second, { ...second, version: 2 })],
    [/way 2: .*several versions/, withWays(first, second, { ...second, tags: { razed: "yes" } })],
    [/way 1: .*several versions/, withWays({ ...first, tags: { razed: "yes" } }, second, first)],
    [/several versions/, withWays(first, { ...second, deleted: true })],
    [
      /several versions/,
      pbf(withWays(first).content, dataBlock({ nodes: [{ ...nodes[3], deleted: true }] })),
    ],
    [
      /node 2: .*several versions/,
      pbf(withWays(first).content, dataBlock({ nodes: [{ ...nodes[1], version: 2 }] })),
    ],
    [/damaged.*at byte/, pbf(withWays(first).content, dataBlock({ ways: [second] }, "OSMDaza"))],
    [/damaged.*at byte/, pbf(withWays(first).content, dataBlock({ nodes }, ""))],
    [/knows "Sparse"/, pbf(headerBlock("OsmSchema-V0.6", "Sparse"))],
    [/damaged or cut short/, pbf(content.subarray(0, -1))],
    [/damaged or cut short/, pbf(Uint8Array.from(content).with(-1, 255 - content.at(-1)))],
    [/vector tile/, pbf(Uint8Array.of(26, 200, 1, 0, 1, 0, 2, 0, 3, 0, 4))],
  ])("is refused with %s", async (message, source) => {
    expect(await messageOf(readNetwork(source))).toMatch(message);
  });

  test("is refused before it is unpacked, if it would unpack past the limit", async () => {
    const claim = block(
      "OSMData",
      () => undefined,
      (writer) => {
        writer.writeVarintField(2, 2 ** 25);
        writer.writeBytesField(3, Uint8Array.of(0));
      },
    );
    const claims = Array(Math.ceil(limits.pbfBlockBytes / 2 ** 25)).fill(claim);
    expect(await refusal(readNetwork(pbf(header, ...claims)))).toMatchObject({
      code: "too-large",
      message: expect.stringContaining("osmium extract"),
    });
  });
});

test("it holds no users and no sites", async () => {
  const source = sample("town.osm.pbf");
  for (const options of [{ nodes: source }, { sites: { theirs: source } }])
    expect(await messageOf(readNetwork(source, options))).toContain("Give CSV");
});
