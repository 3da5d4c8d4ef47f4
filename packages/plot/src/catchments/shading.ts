import type { LegendItem } from "../legend.js";
import { element } from "../svg.js";
import type { Theme } from "../theme.js";
import { outlinesOf } from "./outlines.js";
import { renumbered, smoothed, type Raster } from "./raster.js";

/** The classes of the leader's share, by their least percentage. The hue turns at one half. */
const CLASSES = [
  { from: 0, side: "follower", opacity: "0.45" },
  { from: 10, side: "follower", opacity: "0.26" },
  { from: 30, side: "follower", opacity: "0.1" },
  { from: 50, side: "leader", opacity: "0.14" },
  { from: 70, side: "leader", opacity: "0.32" },
  { from: 90, side: "leader", opacity: "0.52" },
] as const;

const fillOf = (index: number, theme: Theme): Record<string, string> => ({
  fill: theme[CLASSES[index].side],
  "fill-opacity": CLASSES[index].opacity,
});

/** The ground, shaded by the leader's share of each cell's node. `NaN` leaves it blank. */
export function shadedGround(
  nodes: Raster,
  shareOf: (node: number) => number,
  theme: Theme,
): string {
  const classOf = new Map<number, number>();
  const raster = renumbered(nodes, (node) => {
    const found =
      classOf.get(node) ?? CLASSES.findLastIndex(({ from }) => 100 * shareOf(node) >= from);
    classOf.set(node, found);
    return found;
  });
  return Array.from(outlinesOf(smoothed(raster)), ([index, d]) =>
    element("path", { d, class: "share", ...fillOf(index, theme) }),
  ).join("");
}

export function shareKey(theme: Theme): LegendItem[] {
  const keys = CLASSES.map(({ from }, index): LegendItem => ({
    text: `${from}–${CLASSES.at(index + 1)?.from ?? 100}%`,
    symbol: (x, y) =>
      element("rect", { x, y: y - 7, width: 16, height: 14, ...fillOf(index, theme) }),
  }));
  return [{ text: "your share:", symbol: () => "", width: -8 }, ...keys];
}
