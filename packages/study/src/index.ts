/**
 * From a planner's files to the best sites, as data, words and pictures.
 *
 * @packageDocumentation
 */
export { ReadError, type DataSource, type Source } from "@tree/formats";
export { TreeError } from "@tree/graph";
export type * from "./answer.js";
export type {
  Finding,
  Progress,
  RankResult,
  ResultAtAlpha,
  SiteResult,
  SweepResult,
  Watching,
} from "./finding.js";
export { gainOf } from "./gains.js";
export { checkFiles, openStudy, studyOf } from "./open-study.js";
export type * from "./options.js";
export type * from "./study.js";
export type { Port, Thread } from "./threads/port.js";
export { asFlag, asShellWord } from "./telling/command.js";
export { briefNotes } from "./telling/notes.js";
export { printable } from "./telling/printable.js";
