// Nothing in this folder imports the drawing code, so a bundle can have the words without it.
export type { Answer, PlottedSites } from "./answer.js";
export type { Fact, FactOptions } from "./facts.js";
export type { PlanSource } from "./kinds.js";
export type { PlanWordOptions, WordOptions } from "./options.js";
export type { Phrases } from "./phrases.js";
export type { Place } from "./places.js";
export type { PlanStatus } from "./plan/decision.js";
export { planWords, type PlanWords } from "./plan/plan-words.js";
export { planProgress } from "./plan/progress.js";
export type { SiteRow } from "./plan/site-rows.js";
export type { Stage, StagePart } from "./plan/stages.js";
export type { PlanColumn, PlanTable } from "./plan/table.js";
export { gainAims } from "./score.js";
export type { TiedNodes, TiedSites } from "./ties.js";
export type { Warnings } from "./warnings.js";
export { wordsFor, type Words } from "./words-for.js";
