/** What only our own packages need. It may change in any release. */
export { contextOf, finish, finishOn, inOneStep, inParallel, oneThread, stateOf } from "./jobs.js";
export type { Batch, BatchOptions, Job, Runner, Work } from "./jobs.js";
export { nearestId } from "./nearest-id.js";
export { DecimalUnit } from "./unit.js";
