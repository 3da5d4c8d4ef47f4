import {
  Refusal,
  type Calls,
  type Failure,
  type ReadingProgress,
  type Reply,
  type Request,
} from "../messages.js";

type Output<Name extends keyof Calls> = Awaited<ReturnType<Calls[Name]>>;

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
  ): Promise<Output<Name>> {
    const outcome = await this.tryAsking(call, ...inputs);
    if ("problems" in outcome) throw new Refusal(outcome);
    return outcome.output;
  }

  async tryAsking<Name extends keyof Calls>(
    call: Name,
    ...inputs: Parameters<Calls[Name]>
  ): Promise<{ output: Output<Name> } | Failure> {
    const id = ++this.lastId;
    this.worker.postMessage({ id, call, inputs } satisfies Request);
    const reply = await new Promise<Reply>((resolve) => this.waiting.set(id, resolve));
    this.waiting.delete(id);
    return reply as { output: Output<Name> } | Failure;
  }

  close(): void {
    this.worker.terminate();
  }
}
