import { TreeError, type Tree, type WeightedNetwork } from "@tree/graph";
import { checkGain, defineGain, nash, security, simpson, stackelberg } from "@tree/voting";
import type { Gain, GainDefinition, GainSample } from "@tree/voting";
import { nearestOf, optionError } from "./options/check.js";

const BUILT_IN = [simpson, security, stackelberg, nash];

/**
 * The definition of a gain that is given by name, as a function, or as a definition. The packages
 * below this one take no names. O(1).
 *
 * @throws `TreeError` if there is no such gain.
 * @category Study a file
 */
export function gainOf(gain: string | Gain): GainDefinition {
  if (typeof gain === "function")
    return { name: gain.name || "custom", evaluate: (follower, leader) => gain(follower, leader) };
  if (typeof gain !== "string") return BUILT_IN.includes(gain) ? gain : defineGain(gain);
  const known = BUILT_IN.find(({ name }) => name === gain.toLowerCase());
  if (known) return known;
  const names = BUILT_IN.map(({ name }) => name);
  const nearest = nearestOf(names, gain);
  throw optionError([
    `There is no gain "${gain}". ${nearest ? `Did you mean "${nearest}"? ` : ""}Give `,
    { option: "gain" },
    ` one of ${names.join(", ")}, or a gain of your own: a function, or for the command a path such as ./my-gain.mjs.`,
  ]);
}

/** A gain that is not monotonous would get a wrong answer without any sign of it. */
export function checkMonotonous(gain: GainDefinition, graph: Tree | WeightedNetwork): void {
  const violation = BUILT_IN.includes(gain) ? undefined : checkGain(gain, graph);
  if (!violation) return;
  const call = ({ follower, leader, gain }: GainSample): string =>
    `gain(${follower}, ${leader}) = ${gain}`;
  throw new TreeError(
    "invalid-gain",
    `The gain "${gain.name}" is not monotonous: ${call(violation.weaker)}, but ${call(violation.stronger)}. It must not fall as the follower's party grows, nor rise as the leader's does.`,
  );
}
