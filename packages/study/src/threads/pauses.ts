/** What both Node and browsers have, or only Node. The libraries are compiled without either's types. */
const host = globalThis as unknown as {
  setTimeout(call: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
  setImmediate?: (call: () => void) => unknown;
  MessageChannel: new () => Record<
    "port1" | "port2",
    { onmessage: unknown; postMessage(message: 0): void; close(): void }
  >;
};

/** Lets the messages in that have come meanwhile. A timer would wait a millisecond or more. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (host.setImmediate) {
      host.setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new host.MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Waits for something, but no longer than this. */
export async function within(milliseconds: number, awaited: Promise<void>): Promise<void> {
  let timer: unknown;
  await Promise.race([
    awaited,
    new Promise<void>((end) => (timer = host.setTimeout(end, milliseconds))),
  ]);
  host.clearTimeout(timer);
}
