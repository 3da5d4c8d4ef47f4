import { osmBlockJob } from "@tree/formats/internal";
import type { JobLoaders } from "./serve.js";

/** The jobs that a thread can do, by their names. A thread loads only those that it is sent. */
export const JOBS: JobLoaders = {
  "osm-block": osmBlockJob,
  "site fields": async () => (await import("@tree/distances/internal")).siteFieldsJob,
  "gravity branches": async () => (await import("@tree/plan/internal")).gravityBranchesJob,
  tuples: async () => (await import("@tree/plan/internal")).tuplesJob,
};
