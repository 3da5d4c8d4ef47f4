import { readFileSync } from "node:fs";

/** A file of `samples/`, as a source. */
export const sample = (name) => ({
  name,
  content: readFileSync(new URL(`samples/${name}`, import.meta.url)),
});

/** The length of every way that can be travelled from one node to the next, by `FROM>TO`. */
export function arcsOf({ network: { ids, from, to, length, reverseLength = length } }) {
  const arcs = Array.from(length).flatMap((forward, edge) => {
    const [a, b] = [ids.idOf(from[edge]), ids.idOf(to[edge])];
    return [
      [`${a}>${b}`, forward],
      [`${b}>${a}`, reverseLength[edge]],
    ];
  });
  return Object.fromEntries(arcs.filter(([, own]) => own < Infinity));
}
