import { generateParents, treeFromParents, type Shape } from "@tree/graph";
import { solve } from "@tree/solver";
import { assertAgree, race } from "../measure.js";
import { medianDescent } from "../median-descent.js";

// One size in a process of its own, so that its memory can be measured.
const [shape, size, mode] = process.argv.slice(2);
const arrays = generateParents({ shape: shape as Shape, size: Number(size) });
const tree = treeFromParents(arrays);
const alpha = 0.3 * tree.height;
const { score } = solve(tree, { alpha });
if (mode === "time") {
  assertAgree(`${shape} of ${size}`, [score, medianDescent(tree, alpha)]);
  const times = race(
    { build: () => treeFromParents(arrays), solve: () => solve(tree, { alpha }) },
    { time: 200 },
  );
  console.log(JSON.stringify(times));
}
