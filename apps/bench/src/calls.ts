import {
  generateParents,
  treeFromEdges,
  treeFromParents,
  type Shape,
  type Tree,
} from "@tree/graph";
import { select } from "@tree/select";
import { rank, solve, solveAll, solveDiscrete } from "@tree/solver";
import { security, simpson, type ModelOptions } from "@tree/voting";
import { stratify } from "d3-hierarchy";
import { UndirectedGraph } from "graphology";
import quickselect from "quickselect";
import { MILLION } from "./measure.js";
import { medianDescent } from "./median-descent.js";
import { SELECT_INPUTS } from "./select-inputs.js";

/** What a call is made on. */
export interface Setting {
  readonly shape: string;
  readonly size?: number;
  /** α, as a part of the tree's height. */
  readonly alphaPart?: number;
  /** Security with the rival kept apart, in place of Simpson. */
  readonly apart?: boolean;
}

/** A call that is ready to be timed. It returns a number by which its answer is checked. */
export interface Call {
  readonly run: () => number;
}

const arraysOf = ({ shape, size = MILLION }: Setting): ReturnType<typeof generateParents> =>
  generateParents({ shape: shape as Shape, size });
const totalOf = ({ demand }: Tree): number => demand.unit.fromUnits(demand.leader.total);

const onTree =
  (ask: (tree: Tree, model: ModelOptions & { alpha: number }) => number) =>
  (setting: Setting): Call => {
    const { alphaPart = 0.3, apart = false } = setting;
    const tree = treeFromParents(arraysOf(setting));
    const model = { alpha: alphaPart * tree.height, gain: apart ? security : simpson, apart };
    return { run: () => ask(tree, model) };
  };

/** The time includes copying the input, since it is reordered. */
const onValues =
  (median: (values: Float64Array, k: number) => number) =>
  ({ shape, size = MILLION }: Setting): Call => {
    const input = SELECT_INPUTS[shape](size);
    const values = input.slice();
    return { run: () => (values.set(input), median(values, size >> 1)) };
  };

function edgeList(setting: Setting): {
  nodes: { id: string; demand: number }[];
  edges: { from: string; to: string; length: number }[];
} {
  const { parent, length, demand } = arraysOf(setting);
  const nodes = Array.from(demand, (demand, node) => ({ id: `node-${node}`, demand }));
  const edges = nodes
    .slice(1)
    .map(({ id }, i) => ({ from: nodes[parent[i + 1]].id, to: id, length: length[i + 1] }));
  return { nodes, edges };
}

/** Each library call that is timed, and what it is compared with. */
export const CALLS = {
  solve: onTree((tree, model) => solve(tree, model).score),
  solveByBoundary: onTree((tree, model) => solve(tree, { ...model, criterion: "boundary" }).score),
  descent: onTree((tree, { alpha }) => medianDescent(tree, alpha)),
  solveAll: onTree((tree, model) => solveAll(tree, model).score),
  solveDiscrete: onTree((tree, model) => solveDiscrete(tree, model).score),
  rank: onTree((tree, model) => rank(tree, { ...model, top: 10 }).sites[0].score),

  select: onValues(select),
  quickselect: onValues((values, k) => (quickselect(values as unknown as number[], k), values[k])),

  treeFromParents(setting: Setting): Call {
    const arrays = arraysOf(setting);
    return { run: () => totalOf(treeFromParents(arrays)) };
  },
  d3(setting: Setting): Call {
    const { parent, demand } = arraysOf(setting);
    const rows = Array.from(parent, (above, id) => ({
      id: String(id),
      parentId: above < 0 ? null : String(above),
      demand: demand[id],
    }));
    return {
      run: () => stratify<(typeof rows)[number]>()(rows).sum((row) => row.demand).value ?? NaN,
    };
  },
  treeFromEdges(setting: Setting): Call {
    const input = edgeList(setting);
    return { run: () => treeFromEdges(input).places.count - 1 };
  },
  graphology(setting: Setting): Call {
    const { nodes, edges } = edgeList(setting);
    const run = (): number => {
      const graph = new UndirectedGraph();
      for (const { id, demand } of nodes) graph.addNode(id, { demand });
      for (const { from, to, length } of edges) graph.addEdge(from, to, { length });
      return graph.size;
    };
    return { run };
  },
};
