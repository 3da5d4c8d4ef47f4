import { FAR, type NearSweep, type UserDistances } from "@tree/distances/internal";
import type { FieldKernels } from "../kernels/kernels.js";
import { blankField, type Field } from "./field.js";
import { roughened, type RoughField } from "./rough-field.js";

/** What a maker takes of the arena for each user. */
export const MAKER_BYTES = 26;

/** Makes fields in which no user is farther than its limit. */
export class FieldMaker {
  /** Whether the users have limits, so that a site matters only to those around it. */
  readonly isLocal: boolean;
  private readonly distances: UserDistances;
  private readonly kernels: FieldKernels;
  private readonly near: NearSweep | undefined;
  private readonly limits: Float64Array;
  private readonly reference: Float64Array;
  private readonly field: Field;
  private readonly steps: Uint8Array;

  /**
   * @param limits - They may all be `FAR`.
   * @param reference - What each user's distance is counted from.
   */
  constructor(
    distances: UserDistances,
    kernels: FieldKernels,
    limits: Float64Array,
    reference: Float64Array,
  ) {
    const { arena } = distances;
    const users = limits.length;
    this.distances = distances;
    this.kernels = kernels;
    this.isLocal = limits[0] < FAR;
    this.near = this.isLocal ? distances.within(limits) : undefined;
    this.limits = arena.copy(limits);
    this.reference = arena.copy(reference);
    this.field = blankField(users, (count) => arena.floats(count));
    this.steps = arena.bytes(users);
  }

  /** The field of some sites. The next call writes over it. */
  exact(sites: ArrayLike<number>): Field {
    const { distances, field, limits, reference } = this;
    distances.search(sites, this.near);
    this.kernels.relativeField(field, distances, limits, reference);
    return field;
  }

  /** The same as a rough field, which may be kept. */
  rough(sites: ArrayLike<number>, divisor: number): RoughField {
    const { steps } = this;
    const field = this.exact(sites);
    this.kernels.countSteps(steps, field, divisor);
    return roughened(field, steps, divisor);
  }
}
