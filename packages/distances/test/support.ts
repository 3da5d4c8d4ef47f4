export const randomFrom = (seed) => (below) => (seed = (seed * 48271) % 2147483647) % below;

export const list = (length, make) => Array.from({ length }, (_, i) => make(i));

/** Bellman and Ford: each node's distance to the nearest site, along edges written as plain data. */
export function waysTo(count, edges, sites) {
  const distance = list(count, (node) => (sites.includes(node) ? 0 : Infinity));
  for (let changed = true; changed;) {
    changed = false;
    const offer = (node, way) => way < distance[node] && ((distance[node] = way), (changed = true));
    for (const { from, to, length, oneWay, reverseLength = length } of edges) {
      offer(from, length + distance[to]);
      if (!oneWay) offer(to, reverseLength + distance[from]);
    }
  }
  return distance;
}

/** A connected network of nodes numbered from 0, with ties, lengths of 0 and, at will, directions. */
export function randomNetwork(random, count, hasDirections) {
  const edge = (from, to) => ({
    ...{ from, to, length: random(4) },
    ...(hasDirections && [{}, {}, { oneWay: true }, { reverseLength: random(9) }][random(4)]),
  });
  const tree = list(count - 1, (i) => edge(i + 1, random(i + 1)));
  const more = list(random(count), () => edge(random(count), random(count)));
  return { nodes: list(count, (id) => ({ id, demand: 1 })), edges: [...tree, ...more] };
}

/** A square of streets with `side` nodes each way, numbered by rows. */
export function streets(side) {
  const edges = list(side * side, (node) => [
    node % side > 0 ? { from: node - 1, to: node, length: 2 + (node % 3) } : [],
    node >= side ? { from: node - side, to: node, length: 2 + (node % 5) } : [],
  ]).flat(2);
  return { nodes: list(side * side, (id) => ({ id, demand: 1 })), edges };
}
