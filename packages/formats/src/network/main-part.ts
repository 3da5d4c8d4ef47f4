import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted } from "../words.js";
import { connectedNodes, describeDropped, largestOf, partsOf, type Loaded } from "./components.js";
import type { Draft } from "./draft.js";
import { upTo, where } from "./index-lists.js";
import { strongParts } from "./strong-parts.js";

/** Marks the nodes of the largest part, if the others are to be dropped. It says nothing yet. */
export function mainPart(draft: Draft, context: Context): Uint8Array | undefined {
  const { ids, mainPartOnly } = draft;
  if (!context.options.largestComponent && !mainPartOnly) return undefined;
  const parts = partsOf(draft, context);
  if (parts.count === 1) return undefined;
  const largest = largestOf(parts, ids);
  return new Uint8Array(ids.count).map((_, node) => Number(parts.componentOf[node] === largest));
}

/**
 * The nodes that stay: all of a connected network, or if that is asked for its largest part. Where
 * directions count, that is a part in which every node reaches every other.
 */
export function nodesToKeep(
  name: string,
  network: Loaded,
  draft: Draft,
  context: Context,
): Int32Array {
  const { options, report } = context;
  const { ids, from, to, reverseLength } = network;
  const { mainPartOnly, anchor } = draft;
  if (!mainPartOnly && !(options.directions && reverseLength))
    return connectedNodes(name, network, draft, context);

  const direction = new Int8Array(from.length).map((_, e) =>
    Number(reverseLength?.[e] === Infinity),
  );
  const parts = strongParts(ids.count, { from, to, direction });
  const dropsOthers = mainPartOnly === true || options.largestComponent === true;
  const nodes = dropsOthers ? upTo(ids.count) : connectedNodes(name, network, draft, context);
  const main = anchor === undefined ? largestOf(parts, ids) : parts.componentOf[anchor];
  const kept = where(nodes, (node) => parts.componentOf[node] === main);
  const others = where(nodes, (node) => parts.componentOf[node] !== main);
  if (others.length === 0 || report.hasProblems) return nodes;

  const rest = describeDropped(network, draft, others, nodes);
  if (!dropsOthers) {
    report.note(
      say`With the directions, not every node reaches every other. Outside the largest part in which they do are ${rest}. Give ${option("largestComponent", true)} to keep only that part.`,
    );
    return nodes;
  }
  if (kept.length === 1) {
    throw report.fatal(
      "disconnected",
      name,
      say`no two nodes reach each other, because all edges are one-way and form no cycle. ${mainPartOnly ? "Give a larger extract." : say`Leave out ${option("largestComponent", true)}, or give ${option("bothWays", true)}.`}`,
    );
  }
  report.note(
    `Kept the largest part in which every node reaches every other, with ${counted(kept.length, "node")}. Dropped ${rest}.`,
  );
  return kept;
}
