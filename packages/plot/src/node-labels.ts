import { findNode } from "@tree/graph";
import type { Dots } from "./dots.js";
import type { Frame } from "./frame.js";
import type { Label } from "./labels.js";
import { MARKER_RADIUS, pinRadius, type Placed, type PlacedMarker } from "./marks.js";
import type { WordOptions } from "./words/options.js";
import { placesFor } from "./words/places.js";

const MOST_NAMES = 60;

/**
 * The nodes that are worth their name, sites first. Among many dots only one that stands out is, and
 * on a map none: there the streets tell where things are. A name that reading made up never is.
 */
export function nodeLabels(
  frame: Frame,
  marks: { dots: Dots; pins: readonly Placed[]; markers: readonly PlacedMarker[] },
  options: WordOptions,
): Label[] {
  const { ids } = frame.graph;
  const { dots, radiusOf, merged } = marks.dots;
  const { ownName } = placesFor(frame.graph, options);
  const labels = new Map<number, Label>();
  const add = (node: number, radius: number, at = { x: frame.x[node], y: frame.y[node] }): void => {
    const known = labels.get(node);
    const text = known?.text ?? ownName(ids.idOf(node));
    labels.set(node, { ...(known ?? at), text, radius: Math.max(radius, known?.radius ?? 0) });
  };

  for (const { id, name, x, y } of marks.markers) {
    if (id === undefined) continue;
    add(findNode(ids, id), MARKER_RADIUS, { x, y });
    // Its callout has the name.
    if (name) labels.set(findNode(ids, id), { x, y, radius: 0, text: "" });
  }
  const sites = marks.pins.filter(({ shape }) => shape !== "ringlet");
  for (const pin of sites.length > MOST_NAMES ? [] : sites)
    add(findNode(ids, pin.id ?? ""), pinRadius(pin));

  const isCrowded = dots.length > MOST_NAMES;
  const usual = isCrowded ? 2 * dots[dots.length >> 1].demand : -1;
  const isTooCrowded = isCrowded && (options.fromMap === true || merged > MOST_NAMES);
  for (const { node, demand } of isTooCrowded ? [] : dots.slice(0, MOST_NAMES))
    if (demand > usual) add(node, radiusOf(demand));
  return Array.from(labels.values()).filter(({ text }) => text !== "");
}
