import type { Segment } from "@tree/graph";
import type { OptimalSites } from "./answer.js";
import { counted, rounded, withUnit } from "./numbers.js";
import type { Speaker } from "./phrases.js";

const MOST_NAMED = 4;

/** "between Bridge and Mill, 2.1 to 2.9 km from Bridge". */
export function stretchText(speaker: Speaker, { from, to, start, end }: Segment): string {
  const { node, length, shortName } = speaker;
  const [first, last] = [rounded(start), rounded(end)];
  if (first === last) return speaker.point({ from, to, offset: start });
  const range = `${first === start && last === end ? "" : "about "}${first} to ${length(last)}`;
  return `between ${node(from)} and ${node(to)}, ${range} from ${shortName(from)}`;
}

/** How many sites share the best score, given all of them. O(1). */
export function tiesText(speaker: Speaker, { nodes, segments }: OptimalSites): string {
  const { candidates, discrete, nodeCount } = speaker;
  const noun = candidates ? "candidate" : discrete ? "node" : "site";
  const hasStretch = segments.some(({ start, end }) => start < end);
  if (nodes.length > 1) {
    const more = nodes.length > MOST_NAMED ? ` and ${nodes.length - MOST_NAMED} more` : "";
    const names = `${nodes.slice(0, MOST_NAMED).map(speaker.node).join(", ")}${more}`;
    const many = counted(nodes.length, candidates ? noun : "node");
    const between = hasStretch ? ", as are the points between them" : "";
    return nodes.length === nodeCount
      ? `all ${many} are equally good${between}`
      : `${many} are equally good${between}: ${names}`;
  }
  if (!hasStretch) return `none: no other ${noun} is as good`;
  return segments.length === 1
    ? `a stretch is equally good: ${stretchText(speaker, segments[0])}`
    : `${speaker.node(nodes[0])} and the points near it on ${segments.length} edges are equally good`;
}

/** The warning for an α so large that it decides everything. */
export function tooWideText(
  { length, units }: Speaker,
  alpha: number,
  { diameter, allTieFrom = diameter }: { diameter: number; allTieFrom?: number },
): string | undefined {
  if (alpha < diameter) return undefined;
  // On a cycle, a point inside an edge can be farther from a user than any node is.
  const tied = alpha >= allTieFrom ? "site" : "node";
  const remedy = diameter > 0 ? " Choose a smaller alpha, in the unit of the lengths." : "";
  return `Every ${tied} ties: alpha is ${withUnit(alpha, units?.length)}, and the network is only ${length(diameter)} across, so no user prefers one ${tied} to another.${remedy}`;
}
