import { commonDivisor } from "@tree/distances/internal";
import type { Model } from "../../rules/model.js";

/** The sum of demand × distance, with each distance capped at the reach. O(users). */
export function travelOf({ source, reach }: Model, distances: Float64Array): number {
  const { unit, leader } = source.users.demand;
  const ways = distances.map((way, user) => (leader.ofNode[user] > 0 ? Math.min(way, reach) : 0));
  // Without their common divisors, products of short decimals stay exact.
  const [ofDemand, ofWays] = [leader.ofNode, ways].map(commonDivisor);
  const sum = ways.reduce(
    (total, way, user) => total + (leader.ofNode[user] / ofDemand) * (way / ofWays),
    0,
  );
  return toDigits(sum * unit.fromUnits(ofDemand) * source.lengthUnit.fromUnits(ofWays));
}

/** Drops the last digits of a product of decimals, which floating point gets wrong. */
export function toDigits(product: number): number {
  return Number.isSafeInteger(product) ? product : Number(product.toPrecision(15));
}

/** Counts demand × distance in the greatest unit in which every such product is whole. */
export class TravelUnits {
  readonly weights: Float64Array;
  /** More than the travel of any plan that has a way for every user. */
  readonly noWay: number;
  /** One unit, as a score. */
  readonly size: number;
  private readonly reach: number;
  private readonly divisor: number;

  constructor({ source, reach }: Model, users: Int32Array) {
    const { unit, leader } = source.users.demand;
    const ofDemand = commonDivisor(leader.ofNode);
    this.weights = Float64Array.from(users, (user) => leader.ofNode[user] / ofDemand);
    this.reach = reach;
    this.divisor = commonDivisor(Float64Array.of(source.divisor(), reach));
    this.size = unit.fromUnits(ofDemand) * source.lengthUnit.fromUnits(this.divisor);
    const farthest = (reach < Infinity ? reach : source.inUnits(Infinity)) / this.divisor;
    this.noWay = Math.min(2 * (leader.total / ofDemand) * farthest + 1, Number.MAX_VALUE);
  }

  costOf(user: number, distance: number): number {
    return this.weights[user] * (Math.min(distance, this.reach) / this.divisor);
  }

  sum(field: Float64Array): number {
    return field.reduce((sum, distance, user) => sum + this.costOf(user, distance), 0);
  }
}
