import { stateOf, type Batch, type BatchOptions, type Runner } from "@tree/graph/internal";
import { Helper, type Listener } from "./helper.js";
import { nextTurn, within } from "./pauses.js";
import type { Thread } from "./port.js";

/** A thread takes some 50 ms to start, so work that is over sooner than this never gets one. */
const PATIENCE_MS = 100;
/** How often a stop is looked for while only the other threads work. */
const POLL_MS = 20;
/** The main thread gives out jobs only between its own, so each helper has some in hand. */
const JOBS_IN_HAND = 3;

/** How long the main thread has worked with a context, and the number that the helpers know it by. */
interface Usage {
  readonly key: number;
  spent: number;
}

/**
 * Shares batches between the caller's thread and others, which start once there is enough work. A
 * thread that fails leaves its jobs to the rest, so threads change nothing but the time.
 */
export class Pool implements Runner {
  readonly threads: number;
  private helpers: Helper[] = [];
  private startsLeft: number;
  private keys = 0;
  private last: Promise<unknown> = Promise.resolve();
  private readonly usages = new WeakMap<object, Map<unknown, Usage>>();
  private readonly start: () => Thread;
  private readonly patience: number;

  constructor(threads: number, start: () => Thread, patience = PATIENCE_MS) {
    this.threads = threads;
    this.startsLeft = threads - 1;
    this.start = start;
    this.patience = patience;
  }

  map<Context, State, Input, Output>(
    batch: Batch<Context, State, Input, Output>,
    options: BatchOptions<Output> = {},
  ): Promise<(Output | undefined)[]> {
    const outputs = this.last.then(() => this.run(batch, options as BatchOptions<unknown>));
    this.last = outputs.catch(() => undefined);
    return outputs as Promise<(Output | undefined)[]>;
  }

  rest(): void {
    this.startsLeft += this.helpers.length;
    for (const helper of this.helpers.splice(0)) helper.end();
  }

  /** Ends the other threads for good. */
  close(): void {
    this.rest();
    this.startsLeft = 0;
  }

  private async run(batch: Batch, options: BatchOptions<unknown>): Promise<unknown[]> {
    const { job, inputs } = batch;
    const { shouldStop = () => false } = options;
    const [usage, state] = [this.usageOf(batch), stateOf(batch)];
    const progress = new BatchProgress(inputs.length, options.each);
    try {
      while (!progress.isDone && !shouldStop()) {
        const index = progress.take();
        const isShared = usage.spent >= this.patience && this.share(batch, usage, progress);
        if (index === undefined) await within(POLL_MS, progress.news());
        else {
          const began = performance.now();
          const output = job.run(state, inputs[index], shouldStop);
          progress.done(index, output instanceof Promise ? await output : output);
          usage.spent += performance.now() - began;
          if (isShared) await nextTurn();
        }
        progress.deliver();
      }
      return progress.outputs;
    } finally {
      this.recall();
    }
  }

  /** Gives jobs to the helpers that can take some, and tells whether there are any helpers. */
  private share(batch: Batch, { key, spent }: Usage, progress: BatchProgress): boolean {
    this.helpers = this.helpers.filter(({ isAlive }) => isAlive);
    // Each thread takes memory and a copy of the context, so their number doubles as the work goes on.
    const wanted = Math.min(progress.left, 2 ** (Math.floor(spent / this.patience) - 1));
    for (; this.startsLeft > 0 && this.helpers.length < wanted; this.startsLeft--) {
      try {
        this.helpers.push(new Helper(this.start()));
      } catch {
        // The system has no more threads to give, and those that run do all the work.
        break;
      }
    }
    for (const helper of this.helpers) {
      helper.listener = progress;
      if (progress.left === 0 || !helper.isReadyFor(batch, key)) continue;
      // Toward the end, a job in hand would wait while other threads are idle.
      while (
        helper.isAlive &&
        helper.pending.size < Math.min(JOBS_IN_HAND, progress.left / this.threads)
      ) {
        const index = progress.take();
        if (index !== undefined) helper.give(batch, key, index);
      }
    }
    return this.helpers.length > 0;
  }

  /** After a stop or an error, a thread that still works is ended. Another may start in its place. */
  private recall(): void {
    for (const helper of this.helpers) {
      helper.listener = undefined;
      if (helper.pending.size === 0) continue;
      helper.end();
      this.startsLeft++;
    }
  }

  private usageOf({ job, context }: Batch): Usage {
    const [owner, name] = Object(context) === context ? [context as object, job] : [job, context];
    const byName = this.usages.get(owner) ?? new Map<unknown, Usage>();
    const usage = byName.get(name) ?? { key: this.keys++, spent: 0 };
    this.usages.set(owner, byName.set(name, usage));
    return usage;
  }
}

/** Which jobs of a batch are still to be given out, and the outputs so far. */
class BatchProgress implements Listener {
  readonly outputs: unknown[];
  private readonly hasOutput: Uint8Array;
  private readonly returned: number[] = [];
  private next = 0;
  private delivered = 0;
  private wake?: () => void;
  private readonly each: BatchOptions<unknown>["each"];

  constructor(count: number, each: BatchOptions<unknown>["each"]) {
    this.outputs = new Array<unknown>(count).fill(undefined);
    this.hasOutput = new Uint8Array(count);
    this.each = each;
  }

  get left(): number {
    return this.outputs.length - this.next + this.returned.length;
  }

  get isDone(): boolean {
    return this.delivered === this.outputs.length;
  }

  take(): number | undefined {
    return this.returned.shift() ?? (this.left > 0 ? this.next++ : undefined);
  }

  done(index: number, output: unknown): void {
    this.outputs[index] = output;
    this.hasOutput[index] = 1;
    this.wake?.();
  }

  lost(indexes: readonly number[]): void {
    this.returned.push(...indexes);
    this.wake?.();
  }

  /** Is kept when a job is done or comes back. */
  news(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }

  /** Hands over the outputs that are next in order. */
  deliver(): void {
    for (; this.hasOutput[this.delivered]; this.delivered++) {
      if (!this.each) continue;
      this.each(this.outputs[this.delivered], this.delivered);
      this.outputs[this.delivered] = undefined;
    }
  }
}
