import { ReadError } from "@tree/formats";
import type { Reply, Request } from "./protocol.js";
import { createDesk } from "./desk.js";

const desk = createDesk();

async function answer({ id, call, input }: Request): Promise<Reply> {
  try {
    return { id, output: await desk[call](input) };
  } catch (error) {
    if (error instanceof ReadError)
      return { id, problems: error.problems.map(({ message }) => message) };
    return { id, problems: [error instanceof Error ? error.message : String(error)] };
  }
}

// Requests are answered in order, even while a load waits for its parser.
let previous = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<Request>) => {
  previous = previous.then(async () => {
    postMessage(await answer(data));
  });
});
