import { meansOneWay } from "../columns/status-words.js";
import type { Report } from "../report.js";
import { counted, quote } from "../words.js";
import { withEdges, type Draft } from "./draft.js";
import { firstOfPair } from "./parallel-edges.js";

/**
 * Notes the edges that run one way only in the file, and both ways here.
 *
 * @param isDirected - Whether all edges run one way, unless a column tells them apart.
 */
export function noteOneWays(draft: Draft, isDirected: boolean, report: Report): void {
  const { oneWay, count, from, to } = draft.edges;
  const values = oneWay?.values().filter(meansOneWay) ?? [];
  if (oneWay ? values.length === 0 : !isDirected) return;
  const isOneWay = oneWay?.test(values) ?? ((): boolean => true);

  const all = new Int32Array(count).map((_, edge) => edge);
  const first = firstOfPair(withEdges(draft, all));
  const isTwoWay = new Uint8Array(count);
  for (const edge of all) {
    if (!isOneWay(edge) || from[edge] === to[first[edge]]) isTwoWay[first[edge]] = 1;
  }
  const lone = all.filter((edge) => !isTwoWay[first[edge]]).length;
  if (lone === 0) return;
  const source = oneWay ? `The column ${quote(oneWay.name)}` : "The file";
  report.note(
    `${source} marks ${counted(lone, "edge")} as one-way. Directions are ignored, so every edge counts both ways.`,
  );
}
