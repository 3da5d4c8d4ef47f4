import type { Job } from "@tree/graph/internal";
import { listen, trimmed, type Port, type Reply, type Request } from "./port.js";

type AnyJob = Job<unknown, unknown, unknown, unknown>;

export type JobLoaders = Readonly<Record<string, () => Promise<AnyJob>>>;

/** A thread's side of the pool. A stop ends the thread, so its jobs need not look out for one. */
export function serve(port: Port, loaders: JobLoaders): void {
  const prepared = new Map<number, (input: unknown) => unknown>();

  async function replyTo(request: Request): Promise<Reply> {
    if ("ticket" in request) {
      const run = prepared.get(request.prepared);
      if (!run) return { failed: true };
      return { ticket: request.ticket, output: trimmed(await run(request.input)) };
    }
    if (request.forget !== undefined) prepared.delete(request.forget);
    const job = await loaders[request.job]();
    const state = job.prepare(request.context);
    prepared.set(request.prepare, (input) => job.run(state, input, () => false));
    return { prepared: request.prepare };
  }

  let last = Promise.resolve();
  listen(port, "message", (request) => {
    last = last
      .then(async () => {
        port.postMessage(await replyTo(request as Request));
      })
      // The main thread does the job again, and so gets the error itself, with its class.
      .catch(() => {
        port.postMessage({ failed: true } satisfies Reply);
      });
  });
}
