/**
 * What a study's threads run. The file that `startThread` starts has two lines:
 * `import { serveJobs } from "@tree/study/thread"; serveJobs(self);`, in Node with `parentPort`.
 *
 * @packageDocumentation
 */
import { JOBS } from "./threads/jobs.js";
import type { Port } from "./threads/port.js";
import { serve } from "./threads/serve.js";

export type { Port };

/**
 * Does the jobs that a study sends through a port, until the thread is ended. O(1) besides the jobs.
 *
 * @category Study a file
 */
export function serveJobs(port: Port): void {
  serve(port, JOBS);
}
