import { nearestId } from "@tree/formats";
import { TreeError, type Point } from "@tree/graph";
import { usageError } from "./errors.js";
import type { Input } from "./load.js";

const MOST_NAMESAKES = 5;

/** The point that a flag gives as ID, or as FROM TO OFFSET. A label that only one node has is as good. */
export function parsePoint(input: Input, flag: string, given: readonly string[]): Point {
  const isKnown = (name: string): boolean => idsNamed(input, name).length > 0;
  // All three words may also come in one pair of quotes.
  const inOne =
    given.length === 1 && !isKnown(given[0]) ? /^(\S+) (\S+) ([\d.]+)$/.exec(given[0]) : null;
  const words = inOne && isKnown(inOne[1]) ? inOne.slice(1) : given;
  const [from, to, offset] = words;
  if (words.length === 1) return { node: idOf(input, flag, from) };
  if (words.length === 3 && offset.trim() !== "" && Number.isFinite(Number(offset)))
    return { from: idOf(input, flag, from), to: idOf(input, flag, to), offset: Number(offset) };
  throw usageError(
    `${flag} got "${words.join(" ")}". Give ID, or FROM TO OFFSET with a number last. Put quotes around an id with spaces.`,
  );
}

/** An id goes before any label. */
function idsNamed({ graph: { ids }, labels = [] }: Input, typed: string): string[] {
  const name = typed.normalize();
  if (ids.indexOf(name) >= 0) return [name];
  return labels.flatMap((label, node) =>
    label && label.normalize() === name ? ids.idOf(node) : [],
  );
}

function idOf(input: Input, flag: string, typed: string): string {
  const found = idsNamed(input, typed);
  if (found.length === 1) return found[0];
  if (found.length > 1) {
    const some = found.slice(0, MOST_NAMESAKES).map((id) => JSON.stringify(id));
    throw new TreeError(
      "ambiguous-input",
      `${flag}: ${found.length} nodes are called ${JSON.stringify(typed)}. Give the id of one, such as ${some.join(" or ")}.`,
    );
  }

  const { graph, labels = [] } = input;
  const byLabel = { count: labels.length, idOf: (node: number) => labels[node], indexOf: () => -1 };
  const nearest = nearestId(graph.ids, typed) ?? nearestId(byLabel, typed);
  const remedy = nearest
    ? `Did you mean ${JSON.stringify(nearest)}?`
    : `Use an id as the input spells it, such as ${JSON.stringify(graph.ids.idOf(0))}.`;
  throw new TreeError(
    "unknown-node",
    `${flag}: the network has no node ${JSON.stringify(typed)}. ${remedy}`,
  );
}
