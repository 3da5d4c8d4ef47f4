import { Arena } from "@tree/distances/internal";
import type { Effort } from "../../search/effort.js";
import type { Copy, PullKernels, Vector } from "./kernels.js";
import { CODE, type Exports } from "./pulls-code.js";

/** The users come in blocks of this many. */
const BLOCK = 64;
/** A cut's terms for this many users stay in the nearest cache while all pulls pass. */
const TILE = 24 * BLOCK;
/** An odd number of cache lines from one vector to the next keeps them from evicting each other. */
const GAP = 16;
/** What the search spends on a worth besides the loop, in steps of the loop. */
const STEPS_A_WORTH = 1000;
/** No smaller arena is compiled for. */
const LEAST_BYTES = 2 ** 18;

/** Each user's greatest pull is scaled to this. The numbers reach from 2^-126 to 2^127. */
const GREATEST = 2 ** 100;
/** A pull below this can be held only beside a greater one that is always there. */
const LEAST = 2 ** -50;
/** Beside `LEAST` this is negligible. */
const FAINT = 2 ** -80;
/** A worth is rounded fewer than 32 times on its way, each by 2^-24 at most. */
const UPWARD = 1 + 2 ** -19;

/** For each user, the logarithms of a bound on all pulls, and of the pull that is there in any case. */
export interface PullRange {
  readonly greatest: Float64Array;
  readonly standing: Float64Array;
}

/** The kernels in WebAssembly, or none where that is not to be had. They hold pulls in 32 bits. */
export function compiledKernels(
  weights: Float64Array,
  range: PullRange,
  vectors: number,
  effort: Effort,
): PullKernels | undefined {
  const length = BLOCK * Math.max(1, Math.ceil(weights.length / BLOCK));
  const arena = new Arena(Math.max(LEAST_BYTES, 4 * (length + GAP + 2) * (vectors + 10)));
  const wasm = arena.link(CODE);
  return wasm && new CompiledKernels({ arena, wasm, length, vectors }, weights, range, effort);
}

/** A vector is an address in the arena. */
class CompiledKernels implements PullKernels {
  readonly none: Vector;
  private readonly endless: Vector;
  private readonly arena: Arena;
  private readonly wasm: Exports;
  private readonly length: number;
  private readonly range: PullRange;
  private readonly effort: Effort;
  private readonly weights: Vector;
  private readonly fullWeights: number;
  private readonly terms: number;
  private readonly pair: Float64Array;
  private readonly list: Int32Array;
  private readonly portions: Float32Array;

  constructor(
    room: { arena: Arena; wasm: Exports; length: number; vectors: number },
    weights: Float64Array,
    range: PullRange,
    effort: Effort,
  ) {
    const { arena, length } = room;
    this.arena = arena;
    this.wasm = room.wasm;
    this.length = length;
    this.range = range;
    this.effort = effort;
    this.terms = arena.view(Float32Array, 4 * Math.min(TILE, length)).byteOffset;
    const [full, rounded] = [arena.floats(length), this.take()];
    full.set(weights);
    rounded.set(weights);
    this.fullWeights = full.byteOffset;
    this.weights = rounded.byteOffset;
    this.none = this.spare();
    this.endless = this.take().fill(Infinity).byteOffset;
    this.pair = arena.floats(2);
    this.list = arena.integers(room.vectors);
    this.portions = arena.view(Float32Array, room.vectors);
  }

  spare(): Vector {
    return this.take().byteOffset;
  }

  load(logs: Float64Array, isPositive = false): Vector | undefined {
    const { greatest, standing } = this.range;
    const pulls = this.take().fill(isPositive ? FAINT : 0);
    for (let user = 0; user < logs.length; user++) {
      if (logs[user] === -Infinity) continue;
      const pull = GREATEST * Math.exp(logs[user] - greatest[user]);
      if (pull < LEAST && GREATEST * Math.exp(standing[user] - greatest[user]) < LEAST)
        return undefined;
      if (pull > FAINT / BLOCK) pulls[user] += pull;
    }
    return pulls.byteOffset;
  }

  copyOf(vector: Vector): Copy {
    return new Float32Array(this.pair.buffer, vector, this.length).slice();
  }

  adopt(copy: Copy): Vector {
    const pulls = this.take();
    pulls.set(copy);
    return pulls.byteOffset;
  }

  sum(result: Vector, parts: ArrayLike<Vector>): void {
    this.wasm.sum(result, this.list.byteOffset, this.enlist(parts), 4 * this.length);
  }

  market(own: Vector, other: Vector): number {
    this.effort.spend(2 * this.length);
    return this.wasm.market(own, other, this.fullWeights, 4 * this.length);
  }

  thresholds(
    result: Vector,
    from: Vector | undefined,
    pulls: ArrayLike<Vector>,
    portions: ArrayLike<number>,
  ): void {
    const [list, end] = [this.list.byteOffset, this.enlist(pulls)];
    for (let at = 0; at < portions.length; at++) this.portions[at] = portions[at];
    const last = from ?? this.endless;
    this.wasm.thresholds(result, last, list, end, this.portions.byteOffset, 4 * this.length);
  }

  cut(
    own: Vector,
    other: Vector,
    thresholds: Vector,
    pulls: ArrayLike<Vector>,
    worths: Float64Array,
  ): number {
    const { wasm, terms, pair, weights, length } = this;
    const count = pulls.length;
    this.effort.spend((3 + count) * (length + STEPS_A_WORTH));
    let constant = 0;
    for (let item = 0; item < count; item++) worths[item] = 0;
    for (let at = 0; at < 4 * length; at += 4 * TILE) {
      const bytes = Math.min(4 * TILE, 4 * length - at);
      constant += wasm.tangents(terms, own + at, other + at, thresholds + at, weights + at, bytes);
      for (let item = 0; item < count; item += 2) {
        const isPair = item + 1 < count;
        wasm.worths(
          pair.byteOffset,
          terms,
          pulls[item] + at,
          pulls[isPair ? item + 1 : item] + at,
          bytes,
        );
        worths[item] += UPWARD * pair[0];
        if (isPair) worths[item + 1] += UPWARD * pair[1];
      }
    }
    return UPWARD * constant;
  }

  denial(own: Vector, added: Vector, safe: Vector, lost: Vector): number {
    this.effort.spend(4 * this.length);
    return UPWARD * this.wasm.denial(own, added, safe, lost, this.weights, 4 * this.length);
  }

  private take(): Float32Array {
    return this.arena.view(Float32Array, this.length + GAP);
  }

  /** Returns where the list ends. The loops need one entry at least. */
  private enlist(vectors: ArrayLike<Vector>): number {
    this.effort.spend(vectors.length * this.length);
    this.list[0] = this.none;
    for (let at = 0; at < vectors.length; at++) this.list[at] = vectors[at];
    return this.list.byteOffset + 4 * vectors.length;
  }
}
