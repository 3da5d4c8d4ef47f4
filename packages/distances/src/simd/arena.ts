import type { Adjacency } from "../adjacency.js";
import { KERNEL_CODE } from "./kernel-code.js";

/** The functions of `kernels.wat`. They take numbers, and the addresses of arrays in their arena. */
export type Kernels = Record<
  "climb" | "sweep" | "sweepNear" | "relativeField" | "countSteps",
  Kernel<void>
> &
  Record<"scan" | "weightAmong", Kernel<number>>;
type Kernel<Result> = (...args: number[]) => Result;

/** The part of WebAssembly that is used here. Its types come with the DOM's, which libraries lack. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Kernels };
};

const PAGE_BYTES = 2 ** 16;
/** Below this, setting the kernels up costs more than they save. */
const LEAST_BYTES = 4 * PAGE_BYTES;
const ALIGNMENT = 16;
/** Room for the gaps between arrays. */
const SLACK_BYTES = 64 * ALIGNMENT;

let compiled: object | undefined;

/** Memory for the arrays that the kernels work on. It is handed out once, and never grows. */
export class Arena {
  /** Is absent for a small network, and where WebAssembly is not allowed or has no room. */
  readonly kernels: Kernels | undefined;
  private readonly buffer: ArrayBuffer;
  private used = 0;

  constructor(bytes: number) {
    const fast = bytes < LEAST_BYTES ? undefined : withKernels(bytes + SLACK_BYTES);
    this.kernels = fast?.kernels;
    this.buffer = fast?.buffer ?? new ArrayBuffer(bytes + SLACK_BYTES);
  }

  floats(count: number): Float64Array {
    return new Float64Array(this.buffer, this.take(8 * count), count);
  }

  integers(count: number): Int32Array {
    return new Int32Array(this.buffer, this.take(4 * count), count);
  }

  bytes(count: number): Uint8Array {
    return new Uint8Array(this.buffer, this.take(count), count);
  }

  copy<Numbers extends Int32Array | Float64Array>(values: Numbers): Numbers {
    const { length } = values;
    const room = values instanceof Int32Array ? this.integers(length) : this.floats(length);
    room.set(values);
    return room as Numbers;
  }

  copyArcs({ first, neighbour, length }: Adjacency): Adjacency {
    return { first: this.copy(first), neighbour: this.copy(neighbour), length: this.copy(length) };
  }

  private take(bytes: number): number {
    const start = this.used;
    this.used += aligned(bytes);
    return start;
  }
}

export function bytesOfArcs({ first, neighbour, length }: Adjacency): number {
  return first.byteLength + neighbour.byteLength + length.byteLength;
}

export function aligned(bytes: number): number {
  return ALIGNMENT * Math.ceil(bytes / ALIGNMENT);
}

/** Where some arrays of an arena start. */
export function addressesOf(...arrays: ArrayBufferView[]): number[] {
  return arrays.map(({ byteOffset }) => byteOffset);
}

function withKernels(bytes: number): { kernels: Kernels; buffer: ArrayBuffer } | undefined {
  const pages = Math.ceil(bytes / PAGE_BYTES);
  try {
    compiled ??= new WebAssembly.Module(Uint8Array.from(KERNEL_CODE));
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { arena: { memory } });
    return { kernels: exports, buffer: memory.buffer };
  } catch {
    // The plain loops give the same numbers.
    return undefined;
  }
}
