const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

/** The numbers below `count`, each once, in an order of which every start is spread over them all. */
export function* scattered(count: number): Generator<number> {
  const isListed = new Uint8Array(count);
  for (let turn = 0; turn < count; turn++) {
    let member = Math.floor(((turn * GOLDEN_SECTION) % 1) * count);
    while (isListed[member]) member = (member + 1) % count;
    isListed[member] = 1;
    yield member;
  }
}
