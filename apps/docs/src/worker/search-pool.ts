import type { Study } from "@tree/study";
import type { Search } from "../messages.js";
import { SearchThread, type Run } from "./search-thread.js";

/** Most searches end within this time, and then no progress flickers past. */
const PATIENCE_MS = 250;
const RUNS_KEPT = 8;

/** Runs the searches that the page waits for, side by side, and remembers the last few. */
export class SearchPool {
  private readonly study: Study;
  private readonly threads: SearchThread[] = [];
  /** By their questions. The one that was asked for last is last. */
  private readonly runs = new Map<string, Run>();

  constructor(study: Study) {
    this.study = study;
  }

  /** Ends all other searches, starts those of these that are new, and gives them a moment to end. */
  async want(searches: readonly Search[]): Promise<Run[]> {
    const keys = searches.map((search) => JSON.stringify(search));
    for (const [key, run] of this.runs) {
      if (keys.includes(key)) continue;
      const thread = this.threads.find((thread) => thread.run === run);
      thread?.interrupt();
      if (thread || this.runs.size > RUNS_KEPT) this.runs.delete(key);
    }

    const endings: Promise<void>[] = [];
    const wanted: Run[] = [];
    for (const [index, key] of keys.entries()) {
      const run = this.runs.get(key) ?? { state: "running" };
      if (!this.runs.delete(key))
        endings.push((await this.idleThread().start(searches[index], run)).ended);
      this.runs.set(key, run);
      wanted.push(run);
    }
    await Promise.race([Promise.all(endings), new Promise((end) => setTimeout(end, PATIENCE_MS))]);
    return wanted;
  }

  stop(): void {
    for (const thread of this.threads) thread.interrupt();
  }

  forget(): void {
    this.stop();
    this.runs.clear();
  }

  private idleThread(): SearchThread {
    if (this.threads.every(({ run }) => run)) this.threads.push(new SearchThread(this.study));
    return this.threads.filter(({ run }) => !run)[0];
  }
}
