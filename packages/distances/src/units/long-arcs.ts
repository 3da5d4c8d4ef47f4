import type { Directions } from "../paths/adjacency.js";
import { markReached, Reachability } from "../paths/reachability.js";
import type { Needs } from "./zone.js";

/** An arc is long if it is this many times all shorter ones together. */
const GAP = 10;
/** Remote nodes may change their gates this often on average. To give up only makes the unit coarser. */
const MOST_PASSES = 8;
/** One for each bit of a mark. */
const MOST_GROUPS = 32;

/**
 * A bound on the distances that can decide a question, also where users cannot reach each other: the
 * sum of the lengths, without the long ones if nobody needs those.
 *
 * @param known - A bound that the caller has already. The lesser of the two is returned.
 */
export function longestNeededWay(directions: Directions, needs: Needs, known: number): number {
  const lengths = directions.forward.length;
  let short = 0;
  let margin = 0;
  for (
    let { sum, next } = upTo(lengths, 0);
    next < Infinity;
    { sum, next } = upTo(lengths, short)
  ) {
    if (sum > 2 * known) return known;
    if (sum > 0 && next > GAP * sum) {
      if (needs.onlyNamed && areShortWaysEnough(directions, short, needs)) break;
      const beyond = behindLongArcs(directions, short, needs);
      if (beyond === "nothing") break;
      // A remote site must also be too far to be within α of a near one, or within reach.
      if (beyond === "worse sites" && next > GAP * (sum + needs.margin)) {
        margin = needs.margin;
        break;
      }
    }
    short = Math.max(next, Math.min(GAP * sum, Number.MAX_VALUE));
  }
  if (upTo(lengths, short).sum > 2 * known) return known;
  // Added in rising order, the sum does not depend on the order of the rows.
  let sum = 0;
  for (const length of lengths.toSorted()) if (length <= short) sum += length;
  return Math.min(known, sum + margin);
}

/** The sum of the lengths up to a limit, and the least one beyond it. */
function upTo(lengths: Float64Array, limit: number): { sum: number; next: number } {
  let sum = 0;
  let next = Infinity;
  for (let arc = 0; arc < lengths.length; arc++) {
    if (lengths[arc] <= limit) sum += lengths[arc];
    else if (lengths[arc] < next) next = lengths[arc];
  }
  return { sum, next };
}

/**
 * Whether each user that can get to a named node also can over arcs up to `short`. One node answers
 * for a group that reach each other so. With too many groups, the answer is no.
 */
function areShortWaysEnough(
  { forward, backward }: Directions,
  short: number,
  { homes, nodes }: Needs,
): boolean {
  const [fromSite, toSite, toSiteAtAll] = [0, 1, 2].map(
    () => new Int32Array(forward.first.length - 1),
  );
  let groups = 0;
  for (const site of nodes) {
    if ((fromSite[site] & toSite[site]) !== 0) continue;
    if (groups === MOST_GROUPS) return false;
    const bit = 1 << groups++;
    markReached(forward, short, [site], fromSite, bit);
    markReached(backward, short, [site], toSite, bit);
    markReached(backward, Number.MAX_VALUE, [site], toSiteAtAll, bit);
  }
  return homes.every((home) => toSite[home] === toSiteAtAll[home]);
}

/**
 * What users get to only over arcs that are longer than `short`. Call a node remote if no user reaches
 * it without them. Nobody needs them if wherever they lead back from remote nodes there is also a short
 * way, and each remote node is unnamed and has a gate: a near node that all who can get to the remote
 * one reach by a short way. A site on the gate is then better for everyone.
 */
function behindLongArcs(
  directions: Directions,
  short: number,
  { homes, nodes, points }: Needs,
): "nothing" | "worse sites" | "something needed" {
  const { first, neighbour, length } = directions.forward;
  const count = first.length - 1;
  const isNear = markReached(directions.forward, short, homes, new Int32Array(count), 1);
  const shortWays = new Reachability(directions, short);
  const gateOf = new Int32Array(count).fill(-1);
  const stack: number[] = [];
  let arcsLeft = MOST_PASSES * length.length;
  for (let gate = 0; gate < count; gate++) {
    if (!isNear[gate]) continue;
    for (let node: number | undefined = gate; node !== undefined; node = stack.pop()) {
      for (let arc = first[node]; arc < first[node + 1]; arc++) {
        if (--arcsLeft < 0) return "something needed";
        if (length[arc] === Infinity || (node === gate && length[arc] <= short)) continue;
        const next = neighbour[arc];
        const goal = isNear[next] ? next : gateOf[next];
        if (goal >= 0 && shortWays.leads(gate, goal)) continue;
        // A gate that an earlier one leads to serves the users of both.
        if (isNear[next] || (goal >= 0 && !shortWays.leads(goal, gate))) return "something needed";
        gateOf[next] = gate;
        stack.push(next);
      }
    }
  }
  const named = nodes.concat(points.flatMap(({ from, to }) => [from, to]));
  if (named.some((node) => gateOf[node] >= 0)) return "something needed";
  return gateOf.some((gate) => gate >= 0) ? "worse sites" : "nothing";
}
