import { findNode, type Point, type Tree } from "@tree/graph";
import { swatch } from "./legend.js";
import { drawMap, type MapPictureOptions } from "./map.js";
import { markerSymbol, type Marker } from "./marks.js";
import { themeOf } from "./theme.js";

/**
 * The state of the terminal-tree algorithm. A step that the solver's observer gets is one.
 *
 * @category Draw
 */
export interface PlottedStep {
  /** The ids of the leader tree's open nodes. */
  readonly openNodes: readonly string[];
  /** One terminal, if there is one yet. */
  readonly top: { readonly node: string } | null;
  /** The other. */
  readonly bottom: { readonly node: string } | null;
  /** The best point so far. */
  readonly incumbent: { readonly point: Point };
}

/**
 * An SVG of the leader tree within the network, with its terminals and the best point so far. O(n).
 *
 * @category Draw
 */
export function plotStep(tree: Tree, step: PlottedStep, options: MapPictureOptions = {}): string {
  const { placeOf, ids } = tree;
  const terminals = [
    { title: "Top", at: step.top },
    { title: "Bottom", at: step.bottom },
  ].flatMap(({ title, at }) => (at ? [{ title, node: at.node }] : []));
  const inLeaderTree = new Uint8Array(tree.places.count);
  for (const id of step.openNodes.concat(terminals.map(({ node }) => node)))
    inLeaderTree[placeOf[findNode(ids, id)]] = 1;
  const isIn = (node: number): boolean => inLeaderTree[placeOf[node]] === 1;

  const theme = themeOf(options);
  const best: Marker = {
    point: step.incumbent.point,
    title: "Best so far",
    colour: theme.optimal,
    shape: "star",
  };
  const terminal = { colour: theme.follower, shape: "square" } as const;
  return drawMap(tree, options, {
    nodeColour: (node) => (isIn(node) ? theme.leader : theme.rule),
    edgeColour: (parent, child) => (isIn(parent) && isIn(child) ? theme.leader : theme.rule),
    markers: terminals
      .map(({ node, title }): Marker => ({ point: { node }, title, ...terminal }))
      .concat(best),
    legend: [
      [
        { text: "leader tree", symbol: swatch(theme.leader, 4) },
        { text: "folded into the follower lists", symbol: swatch(theme.rule, 4) },
        { text: "terminal", symbol: markerSymbol(terminal, theme) },
        { text: "best so far", symbol: markerSymbol(best, theme) },
      ],
    ],
  });
}
