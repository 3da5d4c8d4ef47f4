import type { UserDistances } from "@tree/distances/internal";
import type { Field } from "../fields/field.js";
import type { PatchedField } from "../fields/patched-field.js";
import type { RoughField } from "../fields/rough-field.js";

export type AnyField = Field | RoughField | PatchedField;

/** What the users weigh to one side, in whole units. */
export interface UserWeights {
  readonly ofUser: Float64Array;
  readonly ofBlock: Float64Array;
  readonly total: number;
  readonly kernels: FieldKernels;
}

/** The inner loops that make and compare fields. The plain and the compiled ones agree to the bit. */
export interface FieldKernels {
  /**
   * Fills a field from the last search: each user's distance, at most its limit, less its reference.
   * All arrays lie in the search's arena.
   */
  relativeField(
    field: Field,
    found: UserDistances,
    limits: Float64Array,
    reference: Float64Array,
  ): void;
  /** Writes each user's steps in a rough field. All arrays lie in the arena. */
  countSteps(steps: Uint8Array, field: Field, divisor: number): void;
  /** The weight of the users for whom `own` is at most `rival` plus `margin`. */
  scan(own: AnyField, rival: Field, margin: number, weights: UserWeights): number;
  /** The same for the samples of two fields, each of which stands for its block. */
  scanSamples(
    own: Float64Array,
    rival: Float64Array,
    margin: number,
    ofBlock: Float64Array,
  ): number;
}
