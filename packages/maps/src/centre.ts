import type { Ground } from "./crs/ground.js";

/**
 * A polygon: its outer ring and then its holes, each as x, y, x, y …
 *
 * @category Points and maps
 */
export type Polygon = readonly (readonly number[])[];

/**
 * The centre of gravity of some polygons, or the mean of their vertices if they have no area.
 * O(vertices).
 *
 * @category Points and maps
 */
export function centreOf(polygons: readonly Polygon[], ground: Ground): [x: number, y: number] {
  // Measuring from a vertex keeps the digits that large coordinates would use up.
  const [originX, originY] = polygons[0][0];
  const whole = { area: 0, x: 0, y: 0 };
  const mean = { count: 0, x: 0, y: 0 };
  for (const rings of polygons) {
    rings.forEach((ring, index) => {
      const own = { area: 0, x: 0, y: 0 };
      for (let i = 0; i < ring.length; i += 2) {
        const next = (i + 2) % ring.length;
        const [x0, y0] = [ground.eastward(originX, ring[i]), ring[i + 1] - originY];
        const [x1, y1] = [ground.eastward(originX, ring[next]), ring[next + 1] - originY];
        const cross = x0 * y1 - x1 * y0;
        own.area += 3 * cross;
        own.x += (x0 + x1) * cross;
        own.y += (y0 + y1) * cross;
        mean.count++;
        mean.x += x0;
        mean.y += y0;
      }
      // Files do not keep to one winding, so a hole is told by its place in the list.
      const sign = Math.sign(own.area) * (index === 0 ? 1 : -1);
      whole.area += sign * own.area;
      whole.x += sign * own.x;
      whole.y += sign * own.y;
    });
  }
  const { x, y } = whole.area > 0 ? whole : mean;
  const weight = whole.area > 0 ? whole.area : mean.count;
  const east = originX + x / weight;
  return [2 * originX > ground.period ? east : ground.eastward(0, east), originY + y / weight];
}
