import type { Calls, Reply } from "./protocol.js";

/** What the worker found wrong, in the words that the command line would use. */
export class Refusal extends Error {
  readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    super(problems[0]);
    this.problems = problems;
  }
}

/** The page's side of the worker. */
export class Connection {
  private readonly worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;

  constructor() {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.waiting.get(data.id)?.(data);
    this.worker.onerror = () => {
      for (const [id, settle] of this.waiting)
        settle({ id, problems: ["The solver stopped. Reload the page."] });
    };
  }

  async ask<Name extends keyof Calls>(
    call: Name,
    input: Parameters<Calls[Name]>[0],
  ): Promise<Awaited<ReturnType<Calls[Name]>>> {
    const id = ++this.lastId;
    this.worker.postMessage({ id, call, input });
    const reply = await new Promise<Reply>((resolve) => this.waiting.set(id, resolve));
    this.waiting.delete(id);
    if ("problems" in reply) throw new Refusal(reply.problems);
    return reply.output as Awaited<ReturnType<Calls[Name]>>;
  }

  close(): void {
    this.worker.terminate();
  }
}
