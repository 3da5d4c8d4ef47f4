// Every shipped definition against what PROJ gave. scripts/epsg-tables.py writes the points.
import { readFileSync } from "node:fs";
import { describeCrs, findTransformation } from "@tree/maps";
import { expect, test } from "vitest";
import { findDatum, rowsOf } from "../src/crs/datums.js";
import { DATUMS } from "../src/crs/epsg/datums.js";
import { shippedCodes } from "../src/crs/from-code.js";

const linesOf = (name) =>
  readFileSync(new URL(`fixtures/${name}.txt`, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .slice(1);
const rows = linesOf("control-points").map((line) => line.split(" ").map(Number));
const shifts = rows.filter(([, to]) => to === 4326);
const projections = rows.filter(([, to]) => to !== 4326);

const METRES_IN_A_DEGREE = 111_000;
async function miss(from, to, [x, y], expected) {
  const way = await findTransformation(describeCrs(`EPSG:${from}`), describeCrs(`EPSG:${to}`));
  const place = way?.apply(x, y);
  const unit = describeCrs(`EPSG:${to}`).surface === "degrees" ? METRES_IN_A_DEGREE : 1;
  return unit * Math.hypot(place?.x - expected[0], place?.y - expected[1]);
}

async function faultsOf(cases, limit) {
  const faults = [];
  for (const [from, to, ...numbers] of cases) {
    const [before, after] = [numbers.slice(0, 2), numbers.slice(2)];
    const misses = [await miss(from, to, before, after), await miss(to, from, after, before)];
    if (!misses.every((each) => each < limit)) faults.push(`${from} to ${to}: ${misses}`);
  }
  return faults;
}

test("every code and every shift has a control point", () => {
  const sorted = (codes) => Array.from(codes).sort();
  expect(sorted(projections.map(([, to]) => to))).toEqual(sorted(shippedCodes().keys()));
  const datums = rowsOf(DATUMS).map(([head]) => findDatum(parseInt(head)));
  expect(shifts.map(([from]) => from)).toEqual(
    datums.flatMap(({ code, shifts }) => (code === 4326 ? [] : shifts.map(() => code))),
  );
  expect(projections.length).toBeGreaterThan(3000);
});

test("every code is within 10 cm of PROJ on its own datum, there and back", async () => {
  expect(await faultsOf(projections, 0.1)).toEqual([]);
});

test("every datum's shift is within 10 cm of PROJ's, there and back", async () => {
  expect(await faultsOf(shifts, 0.1)).toEqual([]);
});

const spellings = linesOf("definitions").map((line) => line.split("\t"));

test.each(spellings)("%s is read from %s", async (code, dialect, text) => {
  const [datum, , lon, lat, x, y] = projections.find(([, to]) => to === Number(code));
  const [system, byCode] = [text, code].map(describeCrs);
  const way = await findTransformation(describeCrs(`EPSG:${datum}`), system);
  const place = way.apply(lon, lat);
  // A PROJ string may give a shift of its own in place of the datum's name.
  const limit = dialect === "PROJ" && way.datums?.shift === "applied" ? 20 : 0.1;
  expect(Math.hypot(place.x - x, place.y - y)).toBeLessThan(limit);
  expect([system.surface, system.unit]).toEqual([byCode.surface, byCode.unit]);
  if (dialect !== "PROJ") expect(way.datums).toBeUndefined();
});
