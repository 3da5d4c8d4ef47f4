/**
 * One end of the line between two threads, in Node or in a browser.
 *
 * @category Study a file
 */
export interface Port {
  /** Sends a copy of a message. */
  postMessage(message: unknown): void;
  /** How Node's are listened to. */
  on?(event: string, listener: (message: unknown) => void): unknown;
  /** How a browser's are. */
  addEventListener?(event: string, listener: (event: object) => void): unknown;
}

/**
 * A `Worker`, of Node or of a browser, whose file calls `serveJobs` from `@tree/study/thread`.
 *
 * @category Study a file
 */
export interface Thread extends Port {
  /** Ends it at once. */
  terminate(): unknown;
}

/** What a thread is sent. Each context has a number, and so has each job that is given out. */
export type Request =
  | {
      readonly prepare: number;
      readonly job: string;
      readonly context: unknown;
      readonly forget?: number | undefined;
    }
  | { readonly ticket: number; readonly prepared: number; readonly input: unknown };

export type Reply =
  | { readonly prepared: number }
  | { readonly ticket: number; readonly output: unknown }
  | { readonly failed: true };

export function listen(port: Port, event: string, listener: (message: unknown) => void): void {
  if (port.on) port.on(event, listener);
  else {
    port.addEventListener?.(event, (happening) => {
      listener("data" in happening ? happening.data : undefined);
    });
  }
}

/** A typed array is sent with all of its buffer. This cuts out those that view a larger one. */
export function trimmed(value: unknown): unknown {
  const trim = (field: unknown): unknown =>
    isPartialView(field)
      ? (Object.getPrototypeOf(Uint8Array) as typeof Uint8Array).prototype.slice.call(field)
      : field;
  if (ArrayBuffer.isView(value) || Array.isArray(value)) return trim(value);
  if (typeof value !== "object" || !value || !Object.values(value).some(isPartialView))
    return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, trim(field)]));
}

function isPartialView(value: unknown): boolean {
  return (
    ArrayBuffer.isView(value) && "length" in value && value.byteLength < value.buffer.byteLength
  );
}
