import type { Places } from "@tree/maps";
import type { Report } from "../report.js";
import { IdTable } from "../table/id-table.js";
import { counted, quote } from "../words.js";

/** The ids of a network's nodes, as points are placed on it. */
export interface Naming {
  readonly ids: IdTable;
  /** For each node, 1 if a point may still give it a name. */
  readonly isUnnamed?: Uint8Array;
  /** The number of the last node that was called p1, p2 and so on. */
  readonly lastNumber?: number;
}

/** One layer's points, each with its name or an empty text, and its node or -1. */
interface NamedPoints {
  readonly name: string;
  readonly names: readonly string[];
  readonly nodeOf: Int32Array;
}

/** Ids that also find a node by the name of a point on it, where the node kept another id. */
class IdsWithPoints extends IdTable {
  /** A name that is on several nodes leads to -1. */
  otherNames = new Map<string, number>();

  /** Whether it is a node's own id. */
  has(id: string): boolean {
    return super.indexOf(id) >= 0;
  }

  override indexOf(id: string): number {
    const node = super.indexOf(id);
    return node >= 0 ? node : (this.otherNames.get(id) ?? -1);
  }
}

/**
 * Gives ids to the nodes that a layer of points has added, and its names to the unnamed nodes that
 * they lie on. A name that several nodes would share, or that one has already, gets the node's
 * number added. No other id changes. A naming that this gave is used up by the next call.
 *
 * @param nodes - All nodes, the new ones last.
 */
export function nameNodes(
  before: Naming,
  nodes: Places,
  { name: layer, names, nodeOf }: NamedPoints,
  report: Report,
): Required<Naming> {
  const [old, count] = [before.ids.count, nodes.x.length];
  const isUnnamed = new Uint8Array(count).fill(1, old);
  isUnnamed.set(before.isUnnamed ?? []);
  const namer = new Int32Array(count).fill(-1);
  nodeOf.forEach((node, point) => {
    if (names[point] !== "" && isUnnamed[node]) namer[node] = point;
  });
  for (const node of nodeOf) if (namer[node] >= 0) isUnnamed[node] = 0;
  const { numbers, lastNumber } = numberNewNodes(before, nodes, isUnnamed.includes(1, old));
  const wishOf = (node: number): string =>
    namer[node] >= 0
      ? names[namer[node]]
      : node < old
        ? before.ids.idOf(node)
        : `p${numbers[node - old]}`;

  const otherNames = new Map(before.ids instanceof IdsWithPoints ? before.ids.otherNames : []);
  nodeOf.forEach((node, point) => {
    const name = names[point];
    if (name === "" || node < 0 || namer[node] === point) return;
    otherNames.set(name, (otherNames.get(name) ?? node) === node ? node : -1);
  });

  // Unless an old node is renamed, as none of OpenStreetMap is, only the new ones need looking at.
  const first = nodeOf.some((node) => node < old && namer[node] >= 0) ? 0 : old;
  const wished = new IdsWithPoints(count - first);
  const wishes = new Int32Array(count - first).map((_, i) => wished.intern(wishOf(first + i)));
  let ids = wished;
  if (first > 0 || wished.count < count) {
    const uses = new Int32Array(wished.count);
    for (const wish of wishes) uses[wish]++;
    ids = first > 0 ? extendable(before) : new IdsWithPoints(count);
    const numbered: string[] = [];
    wishes.forEach((wish, i) => {
      const node = first + i;
      let id = wishOf(node);
      if (namer[node] >= 0 && (uses[wish] > 1 || ids.has(id))) {
        otherNames.set(id, -1);
        for (id += `~${node + 1}`; wished.has(id) || ids.has(id);) id += "~";
        numbered.push(id);
      }
      ids.intern(id);
    });
    if (numbered.length > 0) {
      report.note(
        `In ${layer}, the name of ${counted(numbered.length, "point")} is also another node's, so a number is added, as in ${quote(numbered[0])}.`,
      );
    }
  }
  ids.otherNames = otherNames;
  return { ids, isUnnamed, lastNumber };
}

/** A draft's own ids are copied. Those of an earlier layer, which has a last number, are added to. */
function extendable({ ids, lastNumber }: Naming): IdsWithPoints {
  const isOwn = lastNumber !== undefined && ids instanceof IdsWithPoints;
  return isOwn ? ids : new IdsWithPoints(0).copyFrom(ids);
}

/** The new nodes are numbered from west to east, after those of earlier layers. */
function numberNewNodes(
  { ids, lastNumber = 0 }: Naming,
  { x, y }: Places,
  areNeeded: boolean,
): { numbers: Int32Array; lastNumber: number } {
  const numbers = new Int32Array(x.length - ids.count);
  if (!areNeeded) return { numbers, lastNumber: lastNumber + numbers.length };
  const added = numbers.map((_, i) => ids.count + i).sort((a, b) => x[a] - x[b] || y[a] - y[b]);
  for (const node of added) {
    do numbers[node - ids.count] = ++lastNumber;
    while (ids.indexOf(`p${lastNumber}`) >= 0);
  }
  return { numbers, lastNumber };
}
