/**
 * What `@tree/study` builds on. It may change in any release.
 *
 * @packageDocumentation
 */
export type { StudyPlanOptions } from "./options.js";
export { preparePlan, type PreparedPlan } from "./prepared-plan.js";
export { gravityBranchesJob } from "./gravity/branches-job.js";
export { tuplesJob } from "./nearness/tuples-job.js";
