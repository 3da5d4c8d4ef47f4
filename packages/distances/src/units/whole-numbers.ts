/** No distance that matters on a network is longer than this. */
export const LONGEST = 1e15;
/** Longer lengths and cells than this would not have finite sums. */
export const MOST_UNITS = 1e290;
/** Stands for no way at all. It exceeds every distance plus α, and three times it is still exact. */
export const FAR = 3 * LONGEST;

/** `Math.min` of two whole numbers, without the branch that a processor would often guess wrong. */
export function lesser(a: number, b: number): number {
  return (a + b - Math.abs(a - b)) * 0.5;
}

/** `Math.max` likewise. */
export function greater(a: number, b: number): number {
  return (a + b + Math.abs(a - b)) * 0.5;
}

/** The greatest whole number that divides all of these that are finite, or 1 if they are all 0. */
export function commonDivisor(values: Float64Array): number {
  let divisor = 0;
  for (let rest of values)
    while (rest > 0 && rest < Infinity && divisor !== 1) [divisor, rest] = [rest, divisor % rest];
  return divisor || 1;
}
