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

/** The sides do not take turns: one side's objects would slow each of the other's collections. */
function timeAlone(answers: number[], build: () => number): number {
  return race({ run: () => answers.push(build()) }, { rounds: 3, time: 1000, warmup: false }).run;
}

function fromParents(shape: Shape): Pair {
  const totals: number[] = [];
  const arrays = generateParents({ shape, size: MILLION });
  const ours = timeAlone(totals, () => totalOf(treeFromParents(arrays)));
  const rows = Array.from(arrays.parent, (parent, id) => ({
    id: String(id),
    parentId: parent < 0 ? null : String(parent),
    demand: arrays.demand[id],
  }));
  const theirs = timeAlone(
    totals,
    () => stratify<(typeof rows)[number]>()(rows).sum((row) => row.demand).value ?? NaN,
  );
  assertAgree("the total demand", totals);
  return { ours, theirs };
}

function fromEdges(shape: Shape): Pair {
  const { parent, length, demand } = generateParents({ shape, size: MILLION });
  const nodes = Array.from(demand, (demand, node) => ({ id: `node-${node}`, demand }));
  const edges = nodes
    .slice(1)
    .map(({ id }, i) => ({ from: nodes[parent[i + 1]].id, to: id, length: length[i + 1] }));
  const edgeCounts: number[] = [];
  const ours = timeAlone(edgeCounts, () => treeFromEdges({ nodes, edges }).places.count - 1);
  const theirs = timeAlone(edgeCounts, () => {
    const graph = new UndirectedGraph();
    for (const { id, demand } of nodes) graph.addNode(id, { demand });
    for (const { from, to, length } of edges) graph.addEdge(from, to, { length });
    return graph.size;
  });
  assertAgree("the number of edges", edgeCounts);
  return { ours, theirs };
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
