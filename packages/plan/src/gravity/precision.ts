/** A plan is proven when no other is better by more than this part of the demand. */
export const SLACK = 1e-6;

/** All demand, in the units of the search's values. The knapsack needs 1 to be negligible. */
export const WHOLE = 2 ** 40;

/**
 * How the slack is spent. Each side's search passes over what is better by less than `STEP`. A market
 * is off by less than `ROUNDING`, since the kernels hold pulls to 24 bits, and each side compares two.
 * That is 2 × (0.3 + 2 × 0.1) millionths in all.
 */
export const STEP = 0.3 * SLACK * WHOLE;
export const ROUNDING = 0.1 * SLACK * WHOLE;

/** A pull that is so much less than another, in logarithms, is lost in their sum. */
export const LOST = 40;
