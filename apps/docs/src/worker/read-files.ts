import { limits, ReadError, readNetwork, readTree } from "@tree/formats";
import type { Problem, ReadingDetails, Source } from "@tree/formats";
import type { Remedy, Tree, WeightedNetwork, Wording } from "@tree/graph";
import { Refusal, type Layer, type ReadingOptions, type Role } from "../messages.js";

export interface FileReading extends Partial<Omit<ReadingDetails, "notes">> {
  /** A tree wherever the network has no cycles. */
  readonly graph: Tree | WeightedNetwork;
  readonly notes: readonly Wording[];
}

const PROBLEMS_SHOWN = 5;

export async function readFiles(
  layers: readonly Layer[],
  options: ReadingOptions,
): Promise<FileReading> {
  const sources: Partial<Record<Role, Source>> = {};
  for (const { file, sideFiles, role } of layers) {
    if (!role) continue;
    const sides = await Promise.all(sideFiles.map(sourceOf));
    sources[role] = { ...(await sourceOf(file)), sideFiles: sides };
  }
  const { network, nodes, ...sites } = sources;
  if (!network)
    throw new Error(
      "No file is the network yet. Open the one with the lines or edges, or choose “Network” beside its name.",
    );

  const { spellRemedy, recover } = remedyMarks();
  try {
    const read = options.keepCycles ? readNetwork : readTree;
    const reading = await read(network, { ...options, nodes, sites, spellRemedy });
    const graph = "network" in reading ? (reading.tree ?? reading.network) : reading.tree;
    return { ...reading, graph, notes: reading.notes.map(recover) };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const problems = worthShowing(error.problems).map(({ message }) => recover(message));
    if (error.problemCount > problems.length)
      problems.push(`There are ${error.problemCount} problems in all.`);
    throw new Refusal({ problems, notes: error.notes.map(recover) });
  }
}

/** The first few problems. Of those that the same buttons would mend, one is enough. */
function worthShowing(problems: readonly Problem[]): Problem[] {
  const cures = problems.map(({ remedies }, index) => JSON.stringify(remedies ?? index));
  return problems
    .filter((_, index) => cures.indexOf(cures[index]) === index)
    .slice(0, PROBLEMS_SHOWN);
}

async function sourceOf(file: File): Promise<Source> {
  const { name, size } = file;
  if (size > limits.tableBytes)
    throw new Error(`${name} has more than ${limits.tableBytes / 1e9} GB. Give a smaller file.`);
  try {
    return { name, content: new Uint8Array(await file.arrayBuffer()) };
  } catch (cause) {
    const message = `${name} cannot be read. It may be a folder, or have changed. Open it again.`;
    throw new Error(message, { cause });
  }
}

/**
 * A reading gives its messages as text. This marks the remedies in that text, and finds them again.
 * The mark is random, so that no name in a file can pass for a remedy.
 */
function remedyMarks(): {
  spellRemedy: (remedy: Remedy) => string;
  recover: (message: string) => Wording;
} {
  const mark = `<${crypto.getRandomValues(new Uint32Array(4)).join("-")}>`;
  const remedies: Remedy[] = [];
  return {
    spellRemedy: (remedy) => `${mark}${remedies.push(remedy) - 1}${mark}`,
    recover: (message) =>
      message.split(mark).map((piece, index) => (index % 2 ? remedies[Number(piece)] : piece)),
  };
}
