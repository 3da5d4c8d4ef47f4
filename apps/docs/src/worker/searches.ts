import { networkOf } from "@tree/graph";
import { Refusal, type Failure, type Question } from "../messages.js";
import type { OpenNetwork } from "./open-network.js";
import { essenceOf, type Report } from "./question.js";
import type { SearchJob } from "./search-worker.js";
import { solveTree } from "./solve-tree.js";

/** The search for one question's answer. */
export interface Search {
  readonly key: string;
  state: "running" | "stopping" | "over";
  /** The latest. If it has progress though the search is over, the search was stopped. */
  report?: Report;
  failure?: Failure;
}

/** Most searches end within this time, and then no progress flickers past. */
const PATIENCE_MS = 250;

/** Finds answers on one network, and remembers the last of each kind. */
export class Searches {
  private readonly open: OpenNetwork;
  private readonly latest = new Map<string, Search>();
  private network?: SearchJob["network"];
  private worker?: Worker;
  private running?: Search;
  private onOver?: () => void;

  constructor(open: OpenNetwork) {
    this.open = open;
  }

  /** The search for this question, if it has been asked. */
  known(question: Question): Search | undefined {
    const search = this.latest.get(kindOf(question));
    return search?.key === keyOf(question) ? search : undefined;
  }

  /** Starts a search unless there is one, and gives it a moment to end. */
  async ask(question: Question): Promise<Search> {
    const search = this.known(question) ?? (await this.start(essenceOf(question)));
    if (search.failure) throw new Refusal(search.failure);
    return search;
  }

  /** Ends the search that runs, as soon as it has a result to keep. */
  stop(): void {
    if (this.running?.report) this.interrupt();
    else if (this.running) this.running.state = "stopping";
  }

  forget(): void {
    this.interrupt();
    this.latest.clear();
  }

  private async start(question: Question): Promise<Search> {
    const { plainTree, sites } = this.open;
    const search: Search = { key: keyOf(question), state: plainTree ? "over" : "running" };
    if (plainTree) search.report = { finding: solveTree(plainTree, question, sites?.candidates) };
    else await this.startWorker(search, question);
    this.latest.set(kindOf(question), search);
    return search;
  }

  private async startWorker(search: Search, question: Question): Promise<void> {
    // A search that nobody waits for any more is not kept, so that it runs anew when asked again.
    for (const [kind, other] of this.latest) if (other === this.running) this.latest.delete(kind);
    if (this.running) this.interrupt();
    this.running = search;
    this.worker ??= new Worker(new URL("./search-worker.ts", import.meta.url), { type: "module" });
    this.worker.onmessage = ({ data }: MessageEvent<Report | Failure>) => {
      if ("problems" in data) search.failure = data;
      else search.report = data;
      if (!("progress" in data)) this.finish();
      else if (search.state === "stopping") this.interrupt();
    };
    this.worker.onerror = (event) => {
      event.preventDefault();
      search.failure = { problems: ["The search broke off. It may have run out of memory."] };
      this.interrupt();
    };
    this.network ??= sendable(this.open);
    const job: SearchJob = { network: this.network, sites: this.open.sites, question };
    this.worker.postMessage(job);
    await new Promise<void>((resolve) => {
      this.onOver = resolve;
      setTimeout(resolve, PATIENCE_MS);
    });
  }

  private interrupt(): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.finish();
  }

  private finish(): void {
    if (this.running) this.running.state = "over";
    this.running = undefined;
    this.onOver?.();
  }
}

const kindOf = ({ view, leader }: Question): string => (view === "site" && leader ? "own" : view);
const keyOf = (question: Question): string => JSON.stringify(essenceOf(question));

function sendable({ graph }: OpenNetwork): SearchJob["network"] {
  const { ids, ...arrays } = networkOf(graph);
  return { ...arrays, ids: Array.from({ length: ids.count }, (_, node) => ids.idOf(node)) };
}
