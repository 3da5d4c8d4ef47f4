import { findNode } from "@tree/graph";
import type { Spot } from "./boxes.js";
import type { Dot, Dots } from "./dots.js";
import type { Frame } from "./frame.js";
import type { Label } from "./labels.js";
import { MARKER_RADIUS, pinRadius, type Placed, type PlacedMarker } from "./marks.js";
import type { WordOptions } from "./words/options.js";
import { placesFor } from "./words/places.js";

const MOST_NAMES = 60;
const FEW_SITES = 16;

/** The nodes that are worth their name, sites first. A name that reading made up never is. */
export function nodeLabels(
  frame: Frame,
  marks: { dots: Dots | undefined; pins: readonly Placed[]; markers: readonly PlacedMarker[] },
  siteNames: ReadonlyMap<string, string> | undefined,
  options: WordOptions,
): Label[] {
  const { ids } = frame.graph;
  const { ownName } = placesFor(frame.graph, options);
  const labels = new Map<number, Label>();
  const add = (node: number, { x, y, radius }: Spot, isMajor: boolean): void => {
    const known = labels.get(node) ?? { x, y, radius, isMajor, text: ownName(ids.idOf(node)) };
    labels.set(node, { ...known, radius: Math.max(radius, known.radius) });
  };

  for (const [id, text] of Array.from(siteNames ?? []).slice(0, MOST_NAMES)) {
    const marker = marks.markers.find((each) => each.id === id);
    const site = marker ?? marks.pins.find((pin) => pin.id === id);
    if (!site) continue;
    const [{ x, y }, radius] = [site, marker ? MARKER_RADIUS : pinRadius(site)];
    labels.set(findNode(ids, id), { x, y, radius, text, isMajor: true, isNeeded: true });
  }

  // Among streets only a chance few of many names would find room.
  const isTown = options.fromMap === true && ids.count > MOST_NAMES;
  const calledOut = new Set(marks.markers.map(({ id, name }) => name && id));
  const sites = [...marks.markers, ...marks.pins].filter(({ shape }) => shape !== "ringlet");
  for (const [index, site] of (sites.length > (isTown ? FEW_SITES : MOST_NAMES)
    ? []
    : sites
  ).entries()) {
    const radius = index < marks.markers.length ? MARKER_RADIUS : pinRadius(site);
    if (site.id !== undefined)
      add(findNode(ids, site.id), { ...site, radius }, sites.length <= FEW_SITES);
  }

  for (const spot of marks.dots ? dotsToName(marks.dots, options) : []) add(spot.node, spot, false);
  return Array.from(labels).flatMap(([node, label]) =>
    label.text && !calledOut.has(ids.idOf(node)) ? label : [],
  );
}

/** Among many dots only one that stands out is worth its name, and among a map's streets none. */
function dotsToName({ dots, radiusOf, merged }: Dots, { fromMap }: WordOptions): (Dot & Spot)[] {
  const isCrowded = dots.length > MOST_NAMES;
  if (isCrowded && (fromMap || merged > MOST_NAMES)) return [];
  const usual = isCrowded ? 2 * dots[dots.length >> 1].demand : -1;
  return dots
    .slice(0, MOST_NAMES)
    .filter(({ demand }) => demand > usual)
    .map((dot) => ({ ...dot, radius: radiusOf(dot.demand) }));
}
