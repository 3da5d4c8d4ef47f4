import { nearestId } from "@tree/formats";
import type { Point } from "@tree/graph";
import type { OpenNetwork } from "./open-network.js";

/** The node with this id, or else the only one with this label. */
export function nodeNamed({ graph: { ids }, labels = [] }: OpenNetwork, typed: string): Point {
  const name = typed.normalize();
  if (ids.indexOf(name) >= 0) return { node: name };
  const [first, last] = [labels.indexOf(name), labels.lastIndexOf(name)];
  if (first !== last)
    throw new Error(
      `Several nodes are called “${name}”. Give an id, such as “${ids.idOf(first)}”.`,
    );
  if (first >= 0) return { node: ids.idOf(first) };
  const names = { count: labels.length, idOf: (node: number) => labels[node], indexOf: () => -1 };
  const nearest = nearestId(ids, name) ?? nearestId(names, name);
  const hint = nearest ? `Did you mean “${nearest}”?` : `One is called “${ids.idOf(0)}”.`;
  throw new Error(`There is no node “${name}”. ${hint}`);
}
