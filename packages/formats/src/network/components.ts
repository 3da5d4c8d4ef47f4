import { findComponents, type Components, type DemandArrays } from "@tree/graph";
import type { Network, Wording } from "@tree/graph";
import { foldId, lookAlike, lookAlikeRemedy, slightDifference } from "../columns/id-hints.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { IdTable } from "../table/id-table.js";
import { counted, quote, quoteAll } from "../words.js";
import { withEdges, type Draft } from "./draft.js";
import { upTo, where } from "./index-lists.js";
import { strongParts } from "./strong-parts.js";

/** How many ids on either side of a gap are searched for one that is mistyped. */
const MOST_COMPARED = 50_000;

export type Loaded = Network & DemandArrays & { ids: IdTable };

function sizesOf({ count, componentOf }: Components): Int32Array {
  const sizes = new Int32Array(count);
  for (const component of componentOf) sizes[component]++;
  return sizes;
}

/** The part with the most nodes. The least id breaks a tie, so that the order of the rows does not. */
export function largestOf(parts: Components, ids: IdTable): number {
  const sizes = sizesOf(parts);
  const most = sizes.reduce((a, b) => Math.max(a, b));
  if (sizes.indexOf(most) === sizes.lastIndexOf(most)) return sizes.indexOf(most);
  let leastId: string | undefined;
  parts.componentOf.forEach((part, node) => {
    const id = sizes[part] === most ? ids.idOf(node) : undefined;
    if (id !== undefined && (leastId === undefined || id < leastId)) leastId = id;
  });
  return parts.componentOf[ids.indexOf(leastId ?? "")];
}

/** The parts of which the largest may be kept. Where directions count, every node of one reaches every other. */
export function partsOf(draft: Draft, { options }: Context): Components {
  const { from, to, direction } = draft.edges;
  return direction && (draft.mainPartOnly || options.directions)
    ? strongParts(draft.ids.count, { from, to, direction })
    : findComponents(withEdges(draft));
}

/** What is dropped with some nodes. Points are snapped only to those that stay, so none of their demand is. */
export function describeDropped(
  network: Loaded,
  { anchor }: Draft,
  dropped: Int32Array,
  all: Int32Array,
): string {
  const [nodes, demand] = [counted(dropped.length, "node"), demandOf(network, dropped)];
  if (anchor !== undefined && demand === 0) return nodes;
  return `${nodes}, and a demand of ${demand} out of ${demandOf(network, all)}`;
}

function demandOf(network: Loaded, nodes: Int32Array): number {
  const demand = network.demand ?? network.followerDemand;
  return Number(nodes.reduce((total, node) => total + (demand?.[node] ?? 1), 0).toPrecision(12));
}

/** The nodes that stay where directions do not count. */
export function connectedNodes(
  name: string,
  network: Loaded,
  draft: Draft,
  context: Context,
): Int32Array {
  const { skippedEnds, describeGap, anchor } = draft;
  const { options, report } = context;
  const { ids } = network;
  const parts = findComponents(network);
  const { count: all, componentOf } = parts;
  if (all === 1) return upTo(ids.count);

  const demand = network.demand ?? network.followerDemand;
  const sizes = sizesOf(parts);
  const largest = anchor === undefined ? largestOf(parts, ids) : componentOf[anchor];
  const most = sizes[largest];

  const idle = new Set(
    skippedEnds.filter(
      (node) =>
        most > 1 &&
        sizes[componentOf[node]] === 1 &&
        !demand?.[node] &&
        !network.leaderDemand?.[node],
    ),
  );
  if (idle.size > 0) {
    const held = demand ? "no demand" : `a demand of ${idle.size}, at 1 a node`;
    report.note(
      `Left out ${counted(idle.size, "node")} that only skipped edges reach, with ${held}: ${quoteAll(Array.from(idle, (node) => ids.idOf(node)))}.`,
    );
  }
  const every = upTo(ids.count);
  const nodes = idle.size > 0 ? where(every, (node) => !idle.has(node)) : every;
  const count = all - idle.size;
  if (count === 1) return nodes;

  for (const node of nodes) {
    const id = ids.idOf(node);
    const twin = /[.,]0+$/.test(id) ? lookAlike(ids, id) : undefined;
    if (twin && componentOf[ids.indexOf(twin)] !== componentOf[node]) {
      throw report.fatal(
        "ambiguous-input",
        name,
        `the network falls apart at the id ${quote(id)}. ${lookAlikeRemedy(id, twin)}`,
      );
    }
  }
  const kept = where(nodes, (node) => componentOf[node] === largest);
  const dropped = where(nodes, (node) => componentOf[node] !== largest);

  const sum = (list: Int32Array): number => demandOf(network, list);
  const hint = describeGap?.(componentOf) ?? findTwins(ids, kept, dropped);
  if (options.largestComponent) {
    report.note(
      say`Kept the largest of ${count} components, with ${counted(most, "node")}. Dropped ${describeDropped(network, draft, dropped, nodes)}.${hint}`,
    );
  } else {
    const cause =
      skippedEnds.length > 0
        ? say` After ${option("skip")}, a demand of ${sum(dropped)} out of ${sum(nodes)} is cut off.`
        : "";
    report.problem(
      "disconnected",
      name,
      say`the network has ${count} components: no path joins ${quote(ids.idOf(kept[0]))} and ${quote(ids.idOf(dropped[0]))}.${hint}${cause} Connect them${offerLargest(draft, idle.size, context)}`,
    );
  }
  return kept;
}

/** Says what the option `largestComponent` would keep. It chooses by the directions, and before points are snapped. */
function offerLargest(given: Draft, idle: number, context: Context): Wording {
  const draft = given.unsnapped ?? given;
  const [most, mostBothWays] = [partsOf(draft, context), findComponents(withEdges(draft))].map(
    (parts) => sizesOf(parts).reduce((a, b) => Math.max(a, b)),
  );
  const give = say`, or give ${option("largestComponent", true)}`;
  const all = `of the ${draft.ids.count - idle} nodes`;
  if (most === mostBothWays) return say`${give} to keep the one with ${most} ${all}.`;
  const ignoring = say`${option("bothWays", true)} to keep the one with ${mostBothWays} ${all}.`;
  return most === 1
    ? say`${give} and ${ignoring}`
    : say`${give} to keep the largest part in which every node reaches every other, with ${most} ${all}.`;
}

/** A sentence on two ids that look the same, one on each side of a gap, if there are such. */
function findTwins(ids: IdTable, kept: Int32Array, dropped: Int32Array): string {
  const outside = new Map(
    Array.from(dropped.subarray(0, MOST_COMPARED), (node) => [foldId(ids.idOf(node)), node]),
  );
  for (const node of kept.subarray(0, MOST_COMPARED)) {
    const twin = outside.get(foldId(ids.idOf(node)));
    if (twin !== undefined) return ` ${slightDifference(ids.idOf(twin), ids.idOf(node))}`;
  }
  return "";
}
