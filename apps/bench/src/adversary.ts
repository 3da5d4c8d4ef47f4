type Selector = (values: number[], k: number) => unknown;

/**
 * An input on which a selection routine does the most work that it can be led to, after McIlroy's
 * "A Killer Adversary for Quicksort" (1999). The routine is run on values that are fixed only when it
 * compares them, each time so that its pivot turns out small.
 */
export function adversarialInput(size: number, select: Selector): Float64Array {
  const fixed = new Float64Array(size).fill(size);
  let fixedCount = 0;
  let candidate = -1;
  let left = -1;

  const compare = (a: number, b: number): number => {
    if (a !== b && fixed[a] === size && fixed[b] === size)
      fixed[a === candidate ? a : b] = fixedCount++;
    if (fixed[a] === size) candidate = a;
    else if (fixed[b] === size) candidate = b;
    return fixed[a] - fixed[b];
  };
  // A comparison asks its left operand for a number and then its right one, which then knows both.
  const items = Array.from({ length: size }, (_, item) => ({
    valueOf(): number {
      if (left < 0) {
        left = item;
        return 0;
      }
      const order = compare(left, item);
      left = -1;
      return -order;
    },
  }));
  select(items as number[], size >> 1);
  return fixed;
}
