import type { Dots } from "./dots.js";
import type { Frame } from "./frame.js";
import { InkMap } from "./ink-map.js";
import { clipped, traceEdge } from "./trace.js";

/** Where the network lies on the map. */
export interface Survey {
  /** The edges and the dots. */
  readonly ink: InkMap;
  /** The nodes, with or without a dot. */
  readonly nodes: InkMap;
  /** The length of all edges in pixels, in view or not. */
  readonly drawnLength: number;
}

export function surveyOf(frame: Frame, { dots, radiusOf }: Dots): Survey {
  const [ink, nodes] = [new InkMap(frame), new InkMap(frame)];
  let drawnLength = 0;
  const inkLine = clipped(frame, ink.addLine.bind(ink));
  const add = (x0: number, y0: number, x1: number, y1: number): void => {
    drawnLength += Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    inkLine(x0, y0, x1, y1);
  };
  for (let edge = 0; edge < frame.network.from.length; edge++) traceEdge(frame, edge, add);
  for (let node = 0; node < frame.x.length; node++) nodes.addPoint(frame.x[node], frame.y[node]);
  for (const { x, y, demand } of dots) {
    ink.addDisc(x, y, radiusOf(demand));
    nodes.addDisc(x, y, radiusOf(demand));
  }
  return { ink, nodes, drawnLength };
}
