import type { Wording } from "@tree/graph";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import type { Tables } from "../table/table.js";
import { counted } from "../words.js";
import { lineKey, type DraftEdges } from "./draft-edges.js";
import { withEdges, type Draft } from "./draft.js";
import { upTo, where } from "./index-lists.js";
import { UNSAID } from "./one-way-columns.js";
import { firstOfPair, shortestWays } from "./node-pairs.js";
import { strongParts } from "./strong-parts.js";

/** The rows that have a row for the way back, and whether most pairs of nodes have such. */
interface Returns {
  readonly hasReturn: Uint8Array;
  readonly areMost: boolean;
}

/**
 * Decides which way each edge runs, for every format, and says so. The draft that it returns has
 * `direction` only if some row is one-way or has a length for the way back.
 */
export function withDirections<Read extends Draft>(
  draft: Read,
  { directed, edges: { name } }: Pick<Tables, "directed" | "edges">,
  { options, report }: Context,
): Read {
  const { edges, ids } = draft;
  const { stated, count } = edges;
  const note = (text: Wording): void => {
    if (options.directions !== false) report.note(text);
  };
  if (options.directions !== false) for (const doubt of stated?.doubts ?? []) report.warn(doubt);
  const sources = stated?.sources.slice() ?? [];
  // With so few rows, the network is a tree or will be refused.
  const isSparse = count < ids.count && !options.largestComponent && draft.skippedEnds.length === 0;
  if (count === 0 || (sources.length === 0 && (directed === false || (isSparse && !directed))))
    return draft;

  const said = stated?.direction ?? new Int8Array(count).fill(UNSAID);
  const first = firstOfPair(withEdges(draft));
  const returns =
    directed === false || edges.hasCosts ? undefined : findReturns(edges, said, first);
  const isAlone = sources.length === 0;
  const isFlow = directed === true && !hasDirectedCycle(draft);
  if (isFlow && isAlone) {
    note(
      `${name} is directed and has no directed cycle, so its directions are taken to show a flow, as in a river. Users travel every edge both ways. To make edges one-way, give them "oneWay": true.`,
    );
    return draft;
  }
  const isByRow = returns !== undefined && !isFlow && (directed === true || returns.areMost);
  if (isAlone && !isByRow) return draft;
  const direction = said.map((way, edge) => {
    if (isByRow && returns.hasReturn[edge]) return 1;
    return way === UNSAID ? Number(isByRow && (directed === true || isAlone)) : way;
  });
  if (direction.some((way, edge) => way === 1 && said[edge] !== 1))
    sources.push(
      `the rows, each of which is one way because ${directed ? "the file is directed" : "most pairs of nodes are listed both ways"}`,
    );
  if (!direction.some(Boolean) && !edges.reverseLength) return draft;

  const withWays = { ...draft, edges: { ...edges, direction } };
  const found = describeWays(withWays.edges, first);
  // Even then the rows keep their directions, for the points that will be snapped to them.
  if (found === "") return withWays;
  note(
    options.directions
      ? say`Directions were read from ${sources.join(", and from ")}: ${found}. Give ${option("bothWays", true)} to ignore them.`
      : `${name} has directions: ${found}. In a search for one site they are ignored, so every edge counts both ways. The command \`plan\` travels by them.`,
  );
  return withWays;
}

function hasDirectedCycle({ ids, edges: { count, from, to } }: Draft): boolean {
  const direction = new Int8Array(count).fill(1);
  return strongParts(ids.count, { from, to, direction }).count < ids.count;
}

/** A row that is marked as one-way is no way back for one that is not: it is another street. */
function findReturns(edges: DraftEdges, said: Int8Array, first: Int32Array): Returns {
  const { count, from, to } = edges;
  const isOpen = (edge: number): boolean => said[edge] === 0 || said[edge] === UNSAID;
  const hasReturn = new Uint8Array(count);
  const isReturned = new Uint8Array(count);
  const hasOpposite = new Uint8Array(count);
  for (let edge = 0; edge < count; edge++)
    if (from[edge] !== from[first[edge]]) hasOpposite[first[edge]] = 1;
  const rows = where(upTo(count), (edge) => hasOpposite[first[edge]] === 1 && isOpen(edge));

  // Each line between two nodes is a street, which is known by its first row.
  const streets = new Map<string, number>();
  const streetOf = rows.map((edge) => {
    const line = lineKey(edges, edge);
    if (line === lineKey(edges, first[edge])) return first[edge];
    const key = `${first[edge]} ${line}`;
    if (!streets.has(key)) streets.set(key, edge);
    return streets.get(key) ?? edge;
  });
  const ways = new Uint8Array(count);
  rows.forEach((edge, i) => (ways[streetOf[i]] |= from[edge] < to[edge] ? 1 : 2));
  rows.forEach((edge, i) => {
    if (ways[streetOf[i]] === 3) hasReturn[edge] = isReturned[first[edge]] = 1;
  });

  let lead = 0;
  for (let edge = 0; edge < count; edge++)
    if (first[edge] === edge && from[edge] !== to[edge]) lead += isReturned[edge] ? 1 : -1;
  return { hasReturn, areMost: lead > 0 };
}

function describeWays(edges: DraftEdges, first: Int32Array): string {
  const { there, back } = shortestWays(edges, first);
  const { from, to, direction } = edges;
  // One-way streets that join the same two nodes by different lines, or a node to itself, count singly.
  const isApart = new Uint8Array(edges.count);
  first.forEach((pair, edge) => {
    const hasOwnLine = pair !== edge && lineKey(edges, edge) !== lineKey(edges, pair);
    if (from[edge] === to[edge] ? lineKey(edges, edge) !== "" : hasOwnLine) isApart[pair] = 1;
  });
  let [oneWay, unequal] = [0, 0];
  first.forEach((pair, edge) => {
    if (isApart[pair] && direction?.[edge]) oneWay++;
    else if (pair !== edge || from[edge] === to[edge] || there[edge] === back[edge]) return;
    else if (there[edge] + back[edge] === Infinity) oneWay++;
    else unequal++;
  });
  return [
    oneWay > 0 && `${counted(oneWay, "edge")} ${oneWay === 1 ? "is" : "are"} one-way`,
    unequal > 0 &&
      `${counted(unequal, "edge")} ${unequal === 1 ? "is" : "are"} longer one way than the other`,
  ]
    .filter(Boolean)
    .join(", and ");
}
