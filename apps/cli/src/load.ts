import type { Source } from "@tree/formats";
import { asFlag, type StudyOptions } from "@tree/study";
import { usageError } from "./errors.js";
import { checkOutputs, readSource, sideFilesOf } from "./files.js";
import { OUTPUT_FORMS, type Flags, type OutputFlags } from "./flags.js";
import { isModulePath } from "./gains.js";
import { showProgress } from "./terminal.js";

/** The flags that name a file of sites. They are read with the network, since points cut its lines. */
export const SITE_FILES = ["candidates", "rivalCandidates", "yours", "theirs"] as const;

/** Checks that the outputs can be written, and reads the files that the flags name. */
export async function loadFiles(
  file: string,
  { input, output, question }: Flags,
): Promise<[source: Source, options: StudyOptions]> {
  const { gain, ...paths } = question as Partial<Record<string, string>>;
  const module = gain !== undefined && isModulePath(gain) ? gain : undefined;
  const inputs = [file, input.nodes, module, ...SITE_FILES.map((kind) => paths[kind])].filter(
    (path) => path !== undefined,
  );
  if (inputs.filter((path) => path === "-").length > 1)
    throw usageError("Only one input can be standard input. Give the others as files.");
  checkOutputs(outputsOf(output), inputs.concat(inputs.flatMap(sideFilesOf)));

  const source = await readSource(file);
  const ifGiven = async (path?: string): Promise<Source | undefined> =>
    path === undefined ? undefined : readSource(path);
  const nodes = await ifGiven(input.nodes);
  const sites: Partial<Record<string, Source>> = {};
  for (const kind of SITE_FILES) sites[kind] = await ifGiven(paths[kind]);

  showProgress(`Reading ${source.name}`);
  const onProgress = (name: string, part: number): void => {
    showProgress(`Reading ${name}: ${Math.round(100 * part)}%`);
  };
  const keepCycles = input.keepCycles ?? false;
  return [source, { ...input, keepCycles, nodes, sites, spellRemedy: asFlag, onProgress }];
}

function outputsOf(flags: OutputFlags): string[] {
  const names = ["output", ...Object.keys(OUTPUT_FORMS)] as (keyof typeof OUTPUT_FORMS)[];
  return names.flatMap((name) => flags[name] ?? []);
}
