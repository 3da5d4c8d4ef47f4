import type { Worker } from "node:worker_threads";

/** A run that is over sooner than this never pays for the listening thread. */
const PATIENCE_MS = 250;

// A search holds the main thread, where no signal handler can run meanwhile. So another thread
// sleeps in a script that Ctrl-C breaks, and then raises a flag that the search can see. Whenever
// that script is not running, as after the first Ctrl-C, the signal ends the process as usual.
const LISTENER = `
const { workerData: flags } = require("node:worker_threads");
try {
  require("node:vm").runInNewContext("Atomics.wait(flags, 1, 0)", { flags }, { breakOnSigint: true });
} catch {
  Atomics.store(flags, 0, 1);
}`;
const [INTERRUPTED, OVER] = [0, 1];

/** Runs a search whose `shouldStop` turns true at Ctrl-C. */
export async function untilInterrupted<Result>(
  search: (shouldStop: () => boolean) => Promise<Result>,
): Promise<Result> {
  const flags = new Int32Array(new SharedArrayBuffer(8));
  let listener: Worker | undefined;
  try {
    return await search(() => {
      if (!listener && performance.now() > PATIENCE_MS) listener = listen(flags);
      return Atomics.load(flags, INTERRUPTED) === 1;
    });
  } finally {
    Atomics.store(flags, OVER, 1);
    Atomics.notify(flags, OVER);
    // As it ends, the listener resets what Ctrl-C does, which must not undo a later handler.
    await listener?.terminate();
  }
}

function listen(flags: Int32Array): Worker {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  const listener = new Worker(LISTENER, { eval: true, workerData: flags, execArgv: [] });
  // Without the thread, Ctrl-C ends the process, which is no reason to fail a run.
  listener.on("error", () => undefined).unref();
  return listener;
}
