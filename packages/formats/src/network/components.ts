import { findComponents, type DemandArrays, type Network } from "@tree/graph";
import { foldId, lookAlike, lookAlikeRemedy, slightDifference } from "../columns/id-hints.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { IdTable } from "../table/id-table.js";
import { counted, quote, quoteAll } from "../words.js";
import type { Draft } from "./draft.js";

/** How many ids on either side of a gap are searched for one that is mistyped. */
const MOST_COMPARED = 50_000;

type Loaded = Network & DemandArrays & { ids: IdTable };

/**
 * The nodes that stay: all of a connected network, or if that is asked for its largest component.
 */
export function largestComponent(
  name: string,
  network: Loaded,
  { skippedEnds, describeGap }: Draft,
  { options, report }: Context,
): Int32Array {
  const { ids } = network;
  const { count: all, componentOf } = findComponents(network);
  if (all === 1) return componentOf.map((_, node) => node);

  const demand = network.demand ?? network.followerDemand;
  const sizes = new Int32Array(all);
  for (const component of componentOf) sizes[component]++;
  const most = sizes.reduce((a, b) => Math.max(a, b));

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
  const every = componentOf.map((_, node) => node);
  const nodes = idle.size > 0 ? every.filter((node) => !idle.has(node)) : every;
  const count = all - idle.size;
  if (count === 1) return nodes;

  // The least id breaks a tie, so that the order of the rows does not.
  let leastId: string | undefined;
  for (const node of nodes) {
    const id = ids.idOf(node);
    if (sizes[componentOf[node]] === most && (leastId === undefined || id < leastId)) leastId = id;
    const twin = /[.,]0+$/.test(id) ? lookAlike(ids, id) : undefined;
    if (twin && componentOf[ids.indexOf(twin)] !== componentOf[node]) {
      throw report.fatal(
        "ambiguous-input",
        name,
        `the network falls apart at the id ${quote(id)}. ${lookAlikeRemedy(id, twin)}`,
      );
    }
  }
  const largest = componentOf[ids.indexOf(leastId ?? "")];
  const kept = nodes.filter((node) => componentOf[node] === largest);
  const dropped = nodes.filter((node) => componentOf[node] !== largest);

  const sum = (list: Int32Array): number =>
    Number(list.reduce((total, node) => total + (demand?.[node] ?? 1), 0).toPrecision(12));
  const hint = describeGap?.(componentOf) ?? findTwins(ids, kept, dropped);
  if (options.largestComponent) {
    report.note(
      say`Kept the largest of ${count} components, with ${counted(most, "node")}. Dropped ${counted(dropped.length, "node")}, and a demand of ${sum(dropped)} out of ${sum(nodes)}.${hint}`,
    );
  } else {
    const cause =
      skippedEnds.length > 0
        ? say` After ${option("skip")}, a demand of ${sum(dropped)} out of ${sum(nodes)} is cut off.`
        : "";
    report.problem(
      "disconnected",
      name,
      say`the network has ${count} components: no path joins ${quote(ids.idOf(kept[0]))} and ${quote(ids.idOf(dropped[0]))}.${hint}${cause} Connect them, or give ${option("largestComponent", true)} to keep the one with ${most} of the ${nodes.length} nodes.`,
    );
  }
  return kept;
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
