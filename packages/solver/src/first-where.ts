/** The least whole number from `low` up to `high` that passes a monotone test, or else `high`. */
export function firstWhere(low: number, high: number, passes: (value: number) => boolean): number {
  while (low < high) {
    // Not a shift: whole units go far past 32 bits.
    const middle = low + Math.floor((high - low) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
