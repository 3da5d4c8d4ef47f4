/** A pull on each user, which the kernels hold in a form of their own. */
export type Vector = number;
export type Copy = Float32Array | Float64Array;

/**
 * The inner loops of the search by gravity. A side's **market** is the sum over the users of
 * `weight × own / (own + other)`, where `own + other` is never 0. Worths and constants err upward only.
 */
export interface PullKernels {
  /** No pull on anyone. */
  readonly none: Vector;
  /** Room for a result. */
  spare(): Vector;
  /**
   * Takes pulls by their logarithms, or returns nothing if they are beyond what it can hold.
   *
   * @param isPositive - Whether a negligible pull is to take the place of none.
   */
  load(logs: Float64Array, isPositive?: boolean): Vector | undefined;
  /** A vector as plain data, from which kernels of the same form can `adopt` it, to the same bit. */
  copyOf(vector: Vector): Copy;
  adopt(copy: Copy): Vector;
  sum(result: Vector, parts: ArrayLike<Vector>): void;
  market(own: Vector, other: Vector): number;
  /**
   * Brings each user's threshold nearer to the greatest `t` with `t = Σ portion × min(pull, t)`, by one
   * step of Newton's method. That threshold gives the tightest cut at this fractional choice of sites.
   *
   * @param from - The last thresholds. Without them it starts from above.
   */
  thresholds(
    result: Vector,
    from: Vector | undefined,
    pulls: ArrayLike<Vector>,
    portions: ArrayLike<number>,
  ): void;
  /**
   * Adding any of some pulls to `own` gains no more than the constant that is returned, and the worth
   * of each. With no thresholds the constant is 0, and a worth is what that pull gains alone.
   *
   * A user's gain g is concave in what is added. The tangent at its threshold t gives the constant and
   * the worth of a pull up to t. What a pull has beyond t counts as it does on g itself.
   */
  cut(
    own: Vector,
    other: Vector,
    thresholds: Vector,
    pulls: ArrayLike<Vector>,
    worths: Float64Array,
  ): number;
  /**
   * The most that a side's market gains if the other loses one pull, while it has `own` and `added` at
   * least, and the other keeps `safe` at least.
   */
  denial(own: Vector, added: Vector, safe: Vector, lost: Vector): number;
}
