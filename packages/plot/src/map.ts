import { usersOf, type Tree, type WeightedNetwork } from "@tree/graph";
import type { Areas } from "./catchments/areas.js";
import { drawCatchments } from "./catchments/draw.js";
import { drawDots } from "./dots.js";
import { drawDropped, drawEdges } from "./edges.js";
import { frameOf, type MapOptions } from "./frame.js";
import { layoutNotes, omissions, scaleBar, sizeKey } from "./keys.js";
import { Labeller } from "./labels.js";
import { legendBlock, notesBlock, ruleBlock, stack, titleBlock } from "./legend.js";
import type { LegendItem } from "./legend.js";
import { drawBand, drawMarks, placeMarker, placePins } from "./marks.js";
import type { Band, Marker, Pins } from "./marks.js";
import { nodeLabels } from "./node-labels.js";
import { surveyOf } from "./survey.js";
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
        readonly line?: readonly number[] | undefined;
      }[]
    | undefined;
  /** Put the headline above the map, as on a page. By default the map starts at the top left. */
  readonly titleAbove?: boolean | undefined;
}

/** What one kind of picture adds to the bare network. */
export interface Layers {
  readonly headline?: string;
  readonly nodeColour: (node: number) => string;
  /** Without it the edges are plain streets, as suits tinted ground. */
  readonly edgeColour?: ((from: number, to: number) => string) | undefined;
  /** Who goes to which site, to be shown as tinted ground. */
  readonly catchments?: Areas | undefined;
  /** Which nodes may get their name beside them. `all` by default. */
  readonly names?: "all" | "sites" | "none";
  /** The names in the sites' own rows by their nodes' ids, the most wanted first. */
  readonly siteNames?: ReadonlyMap<string, string>;
  readonly bands?: readonly Band[];
  readonly pins?: readonly Pins[];
  /** The first is drawn on top. */
  readonly markers: readonly Marker[];
  /** In groups, each of which starts a row. */
  readonly legend: readonly (readonly LegendItem[])[];
  /** What goes in the last row, before the size of the dots and the scale. */
  readonly keys?: readonly LegendItem[];
  /** Sites with their figures, below the legend. */
  readonly list?: readonly LegendItem[];
  readonly notes?: readonly string[];
}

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

  const edges = drawEdges(frame, layers.edgeColour, theme);
  const dropped = drawDropped(frame, options.dropped ?? [], theme);
  const dots = drawDots(
    usersOf(graph).demand,
    frame,
    layers.nodeColour,
    theme,
    !!layers.catchments,
  );
  const survey = surveyOf(frame, dots);
  const areas = layers.catchments && drawCatchments(frame, layers.catchments, theme);

  const pins = (layers.pins ?? []).flatMap((kind) => placePins(frame, kind));
  const labeller = new Labeller(frame, survey, theme, pins);
  const settled = layers.markers.map((marker) => labeller.settle(placeMarker(frame, marker)));
  const markers = settled.map(({ marker }) => marker);
  const callouts = markers.flatMap((marker) => labeller.callOut(marker) ?? []);
  const { names: scope = "all", list = [] } = layers;
  const nameable = { dots: scope === "all" ? dots : undefined, pins, markers };
  const names = labeller.names(
    scope === "none" ? [] : nodeLabels(frame, nameable, layers.siteNames, options),
  );
  const named = names.shown + new Set(markers.flatMap(({ id, name }) => (name && id) || [])).size;

  const drawing = [
    areas?.ground,
    (layers.bands ?? []).map((band) => drawBand(frame, band)),
    [dropped.svg, edges.svg, areas?.borders, dots.svg],
    callouts.map(({ line }) => line),
    drawMarks(markers, pins, settled.map(({ line }) => line).join(""), theme),
    names.svg,
    callouts.map(({ box }) => box),
  ];
  const keys = [
    dropped.legend,
    sizeKey(dots, theme, units?.demand),
    scaleBar(frame, theme, units?.length),
  ];
  const notes = [
    layers.notes ?? [],
    dropped.notes,
    layoutNotes(frame),
    omissions(
      edges.hidden,
      dots,
      scope === "all" && !options.fromMap && names.shown > 0 && named < count,
    ),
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
    ...(list.length > 0 ? [ruleBlock(width, theme, 6), legendBlock([list], width)] : []),
    notesBlock(notes.flat(), width, options),
  ]);
  const description = title || (layers.headline ?? `A network of ${count} nodes`);
  return svgDocument({ width, height: page.height }, description, options, [page.svg]);
}
