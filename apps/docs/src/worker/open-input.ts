import { limits, type Source } from "@tree/formats";
import { generateParents, treeFromParents } from "@tree/graph";
import { openStudy, studyOf, type Study } from "@tree/study";
import type { Input, Role } from "../messages.js";
import { markRemedy } from "./remedy-marks.js";

export async function openInput(input: Input, onProgress: (text: string) => void): Promise<Study> {
  if ("generate" in input) {
    const notes = [`An invented tree of ${input.generate.size.toLocaleString("en-US")} nodes.`];
    const tree = treeFromParents(generateParents(input.generate));
    return studyOf(tree, { notes, spellRemedy: markRemedy });
  }

  const sources: Partial<Record<Role, Source>> = {};
  for (const { file, sideFiles, role } of input.layers) {
    if (!role) continue;
    const sides = await Promise.all(sideFiles.map(sourceOf));
    sources[role] = { ...(await sourceOf(file)), sideFiles: sides };
  }
  const { network, distances, nodes, ...sites } = sources;
  const source = network ?? distances;
  if (!source)
    throw new Error(
      "No file is the network yet. Open the one with the streets or edges, or choose “Network” beside its name.",
    );
  return openStudy(source, {
    ...{ ...input.options, nodes, sites },
    distances: distances !== undefined,
    directions: true,
    spellRemedy: markRemedy,
    onProgress: (name, part) => {
      onProgress(`Reading ${name}: ${Math.round(100 * part)}%`);
    },
  });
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
