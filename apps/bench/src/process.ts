import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

export const CLI = join(import.meta.dirname, "../../cli/dist/treeloc.js");
export const EXAMPLE = join(import.meta.dirname, "../../cli/examples/valley.json");

export function child(name: string): string {
  return join(import.meta.dirname, `children/${name}.js`);
}

function spawnNode(args: readonly string[]): (string | null)[] {
  const { status, output } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${output[2]}`);
  return output;
}

/** Runs node with its default heap, and returns what it printed. */
export function runNode(args: readonly string[]): string {
  return spawnNode(args)[1] ?? "";
}

/** The same, with the run's peak resident memory. */
export function runMeasured(args: readonly string[]): { output: string; megabytes: number } {
  const [, output, , megabytes] = spawnNode(
    ["--import", pathToFileURL(child("peak-memory")).href].concat(args),
  );
  return { output: output ?? "", megabytes: Number(megabytes) };
}
