import type { JobLoaders } from "./serve.js";

/** The jobs that a thread can do, by their names. A thread loads only those that it is sent. */
export const JOBS: JobLoaders = {
  "osm-block": async () => (await import("@tree/formats/internal")).osmBlockJob(),
  "site fields": async () => (await import("@tree/distances/internal")).siteFieldsJob,
};
