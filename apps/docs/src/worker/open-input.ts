import type { Source } from "@tree/formats";
import { generateParents, treeFromParents } from "@tree/graph";
import { openStudy, studyOf, type Study } from "@tree/study";
import type { Input, Upload } from "../messages.js";
import type { Role } from "../state/state.js";
import { markRemedy } from "./remedy-marks.js";
import { ALL_CORES } from "./threads.js";

export async function openInput(input: Input, onProgress: (text: string) => void): Promise<Study> {
  if ("generate" in input) {
    const notes = [`An invented tree of ${input.generate.size.toLocaleString("en-US")} nodes.`];
    const tree = treeFromParents(generateParents(input.generate));
    return studyOf(tree, { notes, spellRemedy: markRemedy });
  }

  const sources: Partial<Record<Exclude<Role, "lots">, Source[]>> = {};
  for (const { file, sideFiles, role } of input.layers) {
    const sides = await Promise.all(sideFiles.map(sourceOf));
    const source = { ...(await sourceOf(file)), sideFiles: sides };
    for (const use of role === "lots" ? (["candidates", "rivalCandidates"] as const) : [role])
      (sources[use] ??= []).push(source);
  }
  const { network, distances, nodes, ...sites } = sources;
  const source = (network ?? distances)?.[0];
  if (!source)
    throw new Error(
      "No file is the network yet. Open the one with the streets or edges, or choose “Network” beside its name.",
    );
  return openStudy(source, {
    ...{ ...input.options, ...ALL_CORES, nodes: nodes?.[0], sites },
    distances: distances !== undefined,
    directions: true,
    spellRemedy: markRemedy,
    onProgress: (name, part) => {
      onProgress(`Reading ${name}: ${Math.round(100 * part)}%`);
    },
  });
}

export async function sourceOf({ name, blob }: Upload): Promise<Source> {
  return { name, content: new Uint8Array(await blob.arrayBuffer()) };
}
