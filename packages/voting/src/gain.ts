import { TreeError } from "@tree/graph";

/**
 * What the follower gains when its party weighs `follower` and the leader's weighs `leader`.
 * It must be monotonous: never lower for a greater `follower`, never higher for a greater `leader`.
 *
 * @category Gains
 */
export type GainFunction = (follower: number, leader: number) => number;

/**
 * The weight of the whole tree, as each side counts it.
 *
 * @category Gains
 */
export interface Totals {
  /** The sum of the follower's weights. */
  readonly follower: number;
  /** The sum of the leader's weights. */
  readonly leader: number;
}

/**
 * One user, as a gain's weight functions see it. The object is reused: do not keep it.
 *
 * @category Gains
 */
export interface User {
  /** The id of the user's node. */
  readonly id: string;
  /** The user's demand. With two weights per node, the one of the side that is being weighed. */
  readonly demand: number;
  /** The part of the demand that the follower gets while the user is undecided. */
  readonly followerShare: number;
}

/**
 * A gain with a name, and perhaps with weights of its own.
 *
 * @category Gains
 */
export interface GainDefinition {
  /** The name that results and errors show. */
  readonly name: string;
  /** A {@link GainFunction} that also gets the total weights. */
  readonly evaluate: (follower: number, leader: number, totals: Totals) => number;
  /** What a user adds to the follower's party. Its demand by default. */
  readonly followerWeight?: (user: User) => number;
  /** What a user adds to the leader's party. Its demand by default. */
  readonly leaderWeight?: (user: User) => number;
  /**
   * Set this if scaling all weights scales the gain alike, as for sums and differences. It is then
   * evaluated in whole units, so that 0.3 - 0.1 comes out as 0.2.
   */
  readonly scalesWithDemand?: boolean;
  /** Set this if the gain has no meaning with `leaderDemand` and `followerDemand`. */
  readonly needsOneDemand?: boolean;
}

/**
 * Any gain: a plain function or a definition.
 *
 * @category Gains
 */
export type Gain = GainFunction | GainDefinition;

/**
 * Checks and freezes a gain's definition. O(1).
 *
 * @example
 * ```ts
 * const cautious = defineGain({
 *   name: "cautious",
 *   evaluate: (follower, leader) => follower - 2 * leader,
 *   leaderWeight: (user) => Math.min(user.demand, 10),
 * });
 * ```
 * @throws `TreeError` with the code `invalid-gain` if a field is missing or of the wrong type.
 * @category Gains
 */
export function defineGain(definition: GainDefinition): GainDefinition {
  const fields: Partial<Record<keyof GainDefinition, unknown>> = { ...definition };
  const weights = [fields.followerWeight, fields.leaderWeight];
  if (
    typeof fields.name !== "string" ||
    typeof fields.evaluate !== "function" ||
    weights.some((weight) => weight !== undefined && typeof weight !== "function")
  ) {
    throw new TreeError(
      "invalid-gain",
      "This is no gain. Give a function (follower, leader) => number, or an object with a text `name`, a function `evaluate`, and functions for any weights.",
    );
  }
  return Object.freeze({ ...definition });
}

export function definitionOf(gain: Gain): GainDefinition {
  if (typeof gain !== "function") return defineGain(gain);
  return { name: gain.name || "custom", evaluate: (follower, leader) => gain(follower, leader) };
}

/** The error for a gain that returned something other than a number. */
export function notANumberError(
  gain: GainDefinition,
  value: unknown,
  follower: number,
  leader: number,
): TreeError {
  const returned = typeof value === "number" ? "NaN" : `a value of type ${typeof value}`;
  return new TreeError(
    "invalid-gain",
    `The gain ${JSON.stringify(gain.name)} returned ${returned} for follower = ${follower} and leader = ${leader}. Make it return a number for all weights, also for 0 and 0.`,
  );
}
