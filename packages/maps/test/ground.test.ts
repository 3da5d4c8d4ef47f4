import { describeCrs, Ground, groundOf } from "@tree/maps";
import { describe, expect, test } from "vitest";

// PROJ's coordinates of 140° E 50° S and of 140.01° E 49.99° S, which its geod puts 1323.376 m apart.
const MERCATORS = [
  ["EPSG:3857", 15584728.71, -6446275.84, 15585841.91, -6444544.2],
  ["EPSG:3395", 15584728.71, -6413524.59, 15585841.91, -6411797.76],
  ["urn:ogc:def:crs:EPSG::3832", -1113194.91, -6413524.59, -1112081.71, -6411797.76],
  ["EPSG:3994", 3365407.4, -4847336.93, 3366248.76, -4846031.79],
  ["EPSG:5641", -14691627.28, 3590356.22, -14690514.76, 3592082.01],
  ["EPSG:3001", 7229612.2, -5494350.39, 7230722.04, -5492628.58],
  ["EPSG:3388", 7373711.74, -4773270.86, 7374540.26, -4771985.67],
  [
    "+proj=merc +lat_ts=30 +y_0=500000 +datum=WGS84 +units=us-ft",
    ...[44317756.62, -16597502.47, 44320922.18, -16592591.94],
  ],
];

describe.each(MERCATORS)("%s", (crs, x0, y0, x1, y1) => {
  const ground = groundOf(describeCrs(crs), [x0, x1], [y0, y1]);
  const distance = ground.distance(x0, y0, x1, y1);

  test("is measured on the ground, as well as a sphere can", () => {
    expect(Math.abs(distance / 1323.376 - 1)).toBeLessThan(0.002);
  });

  test("has the scale that its distances have", () => {
    const onMap = Math.hypot(x1 - x0, y1 - y0);
    expect(ground.scale((y0 + y1) / 2) * onMap).toBeCloseTo(distance, 3);
  });

  test("is as wide as the world", () => {
    expect(ground.period / 36_000 / (x1 - x0)).toBeCloseTo(1, 3);
  });
});

test("Web Mercator doubles all lengths at 60°", () => {
  const onEquator = 6_371_008.8 / 6_378_137;
  const scales = [0, 8399737.89, -8399737.89].map((y) => new Ground("mercator").scale(y));
  expect(scales).toEqual([1, 0.5, 0.5].map((part) => expect.closeTo(part * onEquator, 8)));
});

test("a part of a line has its own length", () => {
  const line = Float64Array.of(9, 9, 0, 0, 3, 4, 3, 5, 9, 9);
  expect(new Ground("plane").length(line, 2, 8)).toBe(6);
});
