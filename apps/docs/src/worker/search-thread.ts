import type { Finding, Study } from "@tree/study";
import type { Failure, Search } from "../messages.js";
import type { SearchJob, SearchNews } from "./search-worker.js";

/** What has come of one search. */
export interface Run {
  state: "running" | "stopped" | "done";
  /** The best so far. */
  finding?: Finding;
  progress?: string;
  failure?: Failure;
}

/** A worker that runs one search at a time, and keeps its copy of the network between them. */
export class SearchThread {
  /** The search that it is busy with. */
  run?: Run;
  private readonly study: Study;
  private worker?: Worker;
  private hasDirections?: boolean;
  private onEnd?: () => void;

  constructor(study: Study) {
    this.study = study;
  }

  /** The promise that it gives is kept when the search ends. */
  async start(search: Search, run: Run): Promise<{ ended: Promise<void> }> {
    const directions = search.method === "plan";
    const hasNetwork = this.worker !== undefined && this.hasDirections === directions;
    const packed = hasNetwork ? undefined : await this.study.pack({ directions });
    this.run = run;
    this.hasDirections = directions;
    this.worker ??= new Worker(new URL("./search-worker.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<SearchNews>) => {
      if ("problems" in data) run.failure = data;
      else run.finding = data.finding;
      if ("text" in data) run.progress = data.text;
      else this.end("done");
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      run.failure = { problems: ["The search broke off. It may have run out of memory."] };
      this.interrupt();
    };
    this.worker.postMessage({ packed, search } satisfies SearchJob);
    return { ended: new Promise((resolve) => (this.onEnd = resolve)) };
  }

  /** Ends the worker. Its search keeps the best that it has reported. */
  interrupt(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.end("stopped");
  }

  private end(state: Run["state"]): void {
    if (this.run) this.run.state = state;
    this.run = undefined;
    this.onEnd?.();
  }
}
