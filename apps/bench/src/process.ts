import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { timeOnce } from "./measure.js";

export const CLI = join(import.meta.dirname, "../../cli/dist/treeloc.js");
export const EXAMPLE = join(import.meta.dirname, "../../cli/examples/valley.json");

export function child(name: string): string {
  return join(import.meta.dirname, `children/${name}.js`);
}

function spawnNode(args: readonly string[], stdout: "pipe" | number = "pipe"): (string | null)[] {
  const { status, output } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    stdio: ["ignore", stdout, "pipe", "pipe"],
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${output[2]}`);
  return output;
}

/** Runs node with its default heap, and returns what it printed. */
export function runNode(args: readonly string[]): string {
  return spawnNode(args)[1] ?? "";
}

/** The same with its time and peak memory. It prints to a file, so that no reader slows it down. */
export function runMeasured(
  args: readonly string[],
  file: string,
): { output: string; seconds: number; megabytes: number } {
  const descriptor = openSync(file, "w");
  const probe = ["--import", pathToFileURL(child("peak-memory")).href];
  const { time, answer } = timeOnce(() => spawnNode(probe.concat(args), descriptor));
  closeSync(descriptor);
  return { output: readFileSync(file, "utf8"), seconds: time / 1000, megabytes: Number(answer[3]) };
}
