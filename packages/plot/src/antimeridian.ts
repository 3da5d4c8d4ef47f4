import { edgeLine, type Geometry, type Network, type Tree } from "@tree/graph";

const TURN = 360;
const degreeOf = (longitude: number): number => ((Math.floor(longitude) % TURN) + TURN) % TURN;

/**
 * Moves longitudes by whole turns, so that the map's two sides lie where no edge crosses. A network
 * that spans the antimeridian is then in one piece. One that circles the globe is left as it is.
 */
export function inOnePiece(
  graph: Tree | Network,
  { from, to }: Network,
  geometry: Geometry,
): (longitude: number) => number {
  const isCrossed = new Uint8Array(TURN);
  for (let edge = 0; edge < from.length; edge++) {
    const line = edgeLine(graph, geometry, from[edge], to[edge]);
    for (let i = 2; i < line.length; i += 2) {
      const [a, b] = [degreeOf(line[i - 2]), degreeOf(line[i])];
      const [west, east] = degreeOf(b - a) <= TURN / 2 ? [a, b] : [b, a];
      isCrossed[east] = 1;
      for (let degree = west; degree !== east; degree = (degree + 1) % TURN) isCrossed[degree] = 1;
    }
  }
  // The network is connected, so the free degrees are one range, and any of them serves.
  const side = isCrossed.indexOf(0);
  if (side < 0) return (longitude) => longitude;
  return (longitude) => longitude - TURN * Math.floor((longitude - side) / TURN);
}
