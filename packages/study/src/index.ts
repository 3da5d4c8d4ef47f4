/**
 * From a planner's files to the best sites, as data, words and pictures.
 *
 * @packageDocumentation
 */
export type * from "./answer.js";
export type * from "./finding.js";
export type * from "./options.js";
export type * from "./study.js";
