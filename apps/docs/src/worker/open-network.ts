import { generateParents, treeFromParents, usersOf, type Geometry, type Tree } from "@tree/graph";
import { networkSize } from "@tree/network";
import { layoutTree, wordsFor } from "@tree/plot";
import type { Input, Loaded } from "../messages.js";
import { GAINS } from "./question.js";
import { readFiles, type FileReading } from "./read-files.js";

/** The network that the playground works on. */
export interface OpenNetwork extends FileReading {
  /** The network, if it is a tree with no existing sites. The linear solver takes those. */
  readonly plainTree?: Tree;
  /** Where the nodes are drawn: at the file's coordinates, if it has any. */
  readonly layout: Geometry;
  readonly size: { readonly diameter: number; readonly allTieFrom?: number };
}

export async function openNetwork(input: Input): Promise<OpenNetwork> {
  const reading: FileReading =
    "layers" in input
      ? await readFiles(input.layers, input.options)
      : {
          graph: treeFromParents(generateParents(input.generate)),
          notes: [`An invented tree of ${input.generate.size.toLocaleString("en-US")} nodes.`],
        };
  const { graph, geometry, sites, notes } = reading;
  const layout = geometry ?? layoutTree(graph);
  if ("places" in graph && !sites?.yours && !sites?.theirs)
    return { ...reading, layout, plainTree: graph, size: graph };
  const size = networkSize(graph);
  // The reading has told of a tree's demands.
  const units = {
    lengths: size.lengthUnit,
    demands: "places" in graph ? undefined : usersOf(graph).demand.unit,
  };
  const rounding = Object.entries(units).flatMap(([subject, unit]) =>
    unit?.rounded ? `The search rounds ${subject} to multiples of ${unit.size}.` : [],
  );
  return { ...reading, layout, size, notes: notes.concat(rounding) };
}

export function summaryOf(open: OpenNetwork): Loaded {
  const { graph, notes, size, units, plainTree, sites, geometry } = open;
  return {
    notes,
    diameter: size.diameter,
    lengthUnit: units?.length,
    isPlainTree: plainTree !== undefined,
    hasTheirs: sites?.theirs !== undefined,
    hasCandidates: sites?.candidates !== undefined,
    hasCoordinates: geometry !== undefined,
    gains: Object.fromEntries(
      Object.keys(GAINS).map((gain) => [gain, wordsFor(graph, { gain }).scoreKey[1]]),
    ),
  };
}
