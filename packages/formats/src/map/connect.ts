import { TreeError, type Wording } from "@tree/graph";
import {
  closeGaps,
  findGaps,
  median,
  narrowestGap,
  splitLines,
  type DrawnLines,
  type Gap,
  type LineNetwork,
} from "@tree/maps";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted } from "../words.js";
import type { Frame } from "./drawn-tables.js";
import { roundUp, showDistance, showPlace } from "./map-words.js";

/** A gap of this part of the usual edge's length is more likely a slip of the hand than a dead end. */
const NEAR_MISS = 0.01;

/** Lines that have been made a network. */
export interface Connected {
  readonly network: LineNetwork;
  readonly describeGap: (componentOf: Int32Array) => Wording;
}

/** Splits lines where they meet, and closes the gaps that the option `join` allows. */
export function connect(lines: DrawnLines, frame: Frame, { options, report }: Context): Connected {
  const { ground } = frame;
  let { network, ends } = splitLines(lines, ground);
  const where = ({ end, distance }: Gap): string =>
    `${showDistance(distance, frame)}, at ${showPlace(network.x[end], network.y[end])}`;
  const splits = network.from.length - lines.shape.length;
  if (splits > 0)
    report.note(`Made ${counted(splits, "cut")} where lines meet at an inner vertex.`);

  const usualLength = median(network.shape.map((line) => ground.length(line)));
  if (options.join === undefined) {
    const gaps = findGaps(network, deadEnds(network), ground, NEAR_MISS * usualLength) ?? [];
    const widest = gaps.at(-1);
    if (widest) {
      report.note(
        say`In ${counted(gaps.length, "place")} a line ends very near another without joining it. The widest such gap is ${where(widest)}. If they should meet, give ${option("join", roundUp(widest.distance))}.`,
      );
    }
  } else {
    const gaps = findGaps(network, ends, ground, options.join);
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
      const joined = closeGaps(network, gaps);
      [network, ends] = [joined.network, ends.map((end) => joined.nodeOf[end])];
    }
  }

  const describeGap = (componentOf: Int32Array): Wording => {
    const gap = narrowestGap(network, ends, ground, componentOf);
    if (!gap) return "";
    // A distance of the size of the edges would join much more than this one gap.
    const advice =
      2 * gap.distance < usualLength
        ? say`If the lines should meet there, give ${option("join", roundUp(gap.distance))}.`
        : say`That is wide for ${option("join")}, so a line may be missing.`;
    return say` The narrowest gap between two parts is ${where(gap)}. ${advice} Lines that only cross are not joined.`;
  };
  return { network, describeGap };
}

/** The nodes with only one neighbour. */
function deadEnds({ x, from, to }: LineNetwork): number[] {
  const [NONE, SEVERAL] = [-1, -2];
  const neighbour = new Int32Array(x.length).fill(NONE);
  const meet = (node: number, other: number): void => {
    neighbour[node] = neighbour[node] === NONE || neighbour[node] === other ? other : SEVERAL;
  };
  from.forEach((start, edge) => {
    meet(start, to[edge]);
    meet(to[edge], start);
  });
  return x.map((_, node) => node).filter((node) => neighbour[node] >= 0);
}
