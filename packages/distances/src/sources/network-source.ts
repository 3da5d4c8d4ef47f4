import { findNode, networkOf, TreeError, type Tree, type WeightedNetwork } from "@tree/graph";
import { linkNodes, nodesAsEdges } from "../adjacency.js";
import { Dijkstra } from "../dijkstra.js";
import { directedNetwork } from "../directed-network.js";
import { toleranceOn } from "../exact-network.js";
import { Halving, type Ruler } from "../halving.js";
import { buildHierarchy } from "../hierarchy.js";
import { rulerOn } from "../ruler.js";
import { UserDistances } from "../user-distances.js";
import { FAR } from "../whole-numbers.js";
import type { Question } from "../zone.js";
import type { Watch } from "../watch.js";
import type { FieldSource, Fill, Nearest } from "./field-source.js";

const WORD = 32;

export function networkSource(graph: Tree | WeightedNetwork, question: Question): FieldSource {
  checkWaysBack(graph);
  const network = directedNetwork(graph, question);
  const { ids, edges, lengthUnit } = network;
  const { from, to, length, reverseLength = length } = edges;
  // A search from the sites runs against the traffic.
  const backward = new Dijkstra(linkNodes(ids.count, { from, to, length: reverseLength }, length));
  return {
    users: network,
    siteIds: ids,
    lengthUnit,
    inUnits: (distance) => toleranceOn(network, distance),
    findSite: (id) => findNode(ids, id),
    nearest: (sites) => nearestOf(backward, sites),
    fieldsFor(given, watch) {
      const bothWays = new Dijkstra(linkNodes(ids.count, edges));
      const rulerFor = (nodes: Int32Array): Ruler => rulerOn(nodesAsEdges(nodes), bothWays);
      const users = inNeighbourhoods(given, rulerFor(given), watch);
      const distances = new UserDistances(buildHierarchy(ids.count, edges, watch), users);
      const within = (limits: Float64Array): Fill => {
        const near = limits.includes(Infinity) ? undefined : distances.within(limits);
        return (field, sites) => {
          distances.fill(field, sites, near);
          for (let user = 0; user < field.length; user++)
            if (field[user] >= FAR) field[user] = Infinity;
        };
      };
      return { users, within, rulerFor };
    },
  };
}

function checkWaysBack(graph: Tree | WeightedNetwork): void {
  if (!(graph as Partial<WeightedNetwork> | null | undefined)?.reverseLength) return;
  const { ids, from, to, reverseLength = [] } = networkOf(graph);
  for (let edge = 0; edge < from.length; edge++) {
    if (reverseLength[edge] >= 0) continue;
    const ends = [from, to].map((end) => JSON.stringify(ids.idOf(end[edge]))).join(" - ");
    throw new TreeError(
      reverseLength[edge] < 0 ? "negative-number" : "invalid-input",
      `The way back on the edge ${ends} is ${reverseLength[edge] < 0 ? "negative" : "unclear"}. Give \`reverseLength\` as a number, 0 or more, and \`oneWay\` as true or false.`,
    );
  }
}

function nearestOf(backward: Dijkstra, sites: readonly number[]): Nearest {
  const distance = backward.from([]);
  const site = new Int32Array(distance.length).fill(-1);
  sites.forEach((source, index) => {
    backward.reach(distance, source, 0);
    for (let node; (node = backward.settleNext(distance)) >= 0;) site[node] = index;
  });
  return { distance, site };
}

/** Orders users so that neighbours share a word of a bit set, which is then often empty or full. */
function inNeighbourhoods(users: Int32Array, ruler: Ruler, watch: Watch): Int32Array {
  const halving = new Halving(users.length, ruler);
  for (const region of halving.all) {
    if (region.members.length > 2 * WORD && !watch.isOver()) halving.halvesOf(region);
  }
  return halving.all[0].members.map((member) => users[member]);
}
