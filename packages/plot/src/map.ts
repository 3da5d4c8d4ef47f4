import { coordinatesOf, type Tree } from "@tree/graph";
import { drawDots, type Dots } from "./dots.js";
import { forEachPiece, frameOf, type Frame, type MapOptions } from "./frame.js";
import { omissions, scaleBar, sizeKey } from "./keys.js";
import { drawLabels, InkMap, type Label } from "./labels.js";
import { drawLegend, type LegendItem } from "./legend.js";
import { drawBand, markerSymbol, type Band, type Marker } from "./marks.js";
import { drawStrokes } from "./strokes.js";
import { element, svgDocument } from "./svg.js";
import { themes, type PictureOptions, type Theme } from "./theme.js";

/** What one kind of picture adds to the bare network. */
export interface Layers {
  readonly nodeColour: (node: number) => string;
  readonly edgeColour: (parent: number, child: number) => string;
  readonly bands?: readonly Band[];
  /** The first is drawn on top. */
  readonly markers?: readonly Marker[];
  readonly legend: readonly LegendItem[];
  readonly notes?: readonly string[];
}

const MARKER_RADIUS = 11;
const MOST_NAMES = 60;

/** Draws a network with its layers, labels, legend and scale. */
export function drawMap(
  tree: Tree,
  options: MapOptions & PictureOptions,
  layersIn: (theme: Theme) => Layers,
): string {
  const theme = themes[options.theme ?? "light"];
  const layers = layersIn(theme);
  const frame = frameOf(tree, options);
  const { width, height } = frame;
  const { count } = tree.ids;

  const thickness = count > 5000 ? 0.5 : count > 300 ? 1.1 : 1.8;
  const edges = drawStrokes(frame, { width: thickness, expected: count }, (penOf) => {
    tree.parentOf.forEach((parent, node) => {
      if (parent >= 0) forEachPiece(tree, frame, node, penOf(layers.edgeColour(parent, node)));
    });
  });
  const dots = drawDots(tree, frame, layers.nodeColour, theme);
  const markers = (layers.markers ?? []).map((marker) => {
    const [x, y] = frame.project(coordinatesOf(tree, frame.geometry, marker.point));
    return { ...marker, x, y, text: marker.label, radius: MARKER_RADIUS };
  });
  const { ink, drawnLength } = survey(tree, frame, dots);
  const labels = drawLabels([...markers, ...namesOf(tree, dots)], frame, ink, theme);

  const map = (layers.bands ?? [])
    .map((band) => drawBand(tree, frame, band))
    .concat(
      edges.svg,
      dots.svg,
      markers.map((marker) => markerSymbol(marker, theme)(marker.x - 8, marker.y)).reverse(),
      labels.svg,
    );
  const notes = (layers.notes ?? []).concat(omissions(count, edges.hidden, dots, labels.shown));
  const keys = [sizeKey(dots, theme), scaleBar(tree, drawnLength, options, theme)].flat();
  const legend = drawLegend(
    { title: options.title, items: layers.legend.concat(keys), notes },
    { top: height, width },
    theme,
  );
  const title = options.title ?? `A tree network of ${count} nodes`;
  return svgDocument({ width, height: legend.bottom }, title, theme, [
    element("svg", { width, height }, map.join("\n")),
    legend.svg,
  ]);
}

/** Where the network has ink, and how long it is in pixels. */
function survey(
  tree: Tree,
  frame: Frame,
  { dots, radiusOf }: Dots,
): { ink: InkMap; drawnLength: number } {
  const ink = new InkMap(frame);
  let drawnLength = 0;
  const add = (x0: number, y0: number, x1: number, y1: number): void => {
    drawnLength += Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    ink.addLine(x0, y0, x1, y1);
  };
  tree.parentOf.forEach((parent, node) => {
    if (parent >= 0) forEachPiece(tree, frame, node, add);
  });
  for (const { x, y, demand } of dots) ink.addDisc(x, y, radiusOf(demand));
  return { ink, drawnLength };
}

/** Among many dots, only one that stands out is worth its name. */
function namesOf({ ids }: Tree, { dots, radiusOf, merged }: Dots): Label[] {
  const isCrowded = dots.length > MOST_NAMES;
  const usual = isCrowded ? 2 * dots[dots.length >> 1].demand : -1;
  return (isCrowded && merged > MOST_NAMES ? [] : dots)
    .slice(0, MOST_NAMES)
    .filter(({ demand }) => demand > usual)
    .map(({ x, y, node, demand }) => ({ x, y, text: ids.idOf(node), radius: radiusOf(demand) }));
}
