/**
 * Worst-case linear selection, and the medians of a tree.
 *
 * @packageDocumentation
 */
export { medianOfMedians } from "./median-of-medians.js";
export { select } from "./select.js";
export { unweightedMedian, weightedMedian, type TreePart } from "./tree-median.js";
export type { Values } from "./values.js";
