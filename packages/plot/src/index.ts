/**
 * Lays out networks, draws answers as SVG, and puts them in words.
 *
 * @packageDocumentation
 */
export type { MapOptions, Viewport } from "./frame.js";
export { layoutTree, type Layout } from "./layout.js";
export type { MapPictureOptions } from "./map.js";
export { plotOutcome, type OutcomePlotOptions } from "./plot-outcome.js";
export { plotRanking, type RankingPlotOptions } from "./plot-ranking.js";
export { plotStep, type PlottedStep } from "./plot-step.js";
export { plotSweep } from "./plot-sweep.js";
export { nodeAtPixel, pointAtPixel } from "./point-at-pixel.js";
export type { PictureOptions } from "./theme.js";
export * from "./words/index.js";
