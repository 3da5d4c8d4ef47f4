import type { Ground } from "./crs/ground.js";
import { emptyNetwork, type LineNetwork } from "./line-network.js";

/** Lines as they were drawn, each as x, y, x, y … with no vertex twice in a row. */
export type DrawnLines = Pick<LineNetwork, "shape" | "origin">;

const [END, JUNCTION] = [1, 2];

/**
 * Makes lines a network: they meet wherever they share a vertex, and nowhere else. Lines that run
 * together, such as the two directions of a street, are split only where they part.
 * O(v log v) for v vertices.
 *
 * @returns The network, and its nodes at which a line ends.
 */
export function splitLines(
  lines: DrawnLines,
  ground: Ground,
): { network: LineNetwork; ends: number[] } {
  const { placeOf, x, y } = numberPlaces(lines, ground);
  const isNode = findJunctions(lines, placeOf, x.length);
  const network = emptyNetwork();
  const ends: number[] = [];
  const nodeOf = new Int32Array(x.length);
  isNode.forEach((is, place) => {
    if (!is) return;
    nodeOf[place] = network.x.push(x[place]) - 1;
    network.y.push(y[place]);
    if (is & END) ends.push(nodeOf[place]);
  });

  let offset = 0;
  lines.shape.forEach((line, index) => {
    for (let start = 0, stop = 1; 2 * stop < line.length; stop++) {
      if (!isNode[placeOf[offset + stop]]) continue;
      const isWhole = start === 0 && 2 * stop + 2 === line.length;
      network.from.push(nodeOf[placeOf[offset + start]]);
      network.to.push(nodeOf[placeOf[offset + stop]]);
      network.shape.push(isWhole ? line : line.slice(2 * start, 2 * stop + 2));
      network.origin.push(lines.origin[index]);
      start = stop;
    }
    offset += line.length / 2;
  });
  return { network, ends };
}

/** Numbers the distinct vertices from west to east, so that the order of the lines does not matter. */
function numberPlaces(
  { shape }: DrawnLines,
  ground: Ground,
): { placeOf: Int32Array; x: number[]; y: number[] } {
  const count = shape.reduce((sum, line) => sum + line.length / 2, 0);
  const [allX, allY] = [new Float64Array(count), new Float64Array(count)];
  let vertex = 0;
  for (const line of shape) {
    for (let i = 0; i < line.length; i += 2, vertex++) {
      allX[vertex] = ground.meridian(line[i]);
      allY[vertex] = line[i + 1];
    }
  }

  const placeOf = new Int32Array(count);
  const [x, y]: number[][] = [[], []];
  const order = placeOf.map((_, i) => i).sort((a, b) => allX[a] - allX[b] || allY[a] - allY[b]);
  for (const next of order) {
    if (allX[next] !== x.at(-1) || allY[next] !== y.at(-1)) {
      x.push(allX[next]);
      y.push(allY[next]);
    }
    placeOf[next] = x.length - 1;
  }
  return { placeOf, x, y };
}

/** A place is a node if a line ends or turns back there, or if the lines through it do not all lead the same two ways. */
function findJunctions({ shape }: DrawnLines, placeOf: Int32Array, places: number): Uint8Array {
  const isNode = new Uint8Array(places);
  const lesser = new Int32Array(places).fill(-1);
  const greater = new Int32Array(places);
  let first = 0;
  for (const line of shape) {
    const last = first + line.length / 2 - 1;
    isNode[placeOf[first]] |= END;
    isNode[placeOf[last]] |= END;
    for (let vertex = first + 1; vertex < last; vertex++) {
      const place = placeOf[vertex];
      const low = Math.min(placeOf[vertex - 1], placeOf[vertex + 1]);
      const high = Math.max(placeOf[vertex - 1], placeOf[vertex + 1]);
      const differs = lesser[place] >= 0 && (lesser[place] !== low || greater[place] !== high);
      if (differs || low === high) isNode[place] |= JUNCTION;
      lesser[place] = low;
      greater[place] = high;
    }
    first = last + 1;
  }
  return isNode;
}
