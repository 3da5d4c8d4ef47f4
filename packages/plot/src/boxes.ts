export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** A round mark on the map. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export function boxOf({ x, y, radius }: Spot): Box {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

/** Boxes of one size that just clear a spot, evenly around it, from the right on. */
export function boxesAround(spot: Spot, width: number, height: number, count = 8): Box[] {
  return Array.from({ length: count }, (_, i) => {
    const dx = Math.cos((2 * Math.PI * i) / count);
    const dy = -Math.sin((2 * Math.PI * i) / count);
    const left = spot.x + dx * (spot.radius + 3) + ((clamp(2 * dx, -1, 1) - 1) * width) / 2;
    const top = spot.y + dy * (spot.radius + 3) + ((clamp(2 * dy, -1, 1) - 1) * height) / 2;
    return { left, top, right: left + width, bottom: top + height };
  });
}

/** The box, moved as little as it takes to lie within a frame. */
export function movedInto(frame: { width: number; height: number }, box: Box): Box {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const left = clamp(box.left, 2, frame.width - width - 2);
  const top = clamp(box.top, 2, frame.height - height - 2);
  return { left, top, right: left + width, bottom: top + height };
}

export function nearestIn(box: Box, { x, y }: { x: number; y: number }): [number, number] {
  return [clamp(x, box.left, box.right), clamp(y, box.top, box.bottom)];
}

export function cheapest(boxes: readonly Box[], costOf: (box: Box) => number): Box | undefined {
  const costs = boxes.map(costOf);
  return boxes[costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost), Infinity))];
}
