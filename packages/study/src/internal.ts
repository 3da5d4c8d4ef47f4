/** What the command and the playground build on. It may change in any release. */
export { atlasOf, type Atlas, type Pin } from "./atlas/atlas.js";
export type { SiteEntry } from "./sites/entries.js";
export { checkConflicts } from "./options/check.js";
export type { Kind } from "./options/kinds.js";
export type { CommandName, OptionRow, Taker } from "./options/row.js";
export { faultOf, flagsOf, OPTIONS, optionsOf } from "./options/table.js";
