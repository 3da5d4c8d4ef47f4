import type { Dots } from "./dots.js";
import type { Frame } from "./frame.js";
import { InkMap } from "./ink-map.js";
import { clipped, traceInView } from "./trace.js";

const FINEST_BEND = 3;

/** Where the network lies on the map. */
export interface Survey {
  /** The edges and the dots. */
  readonly ink: InkMap;
  /** The nodes, with or without a dot. */
  readonly nodes: InkMap;
}

export function surveyOf(frame: Frame, { dots, radiusOf }: Dots): Survey {
  const [ink, nodes] = [new InkMap(frame), new InkMap(frame)];
  const pen = clipped(frame, ink.addLine.bind(ink));
  for (let edge = 0; edge < frame.spans.length; edge++) traceInView(frame, edge, pen, FINEST_BEND);
  for (let node = 0; node < frame.x.length; node++) nodes.addPoint(frame.x[node], frame.y[node]);
  for (const { x, y, demand } of dots) {
    ink.addDisc(x, y, radiusOf(demand));
    nodes.addDisc(x, y, radiusOf(demand));
  }
  return { ink, nodes };
}
