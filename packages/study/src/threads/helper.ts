import { contextOf, type Batch } from "@tree/graph/internal";
import { listen, trimmed, type Reply, type Request, type Thread } from "./port.js";

/** A search may go back and forth between a few contexts, and each takes memory. */
const CONTEXTS_KEPT = 4;

/** What a helper reports to the batch that is running. */
export interface Listener {
  readonly done: (index: number, output: unknown) => void;
  /** The thread is gone, and these jobs were left undone. */
  readonly lost: (indexes: readonly number[]) => void;
}

/** The main thread's handle on another. */
export class Helper {
  isAlive = true;
  listener?: Listener | undefined;
  /** The indexes of the jobs that it was given and has not answered. */
  readonly pending = new Set<number>();
  /** Whether each context that it was sent is prepared. The one that was used last is last. */
  private readonly contexts = new Map<number, boolean>();
  private readonly thread: Thread;

  constructor(thread: Thread) {
    this.thread = thread;
    listen(thread, "message", (reply) => {
      if (this.isAlive) this.take(reply as Reply);
    });
    for (const event of ["error", "messageerror", "exit"])
      listen(thread, event, () => {
        this.end();
      });
  }

  /** Whether it can do a batch's jobs at once. If not, it is sent the context, unless that is on its way. */
  isReadyFor(batch: Batch, key: number): boolean {
    const isPrepared = this.contexts.get(key);
    this.contexts.delete(key);
    const forget =
      this.contexts.size < CONTEXTS_KEPT ? undefined : this.contexts.keys().next().value;
    if (forget !== undefined) this.contexts.delete(forget);
    this.contexts.set(key, isPrepared ?? false);
    if (isPrepared === undefined)
      this.send({ prepare: key, job: batch.job.name, context: trimmed(contextOf(batch)), forget });
    return isPrepared === true && this.isAlive;
  }

  give(batch: Batch, key: number, index: number): void {
    this.pending.add(index);
    this.send({ ticket: index, prepared: key, input: trimmed(batch.inputs[index]) });
  }

  end(): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    void this.thread.terminate();
    this.listener?.lost([...this.pending]);
    this.pending.clear();
  }

  private send(request: Request): void {
    try {
      this.thread.postMessage(request);
    } catch {
      // What cannot be copied, for its kind or its size, is done on the main thread.
      this.end();
    }
  }

  private take(reply: Reply): void {
    if ("failed" in reply) this.end();
    else if ("ticket" in reply) {
      this.pending.delete(reply.ticket);
      this.listener?.done(reply.ticket, reply.output);
    } else {
      if (this.contexts.has(reply.prepared)) this.contexts.set(reply.prepared, true);
    }
  }
}
