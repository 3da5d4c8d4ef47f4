/** A vertex: x, y, and perhaps a height. */
export type Vertex = readonly number[];

/** With pieces of one degree, an arc loses 0.0013% of its length. */
const STEP = Math.PI / 180;
const TURN = 2 * Math.PI;

/** A string of circular arcs, each through three vertices, as straight pieces. The given vertices stay. */
export function straighten(vertices: readonly Vertex[], add: (vertex: Vertex) => void): void {
  if (vertices.length > 0) add(vertices[0]);
  for (let i = 2; i < vertices.length; i += 2) {
    const [start, middle, end] = [vertices[i - 2], vertices[i - 1], vertices[i]];
    const circle = circleThrough(start, middle, end);
    for (const [from, to] of [
      [start, middle],
      [middle, end],
    ]) {
      if (circle) addBetween(from, to, circle, add);
      add(to);
    }
  }
}

interface Circle {
  readonly x: number;
  readonly y: number;
  /** 1 if the arc runs anticlockwise, and -1 if clockwise. */
  readonly sense: number;
}

/** There is none through three vertices on a straight line. */
function circleThrough([x, y]: Vertex, middle: Vertex, end: Vertex): Circle | undefined {
  const [ax, ay, bx, by] = [middle[0] - x, middle[1] - y, end[0] - x, end[1] - y];
  // A full circle is given by two opposite points.
  if (bx === 0 && by === 0) return { x: x + ax / 2, y: y + ay / 2, sense: 1 };
  const cross = 2 * (ax * by - ay * bx);
  const [a, b] = [ax * ax + ay * ay, bx * bx + by * by];
  if (cross === 0) return undefined;
  return {
    x: x + (a * by - b * ay) / cross,
    y: y + (b * ax - a * bx) / cross,
    sense: Math.sign(cross),
  };
}

function addBetween(
  from: Vertex,
  to: Vertex,
  { x, y, sense }: Circle,
  add: (vertex: Vertex) => void,
): void {
  const [dx, dy] = [from[0] - x, from[1] - y];
  // Taken from the chord, the angle keeps its sign where the circle is huge.
  const [chordX, chordY] = [to[0] - from[0], to[1] - from[1]];
  const angle =
    sense * Math.atan2(dx * chordY - dy * chordX, dx * (dx + chordX) + dy * (dy + chordY));
  const sweep = angle < 0 ? angle + TURN : angle;
  const pieces = Math.ceil(sweep / STEP);
  for (let piece = 1; piece < pieces; piece++) {
    const turned = (sense * sweep * piece) / pieces;
    const [cos, sin] = [Math.cos(turned), Math.sin(turned)];
    add([x + dx * cos - dy * sin, y + dx * sin + dy * cos]);
  }
}
