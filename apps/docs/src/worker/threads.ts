import type { StudyOptions } from "@tree/study";

/** Each thread has its own copy of what it works on, and a tab has only so much memory. */
const MOST_THREADS = 8;

/** Another worker from this one's file. */
export function startWorker(name: "jobs" | "searches"): Worker {
  return new Worker(self.location.href, { type: "module", name });
}

/** Lets a study use all cores. It starts a thread only for long work, and ends it afterwards. */
export const ALL_CORES: Pick<StudyOptions, "threads" | "startThread"> = {
  threads: Math.min(MOST_THREADS, navigator.hardwareConcurrency || 1),
  startThread: () => startWorker("jobs"),
};
