import type { Wording } from "@tree/graph";
import { oneThread, type Runner } from "@tree/graph/internal";
import type { ThreadOptions } from "../options.js";
import { Pool } from "./pool.js";

/** Does some work with the threads that the options allow. None of them outlives it. */
export async function withRunner<Result>(
  { threads = 1, startThread }: ThreadOptions,
  work: (runner: Runner) => Promise<Result>,
): Promise<Result> {
  if (threads === 1 || !startThread) return work(oneThread);
  const pool = new Pool(threads, startThread);
  try {
    return await work(pool);
  } finally {
    pool.close();
  }
}

/** A note where threads are asked for that cannot be started. The result is the same without them. */
export function idleThreads({ threads = 1, startThread }: ThreadOptions): Wording | undefined {
  if (threads === 1 || startThread) return undefined;
  return [
    ...[
      "One thread does all the work, since ",
      { option: "threads" },
      " needs ",
      { option: "startThread" },
    ],
    ': a function that returns a new Worker, whose file has `import { serveJobs } from "@tree/study/thread"; serveJobs(self)`, or in Node `serveJobs(parentPort)`.',
  ];
}
