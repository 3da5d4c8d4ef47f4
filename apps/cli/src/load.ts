import { readNetwork, readTree, type ReadingDetails, type Source } from "@tree/formats";
import type { Tree, WeightedNetwork } from "@tree/graph";
import { usageError } from "./errors.js";
import { checkOutputs, readSource, sideFilesOf } from "./files.js";
import { isModulePath } from "./gains.js";
import type { InputFlags, OutputFlags } from "./options.js";
import { asFlag } from "./remedies.js";
import { endProgress, showProgress } from "./terminal.js";

/** What the input files hold. */
export interface Input extends ReadingDetails {
  /** A tree wherever the network has no cycles. */
  readonly graph: Tree | WeightedNetwork;
}

export async function loadInput(
  file: string,
  flags: InputFlags & OutputFlags & { gain?: string },
): Promise<Input> {
  const module = flags.gain !== undefined && isModulePath(flags.gain) ? flags.gain : undefined;
  const inputs = [file, flags.nodes, flags.candidates, flags.yours, flags.theirs, module].filter(
    (path) => path !== undefined,
  );
  if (inputs.filter((path) => path === "-").length > 1) {
    throw usageError("Only one input can be standard input. Give the others as files.");
  }
  checkOutputs(
    [flags.plot, flags.allocation, flags.geojson, flags.output].filter(
      (path) => path !== undefined,
    ),
    inputs.concat(inputs.flatMap(sideFilesOf)),
  );

  const source = await readSource(file);
  const ifGiven = async (path?: string): Promise<Source | undefined> =>
    path === undefined ? undefined : readSource(path);
  const reading = await (flags.keepCycles ? readNetwork : readTree)(source, {
    ...flags,
    nodes: await ifGiven(flags.nodes),
    sites: {
      candidates: await ifGiven(flags.candidates),
      yours: await ifGiven(flags.yours),
      theirs: await ifGiven(flags.theirs),
    },
    spellRemedy: asFlag,
    onProgress: (name, part) => {
      showProgress(`Reading ${name}: ${Math.round(100 * part)}%`);
    },
  });
  endProgress();
  if (!("network" in reading)) return { ...reading, graph: reading.tree };
  const { tree, network, ...details } = reading;
  return { ...details, graph: tree ?? network };
}
