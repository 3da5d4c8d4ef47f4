import {
  Refusal,
  type Calls,
  type ReadingProgress,
  type Reply,
  type Request,
} from "../messages.js";

/** The page's side of the worker. */
export class WorkerClient {
  private readonly worker = new Worker(new URL("../worker/main.ts", import.meta.url), {
    type: "module",
  });
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;

  constructor(onReading: (text: string) => void) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply | ReadingProgress>) => {
      if ("reading" in data) onReading(data.reading);
      else this.waiting.get(data.id)?.(data);
    };
    this.worker.onerror = () => {
      for (const [id, settle] of this.waiting)
        settle({ id, problems: ["The solver stopped. Reload the page."] });
    };
  }

  /** @throws `Refusal` with what the worker found wrong. */
  async ask<Name extends keyof Calls>(
    call: Name,
    ...inputs: Parameters<Calls[Name]>
  ): Promise<Awaited<ReturnType<Calls[Name]>>> {
    const id = ++this.lastId;
    this.worker.postMessage({ id, call, inputs } satisfies Request);
    const reply = await new Promise<Reply>((resolve) => this.waiting.set(id, resolve));
    this.waiting.delete(id);
    if ("problems" in reply) throw new Refusal(reply);
    return reply.output as Awaited<ReturnType<Calls[Name]>>;
  }

  close(): void {
    this.worker.terminate();
  }
}
