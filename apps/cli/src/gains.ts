import { TreeError, type Tree, type WeightedNetwork } from "@tree/graph";
import { checkGain, defineGain, nash, security, simpson, stackelberg } from "@tree/voting";
import type { GainDefinition, GainFunction, GainSample } from "@tree/voting";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { reasonOf, usageError } from "./errors.js";

const BUILT_IN = [simpson, security, stackelberg, nash];

export function isModulePath(name: string): boolean {
  return /[/\\]|\.[cm]?js$/.test(name);
}

/** A built-in gain, or a module's default export. */
export async function loadGain(name: string): Promise<GainDefinition> {
  if (isModulePath(name)) return importGain(name);
  const gain = BUILT_IN.find((gain) => gain.name === name.toLowerCase());
  if (gain) return gain;
  throw usageError(
    `There is no gain "${name}". Give --gain one of ${BUILT_IN.map((gain) => gain.name).join(", ")}, or a path such as ./my-gain.mjs.`,
  );
}

async function importGain(path: string): Promise<GainDefinition> {
  const refusal = (text: string): TreeError => new TreeError("invalid-gain", `${path}: ${text}`);
  if (!existsSync(path)) throw refusal("there is no such file. Check the path.");
  let gain: GainDefinition;
  try {
    const loaded = (await import(pathToFileURL(path).href)) as {
      default: GainDefinition | GainFunction;
    };
    const given = loaded.default;
    gain = defineGain(
      typeof given === "function"
        ? { name: basename(path), evaluate: (follower, leader) => given(follower, leader) }
        : given,
    );
  } catch (error) {
    throw refusal(`the module's default export cannot be used. ${reasonOf(error)}`);
  }

  // What the user's code throws is the user's mistake, and gets no stack trace of ours.
  const guarded =
    <Inputs extends unknown[]>(call: (...inputs: Inputs) => number) =>
    (...inputs: Inputs): number => {
      try {
        return call(...inputs);
      } catch (error) {
        throw refusal(
          `the gain threw an error (${reasonOf(error)}). Make it return a number for all inputs.`,
        );
      }
    };
  const { evaluate, leaderWeight, followerWeight } = gain;
  return {
    ...gain,
    evaluate: guarded(evaluate),
    leaderWeight: leaderWeight && guarded(leaderWeight),
    followerWeight: followerWeight && guarded(followerWeight),
  };
}

/** A gain that is not monotonous would get a wrong answer without any sign of it. */
export function checkMonotonous(gain: GainDefinition, graph: Tree | WeightedNetwork): void {
  const violation = checkGain(gain, graph);
  if (!violation) return;
  const call = ({ follower, leader, gain }: GainSample): string =>
    `gain(${follower}, ${leader}) = ${gain}`;
  throw new TreeError(
    "invalid-gain",
    `The gain "${gain.name}" is not monotonous: ${call(violation.weaker)}, but ${call(violation.stronger)}. It must not fall as the follower's party grows, nor rise as the leader's does.`,
  );
}
