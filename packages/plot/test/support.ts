/** The texts of a picture, as a reader sees them. */
export const textsOf = (svg) =>
  [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text.replaceAll("&#39;", "'"));

export const markerAt = (svg, shape) =>
  new RegExp(`d="M([\\d.-]+) ([\\d.-]+)[^"]*" class="${shape}"`).exec(svg).slice(1).map(Number);

/** An invented ring of four roads. */
export const ring = {
  nodes: ["a", "b", "c", "d"].map((id, index) => ({ id, demand: index + 1 })),
  edges: ["ab", "bc", "cd", "da"].map(([from, to]) => ({ from, to, length: 8 })),
};

/** An invented town: a grid of `side` by `side` corners, 100 m apart, with the ids n0, n1 and so on. */
export function town(side) {
  const corners = Array.from({ length: side * side }, (_, node) => node);
  const pairs = corners.flatMap((node) => [
    ...(node % side < side - 1 ? [[node, node + 1]] : []),
    ...(node + side < corners.length ? [[node, node + side]] : []),
  ]);
  return {
    nodes: corners.map((node) => ({ id: `n${node}`, demand: 1 + (node % 3) })),
    edges: pairs.map(([from, to]) => ({ from: `n${from}`, to: `n${to}`, length: 100 })),
    geometry: {
      x: corners.map((node) => 100 * (node % side)),
      y: corners.map((node) => 100 * Math.floor(node / side)),
    },
  };
}
