import { TreeError, type Wording } from "@tree/graph";
import {
  closeGaps,
  findGaps,
  measureLines,
  median,
  narrowestGap,
  splitLines,
  type Gap,
  type LineNetwork,
  type SplitLines,
} from "@tree/maps";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import type { Lines } from "./layer.js";
import { levelsOf } from "./levels.js";
import { roundUp, showDistance, showPlace } from "./map-words.js";
import { noteStandstills } from "./usable-lines.js";

/** A gap of this part of the usual edge's length is more likely a slip of the hand than a dead end. */
const NEAR_MISS = 0.01;
/** From this many lines on, the steps take long enough to report. */
const MANY_LINES = 20_000;

/** Lines that have been made a network. */
export interface Connected {
  /** Its `origin` counts the rows of the table. */
  readonly network: SplitLines;
  /** Each edge's length on the ground. */
  readonly drawn: Float64Array;
  readonly describeGap: (componentOf: Int32Array) => Wording;
}

/** Splits lines where they meet, and closes the gaps that the option `join` allows. */
export function connect(lines: Lines, frame: Frame, context: Context): Connected {
  const { options, report } = context;
  const { table, shapes, origin: rows } = lines;
  const { ground } = frame;
  const progress = (part: number): void => {
    if (rows.length >= MANY_LINES) options.onProgress?.(table.name, part);
  };
  progress(0.5);
  let network = splitLines(shapes, ground, { levels: levelsOf(lines, context) });
  progress(0.7);
  const idle = noteStandstills(table, rows, network.origin, context);
  const where = ({ end, distance }: Gap): string =>
    `${showDistance(distance, frame)}, at ${showPlace(network.x[end], network.y[end])}`;
  const splits = network.from.length - (rows.length - idle);
  if (splits > 0)
    report.note(`Made ${counted(splits, "cut")} where lines meet at an inner vertex.`);

  let drawn = measureLines(network.shapes, ground);
  const usualLength = median(drawn);
  if (options.join === undefined) {
    const gaps = findGaps(network, ground, NEAR_MISS * usualLength, deadEnds(network)) ?? [];
    const widest = gaps.at(-1);
    if (widest) {
      report.note(
        say`In ${counted(gaps.length, "place")} a line ends very near another without joining it. The widest such gap is ${where(widest)}. If they should meet, give ${option("join", roundUp(widest.distance))}.`,
      );
    }
  } else {
    const gaps = findGaps(network, ground, options.join);
    if (!gaps) {
      throw new TreeError(
        "invalid-option",
        say`${option("join", options.join)} reaches too many lines from each end. Give the width of the gaps, which is far less than the usual edge's length of ${showDistance(usualLength, frame)}.`,
      );
    }
    const widest = gaps.at(-1);
    report.note(
      widest
        ? `Closed ${counted(gaps.length, "gap")} between lines. The widest was ${where(widest)}.`
        : `No line ends within ${showDistance(options.join, frame)} of another without meeting it, so no gap was closed.`,
    );
    if (widest) {
      network = closeGaps(network, ground, gaps);
      drawn = measureLines(network.shapes, ground);
    }
  }

  progress(0.9);

  const describeGap = (componentOf: Int32Array): Wording => {
    const gap = narrowestGap(network, ground, componentOf);
    if (!gap) return "";
    if (gap.distance === 0 && network.level)
      return ` Two parts touch at ${showPlace(gap.x, gap.y)}, but on different levels or without a vertex in common.`;
    // A distance of the size of the edges would join much more than this one gap.
    const advice =
      2 * gap.distance < usualLength
        ? say`If the lines should meet there, give ${option("join", roundUp(gap.distance))}.`
        : say`That is wide for ${option("join")}, so a line may be missing.`;
    return say` The narrowest gap between two parts is ${where(gap)}. ${advice} Lines that only cross are not joined.`;
  };
  const origin = network.origin.map((line) => rows[line]);
  return { network: { ...network, origin }, drawn, describeGap };
}

/** The nodes with only one neighbour. */
function deadEnds({ x, from, to }: LineNetwork): Int32Array {
  const [NONE, SEVERAL] = [-1, -2];
  const neighbour = new Int32Array(x.length).fill(NONE);
  const meet = (node: number, other: number): void => {
    neighbour[node] = neighbour[node] === NONE || neighbour[node] === other ? other : SEVERAL;
  };
  from.forEach((start, edge) => {
    meet(start, to[edge]);
    meet(to[edge], start);
  });
  return neighbour.map((_, node) => node).filter((node) => neighbour[node] >= 0);
}
