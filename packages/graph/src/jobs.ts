/** Work that any thread can do. Its context, inputs and outputs can be sent between threads. */
export interface Job<Context, State, Input, Output> {
  /** What a thread finds it by. */
  readonly name: string;
  /** Runs once on a thread for each context. */
  prepare(context: Context): State;
  /** The output depends on the context and the input alone. `state` may keep what speeds that up. */
  run(state: State, input: Input, shouldStop: () => boolean): Output;
}

/** One job, for many inputs. */
export interface Batch<Context = unknown, State = unknown, Input = unknown, Output = unknown> {
  readonly job: Job<Context, State, Input, Output>;
  /**
   * The context, or a function that makes it, which is called only if it is needed. Batches with the
   * same one share their state, and a thread is sent it once.
   */
  readonly context: Context | (() => Context);
  readonly inputs: readonly Input[];
  /** The caller's own state, if it has one already. */
  readonly state?: State;
}

/** How a batch is stopped, and how its outputs are taken. */
export interface BatchOptions<Output> {
  readonly shouldStop?: (() => boolean) | undefined;
  /** Takes the outputs in order, as they come. They are then not kept. */
  readonly each?: ((output: Output, index: number) => void) | undefined;
}

/** Shares batches out among threads. */
export interface Runner {
  /** How many jobs can run at once. */
  readonly threads: number;
  /** The outputs in the order of the inputs. Those that a stop cut off are `undefined`. */
  map<Context, State, Input, Output>(
    batch: Batch<Context, State, Input, Output>,
    options?: BatchOptions<Output>,
  ): Promise<(Output | undefined)[]>;
  /** Frees the memory of the other threads, where no batch will follow for long. */
  rest?(): void;
}

/** A computation that pauses for batches, so that it is written once for one thread and for many. */
export type Work<Result> = Generator<Batch, Result, unknown[]>;

const states = new WeakMap<object, Map<string, unknown>>();
const never = (): boolean => false;

export function contextOf<Context>({ context }: Pick<Batch<Context>, "context">): Context {
  return typeof context === "function" ? (context as () => Context)() : context;
}

/** The state of a batch on this thread. It lives as long as the context. */
export function stateOf<Context, State, Input>(batch: Batch<Context, State, Input>): State {
  const { job, context, state } = batch;
  if (state !== undefined) return state;
  if (Object(context) !== context) return job.prepare(contextOf(batch));
  const byJob = states.get(context as object) ?? new Map<string, unknown>();
  states.set(context as object, byJob);
  if (!byJob.has(job.name)) byJob.set(job.name, job.prepare(contextOf(batch)));
  return byJob.get(job.name) as State;
}

function runHere<Context, State, Input, Output>(
  batch: Batch<Context, State, Input, Output>,
  { shouldStop = never, each }: BatchOptions<Output> = {},
): (Output | undefined)[] {
  const { job, inputs } = batch;
  const state = stateOf(batch);
  const outputs = inputs.map((): Output | undefined => undefined);
  for (let index = 0; index < inputs.length && !shouldStop(); index++) {
    const output = job.run(state, inputs[index], shouldStop);
    if (each) each(output, index);
    else outputs[index] = output;
  }
  return outputs;
}

/** Runs every batch on the caller's thread. */
export const oneThread: Runner = {
  threads: 1,
  map: (batch, options) => Promise.resolve().then(() => runHere(batch, options)),
};

/** Inside a {@link Work}: `const outputs = yield* inParallel(batch)`. */
export function* inParallel<Context, State, Input, Output>(
  batch: Batch<Context, State, Input, Output>,
): Work<(Output | undefined)[]> {
  return (yield batch) as (Output | undefined)[];
}

/** A work that has no batches. */
// eslint-disable-next-line require-yield -- It never pauses.
export function* inOneStep<Result>(compute: () => Result): Work<Result> {
  return compute();
}

/** Does all of a work on the caller's thread. */
export function finish<Result>(work: Work<Result>, shouldStop?: () => boolean): Result {
  let step = work.next();
  while (!step.done) {
    let outputs: unknown[];
    try {
      outputs = runHere(step.value, { shouldStop });
    } catch (error) {
      step = work.throw(error);
      continue;
    }
    step = work.next(outputs);
  }
  return step.value;
}

/** The same with a runner's threads. */
export async function finishOn<Result>(
  runner: Runner,
  work: Work<Result>,
  shouldStop?: () => boolean,
): Promise<Result> {
  let step = work.next();
  while (!step.done) {
    step = await runner.map(step.value, { shouldStop }).then(
      (outputs) => work.next(outputs),
      (error: unknown) => work.throw(error),
    );
  }
  return step.value;
}
