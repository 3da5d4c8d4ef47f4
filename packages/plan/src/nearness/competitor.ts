import { prefers } from "@tree/voting/internal";
import type { PlanSpace } from "../allowed/plan-space.js";
import type { Payoff } from "./payoff.js";
import { SiteFields, type Tools } from "./site-fields.js";
import { UserSets } from "./user-sets.js";

/** A side that competes for users with another. */
export class Competitor extends SiteFields {
  readonly payoff: Payoff;
  private userSets?: UserSets;

  constructor(
    space: PlanSpace,
    standing: Float64Array,
    limits: Float64Array,
    payoff: Payoff,
    tools: Tools,
  ) {
    super(space, standing, limits, tools);
    this.payoff = payoff;
  }

  get sets(): UserSets {
    return (this.userSets ??= new UserSets(this.payoff, this.tools.tolerance));
  }

  /** Its value with one field against another. */
  valueAgainst(own: Float64Array, rival: Float64Array): number {
    const { ofWon, ofHeld, value } = this.payoff;
    const { tolerance } = this.tools;
    let won = 0;
    let held = 0;
    for (let user = 0; user < own.length; user++) {
      won += ofWon[user] * Number(prefers(own[user], rival[user], tolerance));
      held += ofHeld[user] * Number(!prefers(rival[user], own[user], tolerance));
    }
    return value(won, held);
  }
}
