import type { ReadingProgress, Reply, Request } from "../messages.js";
import { createCalls } from "./calls.js";
import { failureOf } from "./failure.js";

/** Keeps the study, and reads, tells and draws while the page goes on. */
export function servePage(): void {
  const calls = createCalls((reading) => {
    postMessage({ reading } satisfies ReadingProgress);
  });

  async function answer({ id, call, inputs }: Request): Promise<Reply> {
    try {
      return { id, output: await Reflect.apply(calls[call], undefined, inputs) };
    } catch (error) {
      return { id, ...failureOf(error) };
    }
  }

  // Requests are answered in order, even while a load waits for its parser.
  let previous = Promise.resolve();
  addEventListener("message", ({ data }: MessageEvent<Request>) => {
    previous = previous.then(async () => {
      postMessage(await answer(data));
    });
  });
}
