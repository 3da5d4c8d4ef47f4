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
