import fc from "fast-check";

/** Runs a seeded property test. `RUNS=20` makes every one of them twenty times as long. */
export function forAll(arbitrary, runs, check) {
  const numRuns = runs * Number(process.env.RUNS ?? 1);
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 2007, numRuns },
  );
}

const parentIn = {
  random: (node, pick) => pick % node,
  path: (node) => node - 1,
  star: () => 0,
  binary: (node) => (node - 1) >> 1,
  caterpillar: (node) => node - 2 + (node % 2),
  spider: (node) => Math.max(0, node - 3),
  deep: (node, pick) => node - 1 - (pick % Math.min(node, 3)),
};

const upTo = (max, min = 0) => fc.noBias(fc.integer({ min, max }));

const rows = fc.record({
  pick: upTo(999),
  length: upTo(29),
  demand: fc.oneof({ arbitrary: fc.constant(0), weight: 1 }, { arbitrary: upTo(20), weight: 4 }),
  second: upTo(20),
  share: upTo(4),
  nodeOrder: upTo(999),
  edgeOrder: upTo(999),
  swapped: fc.boolean(),
});

/** Small problems of every shape and kind, with whole numbers, shuffled rows and swapped ends. */
export function problems({ maxSize = 14, maxLength = 4, zeroLengths = true } = {}) {
  return fc
    .record({
      shape: fc.noBias(fc.constantFrom(...Object.keys(parentIn))),
      rows: upTo(maxSize, 1).chain((size) => fc.array(rows, { minLength: size, maxLength: size })),
      gain: fc.noBias(
        fc.constantFrom("simpson", "security", "stackelberg", "nash", "ratio", "steps", "lopsided"),
      ),
      apart: fc.boolean(),
      secondWeight: fc.boolean(),
      alphaPercent: upTo(70),
    })
    .map(({ shape, rows, gain, apart, secondWeight, alphaPercent }) => {
      const id = (node) => `n${node}`;
      const weights = (row) => {
        if (!secondWeight) return { demand: row.demand };
        return gain === "stackelberg" || gain === "nash"
          ? { demand: row.demand, followerShare: row.share / 4 }
          : { leaderDemand: row.demand, followerDemand: row.second };
      };
      const depth = [0];
      const edges = rows.slice(1).map((row, i) => {
        const parent = parentIn[shape](i + 1, row.pick);
        const length = zeroLengths && row.length < 2 ? 0 : 1 + (row.length % maxLength);
        depth.push(depth[parent] + length);
        const [from, to] = row.swapped ? [id(i + 1), id(parent)] : [id(parent), id(i + 1)];
        return [row.edgeOrder, { from, to, length }];
      });
      const nodes = rows.map((row, node) => [row.nodeOrder, { id: id(node), ...weights(row) }]);
      const shuffled = (keyed) => keyed.sort(([a], [b]) => a - b).map(([, item]) => item);
      const alpha = Math.round((Math.max(...depth) * alphaPercent) / 100);
      return { tree: { nodes: shuffled(nodes), edges: shuffled(edges) }, alpha, gain, apart };
    });
}

const extraEdges = fc.array(fc.tuple(upTo(999), upTo(999), upTo(29)), { maxLength: 7 });
const someNodes = fc.oneof(fc.constant([]), fc.array(upTo(999), { maxLength: 3 }));

/** Such problems with more edges, among them loops and parallel ones, and with existing sites. */
export function networkProblems({ maxSize = 8, maxLength = 5 } = {}) {
  return fc
    .tuple(problems({ maxSize, maxLength }), extraEdges, someNodes, someNodes, someNodes, upTo(2))
    .map(([{ tree, alpha, gain }, extra, yours, theirs, candidates, replies]) => {
      const id = (pick) => tree.nodes[pick % tree.nodes.length].id;
      const more = extra.map(([from, to, length]) => ({
        from: id(from),
        to: id(to),
        length: length === 0 ? 0 : 1 + (length % (maxLength + 2)),
      }));
      return {
        network: { nodes: tree.nodes, edges: [...more, ...tree.edges] },
        alpha: alpha >> 1,
        gain,
        yours: yours.map(id),
        theirs: theirs.map(id),
        reply: replies > 0 || theirs.length === 0,
        someNodes: [0, ...candidates].map(id),
      };
    });
}

/** The same problem with lengths such as 0.1, 0.2 and 0.3, where floating point breaks ties. */
export function inDecimals(problem, divisor) {
  const kind = problem.tree ? "tree" : "network";
  const edges = problem[kind].edges.map((edge) => ({ ...edge, length: edge.length / divisor }));
  return { ...problem, [kind]: { ...problem[kind], edges }, alpha: problem.alpha / divisor };
}
