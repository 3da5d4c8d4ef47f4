import { prefers } from "@tree/voting/internal";
import type { Payoff } from "./payoff.js";

/**
 * Bit sets of the users that one side wins, followed by those that it holds. A half that weighs
 * nothing is left out. A set is `words` entries of an array, from some start.
 */
export class UserSets {
  readonly words: number;
  private readonly wonWords: number;
  private readonly payoff: Payoff;
  private readonly tolerance: number;
  /** For each byte of a set, the weight of each of its 256 values. */
  private readonly ofByte: Float64Array;
  private readonly ofWord: Float64Array;

  constructor(payoff: Payoff, tolerance: number) {
    const [wonWords, heldWords] = [payoff.ofWon, payoff.ofHeld].map((weights) =>
      weights.some((weight) => weight > 0) ? Math.ceil(weights.length / 32) : 0,
    );
    this.words = wonWords + heldWords;
    this.wonWords = wonWords;
    this.payoff = payoff;
    this.tolerance = tolerance;

    const ofBit = new Float64Array(32 * this.words);
    if (wonWords > 0) ofBit.set(payoff.ofWon);
    if (heldWords > 0) ofBit.set(payoff.ofHeld, 32 * wonWords);
    this.ofByte = new Float64Array(32 * ofBit.length);
    this.ofWord = new Float64Array(this.words);
    for (let bit = 0; bit < ofBit.length; bit++) {
      const table = 256 * (bit >> 3);
      const known = 1 << (bit & 7);
      for (let byte = table; byte < table + known; byte++)
        this.ofByte[byte + known] = this.ofByte[byte] + ofBit[bit];
      this.ofWord[bit >> 5] += ofBit[bit];
    }
  }

  /** Writes the set of a side with one field against another. */
  fill(sets: Int32Array, start: number, own: Float64Array, rival: Float64Array): void {
    const { words, wonWords, tolerance } = this;
    for (let word = 0; word < wonWords; word++)
      sets[start + word] = nearerBy(own, rival, tolerance, word);
    for (let word = wonWords; word < words; word++)
      sets[start + word] = ~nearerBy(rival, own, tolerance, word - wonWords);
  }

  value(sets: Int32Array, start: number): number {
    return this.commonValue(sets, start, sets, start);
  }

  /** The value of what two sets have in common. */
  commonValue(one: Int32Array, oneStart: number, other: Int32Array, otherStart: number): number {
    const { words, wonWords, ofByte, ofWord, payoff } = this;
    let won = 0;
    let sum = 0;
    for (let word = 0; word < words; word++) {
      if (word === wonWords) won = sum;
      const bits = one[oneStart + word] & other[otherStart + word];
      if (bits === 0) continue;
      const table = word << 10;
      sum +=
        bits === -1
          ? ofWord[word]
          : ofByte[table + (bits & 255)] +
            ofByte[table + 256 + ((bits >> 8) & 255)] +
            (ofByte[table + 512 + ((bits >> 16) & 255)] + ofByte[table + 768 + (bits >>> 24)]);
    }
    if (payoff.step > 0) return sum + payoff.offset;
    return words === wonWords ? payoff.value(sum, 0) : payoff.value(won, sum - won);
  }
}

/** One word of the users for whom a field is less than another by more than the tolerance. */
function nearerBy(near: Float64Array, far: Float64Array, tolerance: number, word: number): number {
  const first = 32 * word;
  let bits = 0;
  for (let user = Math.min(first + 32, near.length) - 1; user >= first; user--) {
    bits = (bits << 1) | Number(prefers(near[user], far[user], tolerance));
  }
  return bits;
}
