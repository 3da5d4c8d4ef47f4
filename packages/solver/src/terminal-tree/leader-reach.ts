import type { End, TerminalTree } from "./terminal-tree.js";

/** The greatest distance from a terminal to a point of the leader tree. O(|L|). */
export function leaderReach(tree: TerminalTree, terminal: End): number {
  const { parent, end, depth } = tree.places;
  const { root, top, bottom } = tree;
  if (terminal === "top") {
    const deepest =
      bottom < 0
        ? greatestDepth(depth, root, end[root])
        : Math.max(
            greatestDepth(depth, root, bottom + 1),
            greatestDepth(depth, end[bottom], end[root]),
          );
    return deepest - depth[top];
  }

  // A place that leaves the way up at `fork` is depth - 2 * depth[fork] + depth[bottom] away.
  let farthest = -depth[Math.max(top, 0)];
  for (let child = bottom; child !== root; child = parent[child]) {
    const fork = parent[child];
    const deepest = Math.max(
      greatestDepth(depth, fork, child),
      greatestDepth(depth, end[child], end[fork]),
    );
    farthest = Math.max(farthest, deepest - 2 * depth[fork]);
  }
  return farthest + depth[bottom];
}

function greatestDepth(depth: Readonly<Float64Array>, start: number, stop: number): number {
  let greatest = 0;
  for (let place = start; place < stop; place++) {
    if (depth[place] > greatest) greatest = depth[place];
  }
  return greatest;
}
