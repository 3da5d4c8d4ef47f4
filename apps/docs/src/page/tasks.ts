import { Refusal, type Failure } from "../messages.js";

type Task = () => Promise<void>;

/** Runs the page's requests, marks it as busy meanwhile, and reports what fails. */
export class Tasks {
  private readonly root: HTMLElement;
  private readonly onFailure: (failure: Failure) => void;
  /** For each kind of task that is running, the one to run after it. */
  private readonly next = new Map<string, Task | undefined>();
  private readonly queued: Task[] = [];

  constructor(root: HTMLElement, onFailure: (failure: Failure) => void) {
    this.root = root;
    this.onFailure = onFailure;
  }

  /** Of the tasks of one kind that come while one is running, only the last is run, afterwards. */
  run(kind: string, task: Task): void {
    const isRunning = this.next.has(kind);
    this.next.set(kind, isRunning ? task : undefined);
    if (isRunning) return;
    this.root.ariaBusy = "true";
    task()
      .catch((error: unknown) => {
        // A task that has been overtaken has nothing to say.
        if (!this.isOvertaken(kind)) this.onFailure(failureIn(error));
      })
      .finally(() => {
        const next = this.next.get(kind);
        this.next.delete(kind);
        if (next) this.run(kind, next);
        this.root.ariaBusy = String(this.next.size > 0);
      });
  }

  /** Runs a task after all that were queued before it. None is left out. */
  queue(task: Task): void {
    this.queued.push(task);
    this.run("queue", async () => {
      for (let next; (next = this.queued.shift());)
        await next().catch((error: unknown) => {
          this.onFailure(failureIn(error));
        });
    });
  }

  isOvertaken(kind: string): boolean {
    return this.next.get(kind) !== undefined;
  }
}

export function failureIn(error: unknown): Failure {
  return error instanceof Refusal ? error.failure : { problems: [String(error)] };
}
