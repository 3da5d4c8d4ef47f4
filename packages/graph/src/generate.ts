import { show, TreeError } from "./errors.js";

/**
 * The shapes that {@link generateParents} makes.
 *
 * @category Build a network
 */
export const shapes = [
  "random",
  "path",
  "star",
  "binary",
  "caterpillar",
  "spider",
  "deep",
] as const;

/**
 * - `random`: each node hangs on any earlier one.
 * - `path`, `star` and `binary` (complete) are what they say.
 * - `caterpillar`: a path with one leaf on each node.
 * - `spider`: eight paths of equal size from one centre.
 * - `deep`: each node hangs on one of the eight before it.
 *
 * @category Build a network
 */
export type Shape = (typeof shapes)[number];

/**
 * What {@link generateParents} makes.
 *
 * @category Build a network
 */
export interface GenerateOptions {
  /** The shape of the tree. */
  readonly shape: Shape;
  /** The number of nodes. */
  readonly size: number;
  /** A whole number. The same seed gives the same tree. 1 by default. */
  readonly seed?: number | undefined;
  /** Lengths are whole numbers from 1 to this. 100 by default. */
  readonly maxLength?: number | undefined;
  /** Demands are whole numbers from 0 to this. 100 by default. */
  readonly maxDemand?: number | undefined;
}

type RandomBelow = (bound: number) => number;

const parentIn: Record<Shape, (node: number, randomBelow: RandomBelow) => number> = {
  random: (node, randomBelow) => randomBelow(node),
  path: (node) => node - 1,
  star: () => 0,
  binary: (node) => (node - 1) >> 1,
  caterpillar: (node) => (node % 2 === 1 ? node - 1 : node - 2),
  spider: (node) => Math.max(0, node - 8),
  deep: (node, randomBelow) => node - 1 - randomBelow(Math.min(node, 8)),
};

/**
 * Invents a tree, as the arrays that {@link treeFromParents} takes. O(n).
 *
 * @example
 * ```ts
 * treeFromParents(generateParents({ shape: "caterpillar", size: 1000, seed: 7 }));
 * ```
 * @category Build a network
 */
export function generateParents(options: GenerateOptions): {
  parent: Int32Array;
  length: Float64Array;
  demand: Float64Array;
} {
  const { shape, size, seed = 1, maxLength = 100, maxDemand = 100 } = options;
  if (!shapes.includes(shape)) {
    throw new TreeError(
      "invalid-option",
      `There is no shape ${show(shape)}. Use one of ${shapes.join(", ")}.`,
    );
  }
  checkWhole("size", size, 1);
  checkWhole("seed", seed, 0);
  checkWhole("maxLength", maxLength, 1);
  checkWhole("maxDemand", maxDemand, 0);

  const randomBelow = seededRandom(seed);
  const parent = new Int32Array(size);
  const length = new Float64Array(size);
  const demand = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    parent[node] = node === 0 ? -1 : parentIn[shape](node, randomBelow);
    length[node] = node === 0 ? 0 : 1 + randomBelow(maxLength);
    demand[node] = randomBelow(maxDemand + 1);
  }
  return { parent, length, demand };
}

function checkWhole(name: string, value: number, least: number): void {
  if (Number.isInteger(value) && value >= least) return;
  throw new TreeError(
    "invalid-option",
    `\`${name}\` is ${show(value)}. Give a whole number, ${least} or more.`,
  );
}

/** A counter that steps by the golden ratio, scrambled with MurmurHash3's constants. */
function seededRandom(seed: number): RandomBelow {
  let counter = seed | 0;
  return (bound) => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * bound);
  };
}
