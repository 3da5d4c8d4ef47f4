import { greater, lesser } from "@tree/distances/internal";

/** Users come in blocks of this many, which a scan settles at once where it can. */
export const BLOCK = 32;

/**
 * The distance from a set of sources to every user, less that user's distance from the centre of the
 * network, or from the nearest existing site. Comparing two fields cancels that term, and without it
 * neighbours have nearly the same value. So a block's least and greatest value often decide for all.
 */
export interface Field {
  readonly ofUser: Float64Array;
  /** The least and the greatest value of each block, in turn. */
  readonly range: Float64Array;
  /** The value of one user of each block. */
  readonly sample: Float64Array;
}

/** A field that is still to be filled in, for a multiple of the block size of users. */
export function blankField(
  users: number,
  allocate = (count: number): Float64Array => new Float64Array(count),
): Field {
  const blocks = users / BLOCK;
  const numbers = allocate(3 * blocks + users);
  return {
    sample: numbers.subarray(0, blocks),
    range: numbers.subarray(blocks, 3 * blocks),
    ofUser: numbers.subarray(3 * blocks),
  };
}

export function copyOf({ ofUser, range, sample }: Field): Field {
  const copy = blankField(ofUser.length);
  copy.ofUser.set(ofUser);
  copy.range.set(range);
  copy.sample.set(sample);
  return copy;
}

/** Completes a field whose users are filled in. */
export function withRanges(field: Field): Field {
  const { ofUser, range, sample } = field;
  for (let start = 0, slot = 0; start < ofUser.length; start += BLOCK, slot += 2) {
    let least = ofUser[start];
    let greatest = least;
    // Pairs are ordered first, which halves the chain of steps that wait for each other.
    for (let user = start; user < start + BLOCK; user += 2) {
      least = lesser(least, lesser(ofUser[user], ofUser[user + 1]));
      greatest = greater(greatest, greater(ofUser[user], ofUser[user + 1]));
    }
    sample[slot >> 1] = ofUser[start + BLOCK / 2];
    range[slot] = least;
    range[slot + 1] = greatest;
  }
  return field;
}
