import { findNode, usersOf, type Tree, type WeightedNetwork } from "@tree/graph";
import { drawDots, type Dots } from "./dots.js";
import { drawDropped, drawEdges } from "./edges.js";
import { frameOf, traceEdge, type Frame, type MapOptions } from "./frame.js";
import { InkMap } from "./ink-map.js";
import { layoutNotes, omissions, scaleBar, sizeKey } from "./keys.js";
import { Labeller, type Label } from "./labels.js";
import { legendBlock, notesBlock, ruleBlock, stack, titleBlock } from "./legend.js";
import type { LegendItem } from "./legend.js";
import { drawBand, drawMarks, pinnedNodes, placeMarker } from "./marks.js";
import { MARKER_RADIUS, PIN_RADIUS, type Band, type Marker, type Pins } from "./marks.js";
import { element, svgDocument } from "./svg.js";
import { themeOf, type PictureOptions } from "./theme.js";

/**
 * What all pictures of a network take. A reading of `@tree/formats` can be spread into this.
 *
 * @category Draw
 */
export interface MapPictureOptions extends MapOptions, PictureOptions {
  /** The edges that a spanning tree left out. They are drawn dashed. */
  readonly dropped?:
    | readonly {
        readonly from: string;
        readonly to: string;
        readonly line?: readonly number[];
      }[]
    | undefined;
  /** Put the headline above the map, as on a page. By default the map starts at the top left. */
  readonly titleAbove?: boolean | undefined;
}

/** What one kind of picture adds to the bare network. */
export interface Layers {
  readonly headline?: string;
  readonly nodeColour: (node: number) => string;
  readonly edgeColour: (from: number, to: number) => string;
  readonly bands?: readonly Band[];
  readonly pins?: readonly Pins[];
  /** The first is drawn on top. */
  readonly markers: readonly Marker[];
  /** In groups, each of which starts a row. */
  readonly legend: readonly (readonly LegendItem[])[];
  /** What goes in the last row, before the size of the dots and the scale. */
  readonly keys?: readonly LegendItem[];
  readonly notes?: readonly string[];
}

const MOST_NAMES = 60;

/** Draws a network with its layers, headline, labels, legend and scale. */
export function drawMap(
  graph: Tree | WeightedNetwork,
  options: MapPictureOptions,
  layers: Layers,
): string {
  const { units, title = layers.headline ?? "" } = options;
  const theme = themeOf(options);
  const frame = frameOf(graph, options);
  const { width, height } = frame;
  const { count } = graph.ids;

  const edges = drawEdges(frame, layers.edgeColour);
  const dropped = drawDropped(frame, options.dropped ?? [], theme);
  const dots = drawDots(usersOf(graph).demand, frame, layers.nodeColour, theme);
  const pins = (layers.pins ?? []).flatMap((kind) =>
    pinnedNodes(frame, kind).map((node) => ({ ...kind, node, x: frame.x[node], y: frame.y[node] })),
  );
  const markers = layers.markers.map((marker) => placeMarker(frame, marker));

  const { ink, drawnLength } = survey(frame, dots);
  const spots = {
    markers: markers.map(({ x, y }) => ({ x, y, radius: MARKER_RADIUS })),
    pins: pins.map(({ x, y }) => ({ x, y, radius: PIN_RADIUS })),
  };
  const labeller = new Labeller(frame, ink, theme, spots);
  const callouts = markers.map((marker) => labeller.callOut(marker));
  const calledOut = new Set(
    markers.flatMap(({ point, name }) =>
      name && "node" in point ? findNode(graph.ids, point.node) : [],
    ),
  );
  const names = labeller.names(
    nodesToName(dots, pins)
      .filter(({ node }) => !calledOut.has(node))
      .map(({ node, radius }): Label => {
        const text = options.labels?.[node] || graph.ids.idOf(node);
        return { x: frame.x[node], y: frame.y[node], radius, text };
      }),
  );

  const drawing = [
    (layers.bands ?? []).map((band) => drawBand(frame, band)),
    [dropped.svg, edges.svg, dots.svg],
    callouts.map(({ line }) => line),
    [drawMarks(markers, pins, theme), names.svg],
    callouts.map(({ box }) => box),
  ];
  const keys = [
    dropped.legend,
    sizeKey(dots, theme, units?.demand),
    scaleBar(frame, drawnLength, theme, units?.length),
  ];
  const notes = [
    layers.notes ?? [],
    dropped.notes,
    layoutNotes(frame),
    omissions(edges.hidden, dots, names.shown > 0 && names.shown + calledOut.size < count),
  ];
  const content = drawing.flat().filter(Boolean).join("\n");
  const map = [
    { svg: element("svg", { width, height }, content), height },
    ruleBlock(width, theme),
  ];
  const heading = [titleBlock(title, width)];
  const page = stack([
    ...(options.titleAbove ? heading.concat(map) : map.concat(heading)),
    legendBlock([...layers.legend, [layers.keys ?? [], ...keys].flat()], width),
    notesBlock(notes.flat(), width, theme),
  ]);
  const description = title || (layers.headline ?? `A network of ${count} nodes`);
  return svgDocument({ width, height: page.height }, description, options, [page.svg]);
}

/** Where the network has ink, and how long it is in pixels. */
function survey(frame: Frame, { dots, radiusOf }: Dots): { ink: InkMap; drawnLength: number } {
  const ink = new InkMap(frame);
  let drawnLength = 0;
  const add = (x0: number, y0: number, x1: number, y1: number): void => {
    drawnLength += Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    ink.addLine(x0, y0, x1, y1);
  };
  for (let edge = 0; edge < frame.network.from.length; edge++) traceEdge(frame, edge, add);
  for (const { x, y, demand } of dots) ink.addDisc(x, y, radiusOf(demand));
  return { ink, drawnLength };
}

/** Pins come first. Among many dots, only one that stands out is worth its name. */
function nodesToName(
  { dots, radiusOf, merged }: Dots,
  pins: readonly { node: number }[],
): { node: number; radius: number }[] {
  const isCrowded = dots.length > MOST_NAMES;
  const usual = isCrowded ? 2 * dots[dots.length >> 1].demand : -1;
  const radii = new Map(pins.length > MOST_NAMES ? [] : pins.map(({ node }) => [node, PIN_RADIUS]));
  for (const { node, demand } of isCrowded && merged > MOST_NAMES ? [] : dots.slice(0, MOST_NAMES))
    if (demand > usual) radii.set(node, Math.max(radii.get(node) ?? 0, radiusOf(demand)));
  return Array.from(radii, ([node, radius]) => ({ node, radius }));
}
