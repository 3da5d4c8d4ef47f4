/**
 * Worst-case linear selection, the medians of a tree, and a heap.
 *
 * @packageDocumentation
 */
export { medianOfMedians } from "./median-of-medians.js";
export { MinHeap } from "./min-heap.js";
export { select } from "./select.js";
export { unweightedMedian, weightedMedian, type TreePart } from "./tree-median.js";
export type { Values } from "./values.js";
