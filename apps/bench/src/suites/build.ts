import {
  generateParents,
  treeFromEdges,
  treeFromParents,
  type Shape,
  type Tree,
} from "@tree/graph";
import { stratify } from "d3-hierarchy";
import { UndirectedGraph } from "graphology";
import { assertAgree, digits, markdownTable, MILLION, race, type Findings } from "../measure.js";

interface Pair {
  readonly ours: number;
  readonly theirs: number;
}

// No deep shape: d3's `stratify` takes quadratic time on a path.
const SHAPES = ["random", "binary"] as const;
const totalOf = ({ demand }: Tree): number => demand.unit.fromUnits(demand.leader.total);

function racePair(subject: string, ours: () => number, theirs: () => number): Pair {
  const answers: number[] = [];
  const times = race(
    { ours: () => answers.push(ours()), theirs: () => answers.push(theirs()) },
    { rounds: 3, time: 1000, warmup: false },
  );
  assertAgree(subject, answers);
  return times;
}

function fromParents(shape: Shape): Pair {
  const arrays = generateParents({ shape, size: MILLION });
  const rows = Array.from(arrays.parent, (parent, id) => ({
    id: String(id),
    parentId: parent < 0 ? null : String(parent),
    demand: arrays.demand[id],
  }));
  return racePair(
    "the total demand",
    () => totalOf(treeFromParents(arrays)),
    () => stratify<(typeof rows)[number]>()(rows).sum((row) => row.demand).value ?? NaN,
  );
}

function fromEdges(shape: Shape): Pair {
  const { parent, length, demand } = generateParents({ shape, size: MILLION });
  const nodes = Array.from(demand, (demand, node) => ({ id: `node-${node}`, demand }));
  const edges = nodes
    .slice(1)
    .map(({ id }, i) => ({ from: nodes[parent[i + 1]].id, to: id, length: length[i + 1] }));
  const withGraphology = (): number => {
    const graph = new UndirectedGraph();
    for (const { id, demand } of nodes) graph.addNode(id, { demand });
    for (const { from, to, length } of edges) graph.addEdge(from, to, { length });
    return graph.size;
  };
  return racePair(
    "the number of edges",
    () => treeFromEdges({ nodes, edges }).places.count - 1,
    withGraphology,
  );
}

export function buildSuite(): Findings {
  const contests = [
    {
      work: "`treeFromParents`",
      rival: "d3-hierarchy",
      target: 20,
      pairs: SHAPES.map(fromParents),
    },
    { work: "`treeFromEdges`", rival: "graphology", target: 5, pairs: SHAPES.map(fromEdges) },
  ];
  return {
    verdicts: contests.map(({ work, rival, target, pairs }) => {
      const least = pairs.reduce(
        (value, { ours, theirs }) => Math.min(value, theirs / ours),
        Infinity,
      );
      return {
        work: `${work} against ${rival}, worse of two shapes`,
        target: `${target}× faster`,
        measured: `${digits(least)}×`,
        met: least >= target,
      };
    }),
    details: `### Building a million nodes\n\n${markdownTable(
      ["work", "shape", "ms", "against", "ms"],
      contests.flatMap(({ work, rival, pairs }) =>
        pairs.map(({ ours, theirs }, i) => [work, SHAPES[i], digits(ours), rival, digits(theirs)]),
      ),
    )}`,
  };
}
