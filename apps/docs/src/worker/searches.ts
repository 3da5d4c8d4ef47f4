import type { Finding, Study } from "@tree/study";
import type { Failure, Question } from "../messages.js";
import type { SearchJob, SearchNews } from "./serve-searches.js";
import { startWorker } from "./threads.js";

/** Most searches end within this time, and then no progress flickers past. */
const PATIENCE_MS = 250;
const RUNS_KEPT = 8;

/** What has come of one search. */
export interface Run {
  state: "running" | "stopped" | "done";
  /** The best so far. */
  finding?: Finding;
  progress?: string;
  failure?: Failure;
}

/**
 * Runs the search that the page waits for, and remembers the last few. Its worker keeps its copy of the
 * network from one search to the next, unless it had to be ended.
 */
export class Searches {
  /** By their questions. The one that was asked for last is last. */
  private readonly runs = new Map<string, Run>();
  private running?: { readonly key: string; readonly run: Run };
  private worker?: Worker;
  /** Which reading the worker has, if any. */
  private packed?: { readonly directions: boolean | undefined };

  /** Ends any other search, starts this one if it is new, and gives it a moment to end. */
  async want(study: Study, question: Question, directions: boolean | undefined): Promise<Run> {
    const key = JSON.stringify(question);
    if (this.running?.key !== key) this.cancel();
    const known = this.runs.get(key);
    const run = known ?? { state: "running" };
    this.runs.delete(key);
    // A search that has found nothing gets another try when the user comes back to it.
    for (const [other, { finding }] of this.runs)
      if (!finding || this.runs.size > RUNS_KEPT) this.runs.delete(other);
    if (!known) {
      const hasNetwork = this.packed !== undefined && this.packed.directions === directions;
      const packed = hasNetwork ? undefined : await study.pack({ directions });
      this.packed = { directions };
      this.running = { key, run };
      await this.start({ packed, question }, run);
    }
    this.runs.set(key, run);
    // The search goes on, and what is told of it must be of one moment.
    return { ...run };
  }

  /** The search keeps the best that it has reported. */
  stop(): void {
    if (!this.running) return;
    this.running.run.state = "stopped";
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.running = this.worker = this.packed = undefined;
  }

  /** Ends a search that nobody waits for. If it is asked for again, it starts anew. */
  cancel(): void {
    if (this.running) this.runs.delete(this.running.key);
    this.stop();
  }

  /** Call it before another study is asked. */
  forget(): void {
    this.cancel();
    this.runs.clear();
    this.packed = undefined;
  }

  private start(job: SearchJob, run: Run): Promise<void> {
    const worker = (this.worker ??= startWorker("searches"));
    return new Promise((resolve) => {
      worker.onmessage = ({ data }: MessageEvent<SearchNews>) => {
        if ("problems" in data) run.failure = data;
        else run.finding = data.finding;
        if ("text" in data) run.progress = data.text;
        else {
          [run.state, this.running] = ["done", undefined];
          resolve();
        }
      };
      worker.onerror = (event) => {
        event.preventDefault();
        run.failure = { problems: ["The search broke off. It may have run out of memory."] };
        this.stop();
      };
      worker.postMessage(job);
      setTimeout(resolve, PATIENCE_MS);
    });
  }
}
