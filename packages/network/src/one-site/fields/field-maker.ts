import {
  addressesOf,
  FAR,
  lesser,
  type NearSweep,
  type UserDistances,
} from "@tree/distances/internal";
import { blankField, withRanges, type Field } from "./field.js";
import { countSteps, roughened, type RoughField } from "./rough-field.js";

/** What a maker takes of the arena for each user. */
export const MAKER_BYTES = 26;

/** Makes fields in which no user is farther than its limit. */
export class FieldMaker {
  /** Whether the users have limits, so that a site matters only to those around it. */
  readonly isLocal: boolean;
  private readonly distances: UserDistances;
  private readonly near: NearSweep | undefined;
  private readonly limits: Float64Array;
  private readonly reference: Float64Array;
  private readonly field: Field;
  private readonly steps: Uint8Array;

  /**
   * @param limits - They may all be `FAR`.
   * @param reference - What each user's distance is counted from.
   */
  constructor(distances: UserDistances, limits: Float64Array, reference: Float64Array) {
    const { arena } = distances;
    const users = limits.length;
    this.distances = distances;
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
    const { bySlot, slotOfUser, arena } = distances;
    const { ofUser, range, sample } = field;
    distances.search(sites, this.near);
    if (arena.kernels) {
      const arrays = addressesOf(ofUser, range, sample, bySlot, slotOfUser, limits, reference);
      arena.kernels.relativeField(...arrays, sample.length);
      return field;
    }
    for (let user = 0; user < ofUser.length; user++)
      ofUser[user] = lesser(bySlot[slotOfUser[user]], limits[user]) - reference[user];
    return withRanges(field);
  }

  /** The same as a rough field, which may be kept. */
  rough(sites: ArrayLike<number>, divisor: number): RoughField {
    const { steps } = this;
    const { kernels } = this.distances.arena;
    const field = this.exact(sites);
    const { ofUser, range, sample } = field;
    if (kernels) kernels.countSteps(...addressesOf(steps, ofUser, range), sample.length, divisor);
    else countSteps(steps, field, divisor);
    return roughened(field, steps, divisor);
  }
}
