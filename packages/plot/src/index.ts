/**
 * Lays out networks, draws answers as SVG, and puts them in words.
 *
 * @packageDocumentation
 */
export { plotShares } from "./charts.js";
export type { MapOptions, Viewport } from "./frame.js";
export { layoutTree, type Layout } from "./layout.js";
export type { MapPictureOptions } from "./map.js";
export type { PlanMapOptions } from "./plan-map.js";
export { plotOutcome, type OutcomePlotOptions } from "./plot-outcome.js";
export { plotPlan, type PlanPlotOptions } from "./plot-plan.js";
export { plotRanking, type RankingPlotOptions } from "./plot-ranking.js";
export { plotStep, type PlottedStep } from "./plot-step.js";
export { plotSweep } from "./plot-sweep.js";
export { nodeAtPixel, pointAtPixel } from "./point-at-pixel.js";
export type { OutcomeReportOptions, ReportOptions } from "./report/options.js";
export { outcomeReport } from "./report/outcome-report.js";
export { planReport } from "./report/plan-report.js";
export type { PictureOptions } from "./theme.js";
export * from "./words/index.js";
