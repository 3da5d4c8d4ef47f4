type Vertex = readonly [longitude: number, latitude: number];

/** Cuts a line wherever it crosses the antimeridian, as section 3.1.9 of RFC 7946 asks. */
export function cutAtAntimeridian(line: readonly Vertex[]): Vertex[][] {
  const parts: Vertex[][] = [[line[0]]];
  for (const [x1, y1] of line.slice(1)) {
    const part = parts[parts.length - 1];
    const [x0, y0] = part[part.length - 1];
    const side = 180 * Math.sign(x0 - x1);
    const beyond = x1 + 2 * side;
    if (Math.abs(x1 - x0) <= 180) {
      part.push([x1, y1]);
    } else if (Math.max(x0, x1) > 180 || beyond === side) {
      // Nothing crosses: the line ends on the antimeridian, or its longitudes run from 0 to 360.
      part.push([beyond, y1]);
    } else {
      const y = y0 + ((y1 - y0) * (side - x0)) / (beyond - x0);
      if (x0 !== side) part.push([side, y]);
      parts.push([
        [-side, y],
        [x1, y1],
      ]);
    }
  }
  return parts.filter((part) => part.length > 1);
}
