import { findComponents, type DemandArrays, type Network } from "@tree/graph";
import { lookAlike, lookAlikeRemedy } from "../columns/id-column.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { IdTable } from "../table/id-table.js";
import { counted, quote } from "../words.js";

/** The nodes that stay: all of a connected network, or if that is asked for its largest component. */
export function largestComponent(
  name: string,
  network: Network & DemandArrays & { ids: IdTable },
  { options, report }: Context,
): Int32Array {
  const { ids } = network;
  const { count, componentOf } = findComponents(network);
  const nodes = componentOf.map((_, node) => node);
  if (count === 1) return nodes;

  const demand = network.demand ?? network.followerDemand;
  const sizes = new Int32Array(count);
  for (const component of componentOf) sizes[component]++;
  const most = sizes.reduce((a, b) => Math.max(a, b));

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

  if (options.largestComponent) {
    const sum = (list: Int32Array): number =>
      Number(list.reduce((total, node) => total + (demand?.[node] ?? 1), 0).toPrecision(12));
    report.note(
      `Kept the largest of ${count} components, with ${counted(most, "node")}. Dropped ${counted(dropped.length, "node")}, and a demand of ${sum(dropped)} out of ${sum(nodes)}.`,
    );
  } else {
    report.problem(
      "disconnected",
      name,
      say`the network has ${count} components: no path joins ${quote(ids.idOf(kept[0]))} and ${quote(ids.idOf(dropped[0]))}. Connect them, or give ${option("largestComponent", true)} to keep the one with ${most} of the ${ids.count} nodes.`,
    );
  }
  return kept;
}
