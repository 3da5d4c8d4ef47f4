const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/**
 * The numbers below `count`, each once, in an order of which every start is spread over them all.
 *
 * @param first - Where the first lies, as a part of `count`.
 */
export function* scattered(count: number, first = 0): Generator<number> {
  const isListed = new Uint8Array(count);
  for (let turn = 0; turn < count; turn++) {
    let member = Math.floor(((first + turn * GOLDEN_SECTION) % 1) * count);
    while (isListed[member]) member = (member + 1) % count;
    isListed[member] = 1;
    yield member;
  }
}
