import type { Point, Segment } from "@tree/graph";
import { counted, roundedLength, withUnit } from "./numbers.js";
import type { Speaker } from "./phrases.js";

const MOST_NAMED = 4;

/**
 * All sites that share the best score. With the counts, the lists need hold only the first few.
 *
 * @category Draw
 */
export interface TiedSites {
  /** The ids of the nodes. */
  readonly nodes: readonly string[];
  /** The stretches of edges. */
  readonly segments: readonly Segment[];
  /** The number of nodes, if not all are listed. */
  readonly nodeCount?: number | undefined;
  /** The number of stretches, if not all are listed. */
  readonly segmentCount?: number | undefined;
}

/**
 * The nodes that share the best score, where nothing is known of the points inside edges.
 *
 * @category Draw
 */
export interface TiedNodes {
  /** Their ids. */
  readonly nodes: readonly string[];
  /** Whether there may be more. */
  readonly isCut: boolean;
}

/** "between Bridge and Mill, 2.1 to 2.9 km from Bridge". */
export function stretchText(speaker: Speaker, { from, to, start, end }: Segment): string {
  const { between, length, shortName, units } = speaker;
  const [first, last] = [start, end].map((offset) => roundedLength(offset, units?.length));
  if (first === last) return speaker.point({ from, to, offset: start });
  const range = `${first === start && last === end ? "" : "about "}${first} to ${length(last)}`;
  return `${between({ from, to })}, ${range} from ${shortName(from)}`;
}

/** How many sites share the best score. O(1). */
export function tiesText(speaker: Speaker, leader: Point, tied?: TiedSites | TiedNodes): string {
  if (!tied) return "not looked for: other sites may be as good";
  return "segments" in tied ? tiedSitesText(speaker, tied) : tiedNodesText(speaker, leader, tied);
}

function tiedSitesText(speaker: Speaker, tied: TiedSites): string {
  const { nodes, segments, nodeCount = nodes.length, segmentCount = segments.length } = tied;
  const { candidates, discrete } = speaker;
  const noun = candidates ? "candidate" : discrete ? "node" : "site";
  const hasStretch = segments.some(({ start, end }) => start < end);
  if (nodeCount > 1) {
    const many = counted(nodeCount, candidates ? noun : "node");
    const between = hasStretch ? ", as are the points between them" : "";
    return nodeCount === speaker.nodeCount
      ? `all ${many} are equally good${between}`
      : `${many} are equally good${between}: ${firstNames(speaker, nodes, nodeCount)}`;
  }
  if (!hasStretch) return `none: no other ${noun} is as good`;
  return segmentCount === 1
    ? `a stretch is equally good: ${stretchText(speaker, segments[0])}`
    : `${speaker.node(nodes[0])} and the points near it on ${segmentCount} edges are equally good`;
}

function tiedNodesText(speaker: Speaker, leader: Point, { nodes, isCut }: TiedNodes): string {
  const { candidates, discrete } = speaker;
  const others = nodes.filter((node) => !("node" in leader) || node !== leader.node);
  const noun = `${"node" in leader ? "other " : ""}${candidates ? "candidate" : "node"}`;
  if (others.length === 0) {
    const unknown = candidates || discrete ? "" : "; points inside edges were not compared";
    return `no ${noun} is as good${unknown}`;
  }
  const many = `${isCut ? "at least " : ""}${counted(others.length, noun)}`;
  return `${many} ${others.length > 1 ? "are" : "is"} as good: ${firstNames(speaker, others, others.length)}`;
}

function firstNames(speaker: Speaker, nodes: readonly string[], count: number): string {
  const more = count > MOST_NAMED ? ` and ${count - MOST_NAMED} more` : "";
  return nodes.slice(0, MOST_NAMED).map(speaker.node).join(", ") + more;
}

/** The warning for an α so large that it decides everything. */
export function tooWideText(
  { length, units }: Speaker,
  alpha: number,
  { diameter, allTieFrom = diameter }: { diameter: number; allTieFrom?: number | undefined },
): string | undefined {
  if (alpha < diameter) return undefined;
  // On a cycle, a point inside an edge can be farther from a user than any node is.
  const tied = alpha >= allTieFrom ? "site" : "node";
  const remedy = diameter > 0 ? " Choose a smaller alpha, in the unit of the lengths." : "";
  return `Every ${tied} ties: alpha is ${withUnit(alpha, units?.length)}, and the network is only ${length(diameter)} across, so no user prefers one ${tied} to another.${remedy}`;
}
