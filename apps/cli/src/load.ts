import type { Source } from "@tree/formats";
import { handOver } from "@tree/formats/internal";
import { TreeError } from "@tree/graph";
import { asFlag, type StudyOptions, type Thread } from "@tree/study";
import { usageError } from "./errors.js";
import { readSource, sideFilesOf, statOf } from "./files.js";
import { valuesOf, type Flag } from "./flags.js";
import { isModulePath } from "./gains.js";
import { checkOutputs } from "./outputs.js";
import { showProgress } from "./terminal.js";

/** Files of sites are read with the network, since points cut its lines. */
export function isForReading({ kind, takers }: Flag): boolean {
  return kind === "sites" || takers.includes("openStudy");
}

/** Checks that the outputs can be written, and reads the files that the flags name. */
export async function loadFiles(
  file: string,
  flags: readonly Flag[],
): Promise<[source: Source, options: StudyOptions]> {
  const pathsOf = (...kinds: Flag["kind"][]): string[] =>
    flags.flatMap(({ kind, given }) => (kinds.includes(kind) ? (given as string | string[]) : []));
  const { gain } = valuesOf(flags);
  const module = typeof gain === "string" && isModulePath(gain) ? gain : [];
  const inputs = [file, module, pathsOf("file", "sites")].flat();
  if (inputs.filter((path) => path === "-").length > 1)
    throw usageError("Only one input can be standard input. Give the others as files.");
  for (const { name, kind, given } of flags) {
    const typed =
      kind === "sites" && (given as string[]).find((path) => !/[./\\]/.test(path) && !statOf(path));
    if (!typed) continue;
    const remedy = `${asFlag({ option: name })} takes a file that lists sites, such as one with an id or a name on each line.`;
    throw new TreeError("invalid-input", `Cannot read ${typed}: there is no such file. ${remedy}`);
  }
  await checkOutputs(pathsOf("output"), inputs.concat(inputs.flatMap(sideFilesOf)));

  const read = async (path: string): Promise<Source> => handOver(await readSource(path));
  const source = await read(file);
  const options: Record<string, unknown> = { keepCycles: false };
  const sites: Partial<Record<string, Source[]>> = {};
  for (const { name, kind, given } of flags.filter(isForReading)) {
    if (kind !== "sites") options[name] = kind === "file" ? await read(given as string) : given;
    else for (const path of given as string[]) (sites[name] ??= []).push(await read(path));
  }
  options.threads ??= process.getBuiltinModule("node:os").availableParallelism();

  showProgress(`Reading ${source.name}`);
  const onProgress = (name: string, part: number): void => {
    showProgress(`Reading ${name}: ${Math.round(100 * part)}%`);
  };
  return [source, { ...options, sites, spellRemedy: asFlag, onProgress, startThread }];
}

function startThread(): Thread {
  const { Worker } = process.getBuiltinModule("node:worker_threads");
  return new Worker(new URL("thread.js", import.meta.url));
}
