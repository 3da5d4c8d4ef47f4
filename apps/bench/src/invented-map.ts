import { generateParents } from "@tree/graph";

const RANGE = 2 ** 30;

/** Invents GeoJSON features: a grid of bent streets in degrees, and as many homes at random places. */
export function inventMap(size: number): { lines: object[]; homes: object[] } {
  const side = Math.ceil(Math.sqrt(size / 2));
  const noise = generateParents({ shape: "star", size: 3 * size, maxDemand: RANGE }).demand;
  const rounded = (degrees: number): number => Math.round(1e7 * degrees) / 1e7;
  const place = (east: number, north: number): number[] => [
    rounded(9 + east / 1000),
    rounded(49 + north / 1000),
  ];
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
  return { lines, homes };
}
