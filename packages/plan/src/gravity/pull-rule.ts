import { TreeError } from "@tree/graph";
import type { Gravity } from "../plan-model.js";
import type { Model } from "../rules/model.js";
import { nameOf, type SiteList } from "../rules/site-list.js";

/** Stands for a distance of 0 under a power, so that the sites on one node still share it by size. */
const NO_DISTANCE = 1e-300;

export function sizeOf({ details }: SiteList, place: number): number {
  return details[place]?.size ?? 1;
}

/** Huff's pull of a site on a user. It is given as its logarithm, so that no decay is too steep. */
export class PullRule {
  /** Whether a distance of 0 would be a pull without end. */
  readonly refusesZero: boolean;
  private readonly model: Model;
  private readonly gravity: Gravity;

  constructor(model: Model) {
    this.model = model;
    this.gravity = model.gravity ?? {};
    this.refusesZero = Boolean(this.gravity.power) && !this.gravity.minDistance;
  }

  /** @param distances - In whole units. */
  writeLogs(logs: Float64Array, distances: Float64Array, size: number): Float64Array {
    if (size === 0) return logs.fill(-Infinity);
    const { power = 0, halving, minDistance = 0, sizePower = 1 } = this.gravity;
    const reach = Math.min(this.model.reach, Number.MAX_VALUE);
    const unit = this.model.source.lengthUnit.size;
    const least = Math.max(minDistance, NO_DISTANCE);
    const ofSize = sizePower * Math.log(size);
    const rate = halving === undefined ? 0 : Math.LN2 / halving;
    for (let user = 0; user < logs.length; user++) {
      const way = distances[user] * unit;
      const counted = way > least ? way : least;
      const decay = power > 0 ? power * Math.log(counted) : rate * counted;
      logs[user] = distances[user] <= reach ? ofSize - decay : -Infinity;
    }
    return logs;
  }

  zeroDistanceError(user: number, sites: SiteList, place: number): Error {
    const { source } = this.model;
    return new TreeError("invalid-input", [
      `The user ${JSON.stringify(source.users.ids.idOf(user))} is at a distance of 0 from the site ${nameOf(source, sites, place)}, and under a power that is a pull without end. Give the shortest trip that counts, such as the walk across a block, with `,
      { option: "minDistance" },
      ".",
    ]);
  }
}
