import { openStudy } from "@tree/study";
import { atlasOf } from "@tree/study/internal";
import { expect, test } from "vitest";

const street = (name, ...coordinates) => ({
  type: "Feature",
  properties: { name },
  geometry: { type: "LineString", coordinates },
});
const streets = {
  name: "streets.geojson",
  content: JSON.stringify({
    type: "FeatureCollection",
    features: [
      street("High Street", [10, 50], [10.01, 50]),
      street("High Street", [10.01, 50], [10.02, 50]),
      street("Mill Lane", [10.01, 50], [10.01, 50.01]),
    ],
  }),
};
const atlasWith = async (...rows) => {
  const theirs = { name: "shops.csv", content: ["name,lon,lat", ...rows].join("\n") };
  return atlasOf(await openStudy(streets, { sites: { theirs } }), true);
};

test("a pin stays in its place when its node goes, and another gets its id", async () => {
  const [before, after] = [await atlasWith("Quay,10.01,50.004"), await atlasWith("Quay,10.003,50")];
  const pin = await before.pinAt((await before.find("quay", true)).point);
  const moved = await after.pinAt({ node: await after.nodeOf(pin) });
  expect(moved.point).toHaveProperty("offset");
  expect([moved.x, moved.y]).toEqual([expect.closeTo(10.01, 7), expect.closeTo(50.004, 7)]);
  expect(await after.pointOf({ ...pin, x: 50, y: 10 })).toBeUndefined();
});

test("a place is found by the names that answers show, unless several have the name", async () => {
  const atlas = await atlasWith("Quay,10.01,50.004");
  const { point } = await atlas.find("10.01,50", true);
  for (const typed of [
    (await atlas.pinAt(point)).name,
    "at the corner of Mill Lane and High Street",
    "high street and mill lane",
    `somewhere (${point.node})`,
    "lon 10.01, lat 50",
  ])
    expect((await atlas.find(typed, true)).point, typed).toEqual(point);

  await expect(atlas.find("High Street", true)).rejects.toThrow("2 places are called");
  const end = (await atlas.find("10,50", true)).point;
  expect((await atlas.find("High Street", true, [end.node])).point).toEqual(end);
  await expect(atlas.find("50,10.01", true)).rejects.toThrow("the longitude comes first");
});
