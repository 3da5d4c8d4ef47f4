/** Users come in blocks of this many, which a scan settles at once where it can. */
export const BLOCK = 32;

/**
 * The distance from a set of sources to every user, less that user's distance from the centre of the
 * network. Comparing two fields cancels that term, and without it neighbours have nearly the same
 * value. So a block's least and greatest value often decide for all its users.
 */
export interface Field {
  readonly ofUser: Float64Array;
  /** The least and the greatest value of each block, in turn. */
  readonly range: Float64Array;
}

/** What the users weigh to one side, in whole units. */
export interface UserWeights {
  readonly ofUser: Float64Array;
  readonly ofBlock: Float64Array;
  readonly total: number;
}

/** A field of these values, whose count must be a multiple of the block size. */
export function fieldOf(ofUser: Float64Array): Field {
  const range = new Float64Array((2 * ofUser.length) / BLOCK);
  for (let start = 0, slot = 0; start < ofUser.length; start += BLOCK, slot += 2) {
    let least = ofUser[start];
    let greatest = least;
    for (let user = start + 1; user < start + BLOCK; user++) {
      const value = ofUser[user];
      if (value < least) least = value;
      if (value > greatest) greatest = value;
    }
    range[slot] = least;
    range[slot + 1] = greatest;
  }
  return { ofUser, range };
}

/** The weight of the users for whom `own` is at most `rival` plus `margin`. */
export function weightWithin(
  own: Field,
  rival: Field,
  margin: number,
  weights: UserWeights,
): number {
  const { ofUser: ownWay, range: ownRange } = own;
  const { ofUser: rivalWay, range: rivalRange } = rival;
  const { ofUser, ofBlock } = weights;
  let sum = 0;
  for (let block = 0; block < ofBlock.length; block++) {
    if (ownRange[2 * block] > rivalRange[2 * block + 1] + margin) continue;
    if (ownRange[2 * block + 1] <= rivalRange[2 * block] + margin) {
      sum += ofBlock[block];
      continue;
    }
    for (let user = block * BLOCK, end = user + BLOCK; user < end; user++) {
      if (ownWay[user] <= rivalWay[user] + margin) sum += ofUser[user];
    }
  }
  return sum;
}
