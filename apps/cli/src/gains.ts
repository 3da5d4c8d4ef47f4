import { TreeError } from "@tree/graph";
import { gainOf } from "@tree/study";
import type { GainDefinition, GainFunction } from "@tree/voting";
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { reasonOf } from "./errors.js";

export function isModulePath(name: string): boolean {
  return /[/\\]|\.[cm]?js$/.test(name);
}

/** A built-in gain, or a module's default export. */
export async function loadGain(name: string): Promise<GainDefinition> {
  return isModulePath(name) ? importGain(name) : gainOf(name);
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
    gain = gainOf(
      typeof given === "function"
        ? { name: basename(path), evaluate: (follower, leader) => given(follower, leader) }
        : { ...given },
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
