import { readNetwork } from "@tree/formats";
import { generateParents } from "@tree/graph";
import { assertAgree } from "../measure.js";
import { peakMegabytes } from "../memory.js";

// Reads one invented map in a process of its own: a grid of bent streets in degrees, with homes.
const size = Number(process.argv[2]);
const side = Math.ceil(Math.sqrt(size / 2));
const RANGE = 2 ** 30;
const noise = generateParents({ shape: "star", size: 3 * size, maxDemand: RANGE }).demand;
const place = (east: number, north: number): number[] => [9 + east / 1000, 49 + north / 1000];
const feature = (type: string, coordinates: unknown, properties: object): object => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

const lines = Array.from({ length: size }, (_, line) => {
  const [east, north] = [Math.floor(line / 2 / side), (line >> 1) % side];
  const [stepEast, stepNorth] = [line % 2, 1 - (line % 2)];
  const bend = noise[line] / RANGE / 5;
  const middle = place(east + stepEast / 2 + bend, north + stepNorth / 2 + bend);
  return feature(
    "LineString",
    [place(east, north), middle, place(east + stepEast, north + stepNorth)],
    {},
  );
});
const homes = Array.from({ length: size }, (_, home) => {
  const [east, north] = [1, 2].map((axis) => (side * noise[axis * size + home]) / RANGE);
  return feature("Point", place(east, north), { id: `home-${home}`, demand: 1 });
});

globalThis.gc?.();
const start = performance.now();
const { network } = await readNetwork(
  { name: "streets", content: lines },
  { nodes: { name: "homes", content: homes } },
);
const seconds = (performance.now() - start) / 1000;
assertAgree("the demand", [Array.from(network.demand ?? []).reduce((a, b) => a + b), size]);
console.log(JSON.stringify({ seconds, megabytes: peakMegabytes() }));
