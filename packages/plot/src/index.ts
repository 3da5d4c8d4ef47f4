/**
 * Lays out tree networks, and draws answers as SVG.
 *
 * @packageDocumentation
 */
export type { MapOptions, Viewport } from "./frame.js";
export { layoutTree } from "./layout.js";
export { plotOutcome, type OutcomePlotOptions, type PlottedSites } from "./plot-outcome.js";
export { plotRanking } from "./plot-ranking.js";
export { plotStep, type PlottedStep } from "./plot-step.js";
export { plotSweep } from "./plot-sweep.js";
export { pointAtPixel } from "./point-at-pixel.js";
export type { PictureOptions } from "./theme.js";
