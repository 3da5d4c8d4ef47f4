export const file = (name, content) => ({ name, content });

/** An invented street of five nodes, 4 m apart, on which two have one name. */
export const street = file("street.json", {
  units: { length: "m" },
  nodes: [
    { id: "a", label: "Farm", demand: 3, x: 0, y: 0 },
    { id: "b", label: "Old Mill", demand: 1, x: 4, y: 0 },
    { id: "c", demand: 2, x: 8, y: 0 },
    { id: "d", label: "Farm", demand: 1, x: 12, y: 0 },
    { id: "e", demand: 4, x: 16, y: 0 },
  ],
  edges: ["ab", "bc", "cd", "de"].map(([from, to]) => ({ from, to, length: 4 })),
});

/** An invented block, one-way all round: u is 1 past a, and 2 before b. */
export const block = file("block.json", {
  nodes: [{ id: "a" }, { id: "u", demand: 10 }, { id: "v" }, { id: "b" }],
  edges: [
    { from: "a", to: "u", length: 1, oneWay: true },
    { from: "u", to: "v", length: 1, oneWay: true },
    { from: "v", to: "b", length: 1, oneWay: true },
    { from: "b", to: "a", length: 5, oneWay: true },
  ],
});

/** An invented grid of streets with uneven lengths and demands. */
export function grid(side) {
  const cells = Array.from({ length: side * side }, (_, at) => [at % side, Math.floor(at / side)]);
  const edge = (x, y, x2, y2) =>
    x2 < side && y2 < side
      ? [{ from: `${x}_${y}`, to: `${x2}_${y2}`, length: 5 + ((7 * x + 3 * y2 + x2 * y) % 6) }]
      : [];
  return file("grid.json", {
    nodes: cells.map(([x, y]) => ({ id: `${x}_${y}`, demand: 1 + ((x * y + x) % 5), x, y })),
    edges: cells.flatMap(([x, y]) => [...edge(x, y, x + 1, y), ...edge(x, y, x, y + 1)]),
  });
}
