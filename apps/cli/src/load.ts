import { readIdList, readTree, type Reading } from "@tree/formats";
import { TreeError } from "@tree/graph";
import type { GainDefinition } from "@tree/voting";
import { usageError } from "./errors.js";
import { checkOutputs, readSource } from "./files.js";
import { checkMonotonous, isModulePath, loadGain } from "./gains.js";
import type { Flags, InputFlags, OutputFlags } from "./options.js";
import { asFlag } from "./remedies.js";
import { endProgress, note, showProgress } from "./terminal.js";

/** A network and the rules to solve it by. */
export interface Problem extends Reading {
  readonly model: {
    readonly gain: GainDefinition;
    readonly alpha: number;
    readonly apart: boolean;
  };
  readonly candidates?: string[];
}

export async function loadNetwork(
  file: string,
  flags: InputFlags & OutputFlags & { gain?: string },
): Promise<Reading> {
  const module = flags.gain !== undefined && isModulePath(flags.gain) ? flags.gain : undefined;
  const inputs = [file, flags.nodes, flags.candidates, module].filter((path) => path !== undefined);
  if (inputs.filter((path) => path === "-").length > 1) {
    throw usageError("Only one input can be standard input. Give the others as files.");
  }
  checkOutputs(
    [flags.plot, flags.allocation, flags.geojson, flags.output].filter(
      (path) => path !== undefined,
    ),
    inputs,
  );

  const source = await readSource(file);
  const nodes = flags.nodes === undefined ? undefined : await readSource(flags.nodes);
  const reading = await readTree(source, {
    ...flags,
    nodes,
    spellRemedy: asFlag,
    onProgress: showProgress,
  });
  endProgress();
  return reading;
}

export async function loadProblem(file: string, flags: Flags): Promise<Problem> {
  const gain = await loadGain(flags.gain);
  const reading = await loadNetwork(file, flags);
  const { tree, geometry, notes } = reading;
  notes.forEach(note);
  if (isModulePath(flags.gain)) checkMonotonous(gain, tree);
  if (flags.geojson !== undefined && !geometry) {
    throw new TreeError(
      "invalid-input",
      `--geojson needs coordinates for every node, and ${file} has none. Give the nodes x and y, or lon and lat.`,
    );
  }
  const candidates =
    flags.candidates === undefined
      ? undefined
      : readIdList(await readSource(flags.candidates), tree.ids, { ...flags, spellRemedy: asFlag });
  return {
    ...reading,
    model: { gain, alpha: flags.alpha ?? 0, apart: flags.apart ?? false },
    candidates,
  };
}
