import { findNode } from "@tree/graph";
import type { Frame } from "./frame.js";
import type { LegendItem } from "./legend.js";
import { drawStrokes, type Strokes } from "./strokes.js";
import { element, pixels } from "./svg.js";
import { NARROW, type Theme } from "./theme.js";
import { traceInView, traceLine } from "./trace.js";
import { counted } from "./words/numbers.js";

/** An edge of the file that is no part of the network that was solved. */
interface Dropped {
  readonly from: string;
  readonly to: string;
  readonly line?: readonly number[] | undefined;
}

const DASHES = "3 3";

/** Pixels within which a bend does not show. */
const FINEST_BEND = 1.5;

function thicknessOf({ network: { ids }, width, zoom }: Frame): number {
  const crowding = ((width < NARROW ? 3 : 1) * ids.count) / zoom ** 2;
  return crowding > 5000 ? 0.5 : crowding > 300 ? 1.1 : 1.8;
}

/** Draws the network's edges. Those that a layout has stretched are faint, and lie below. */
export function drawEdges(
  frame: Frame,
  given: ((from: number, to: number) => string) | undefined,
  theme: Theme,
): Strokes {
  const colourOf = given ?? (() => theme.faintInk);
  const { from, to } = frame.network;
  const { toScale } = frame.geometry;
  const isFaint = new Uint8Array(from.length).fill(toScale ? 1 : 0);
  toScale?.forEach((edge) => (isFaint[edge] = 0));
  const width = thicknessOf(frame);
  const styles = [
    { width, expected: from.length, opacity: given ? undefined : width < 1 ? "0.4" : "0.6" },
    { width: Math.max(0.5, 0.6 * width), expected: from.length, opacity: "0.3" },
  ];
  const layers = styles.slice(0, toScale ? 2 : 1).map((style, faint) =>
    drawStrokes(frame, style, (penOf) => {
      for (let edge = 0; edge < from.length; edge++) {
        if (isFaint[edge] === faint)
          traceInView(frame, edge, penOf(colourOf(from[edge], to[edge])), FINEST_BEND);
      }
    }),
  );
  return layers.reduce((above, below) => ({
    svg: below.svg + above.svg,
    hidden: below.hidden + above.hidden,
  }));
}

/** Draws and explains the edges that a spanning tree left out. */
export function drawDropped(
  frame: Frame,
  dropped: readonly Dropped[],
  theme: Theme,
): { svg: string; legend: LegendItem[]; notes: string[] } {
  if (dropped.length === 0) return { svg: "", legend: [], notes: [] };
  const { graph, geometry, x, y } = frame;
  const style = {
    width: Math.max(0.5, 0.8 * thicknessOf(frame)),
    cap: "butt",
    dashes: DASHES,
    opacity: geometry.schematic && dropped.length > 50 ? "0.4" : undefined,
    expected: dropped.length,
  } as const;
  const { svg } = drawStrokes(frame, style, (penOf) => {
    const pen = penOf(theme.dropped);
    for (const { from, to, line } of dropped) {
      const [a, b] = [findNode(graph.ids, from), findNode(graph.ids, to)];
      if (line && !geometry.schematic) traceLine(frame, line, pen);
      else pen(x[a], y[a], x[b], y[b]);
    }
  });
  const symbol: LegendItem["symbol"] = (left, middle) =>
    element("path", {
      d: `M${pixels(left)} ${pixels(middle)}h21`,
      stroke: theme.dropped,
      "stroke-width": 2,
      "stroke-dasharray": DASHES,
    });
  const edges = counted(dropped.length, "edge");
  return {
    svg,
    legend: [{ text: `dropped to make a tree: ${edges}`, symbol, width: 21 }],
    notes: [
      `This answer is for a spanning tree, in which nobody uses the dashed edges${geometry.schematic ? " (not to scale)" : ""}. With them, the scores and the best site may differ.`,
    ],
  };
}
