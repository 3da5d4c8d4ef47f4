import type { Adjacency } from "../paths/adjacency.js";

/** A `.wat` file as `npm run wasm` compiles it. It imports its memory as `arena.memory`. */
export interface WasmCode<Exports> {
  readonly bytes: readonly number[];
  /** Is never there. It only carries the type. */
  readonly exports?: Exports;
}

interface Memory {
  readonly buffer: ArrayBuffer;
}

/** The part of WebAssembly that is used here. Its types come with the DOM's, which libraries lack. */
declare const WebAssembly: {
  Module: new (code: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => Memory;
  Instance: new (module: object, imports: object) => { exports: unknown };
};

const PAGE_BYTES = 2 ** 16;
/** Below this, setting the kernels up costs more than they save. */
const LEAST_BYTES = 4 * PAGE_BYTES;
const ALIGNMENT = 16;
/** Room for the gaps between arrays. */
const SLACK_BYTES = 64 * ALIGNMENT;

const modules = new WeakMap<object, object>();

/**
 * Memory for the arrays that compiled kernels work on. It is handed out once, and never grows.
 * Any number of modules may be linked to one arena.
 */
export class Arena {
  private readonly memory: Memory | undefined;
  private readonly buffer: ArrayBuffer;
  private used = 0;

  constructor(bytes: number) {
    const pages = Math.ceil((bytes + SLACK_BYTES) / PAGE_BYTES);
    if (bytes >= LEAST_BYTES)
      this.memory = ifPossible(() => new WebAssembly.Memory({ initial: pages, maximum: pages }));
    this.buffer = this.memory?.buffer ?? new ArrayBuffer(bytes + SLACK_BYTES);
  }

  /**
   * The functions of a module, working on this arena. There are none for a small arena, and where
   * WebAssembly is not allowed or has no room: the caller then takes its plain loops.
   */
  link<Exports>(code: WasmCode<Exports>): Exports | undefined {
    const { memory } = this;
    if (!memory) return undefined;
    return ifPossible(() => {
      const module = modules.get(code) ?? new WebAssembly.Module(Uint8Array.from(code.bytes));
      modules.set(code, module);
      return new WebAssembly.Instance(module, { arena: { memory } }).exports as Exports;
    });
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

  /** Room for any other kind of typed array. */
  view<View>(
    Kind: {
      new (buffer: ArrayBuffer, start: number, count: number): View;
      BYTES_PER_ELEMENT: number;
    },
    count: number,
  ): View {
    return new Kind(this.buffer, this.take(Kind.BYTES_PER_ELEMENT * count), count);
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
export function addressesOf<Arrays extends ArrayBufferView[]>(
  ...arrays: Arrays
): { [Index in keyof Arrays]: number } {
  return arrays.map(({ byteOffset }) => byteOffset) as { [Index in keyof Arrays]: number };
}

function ifPossible<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}
