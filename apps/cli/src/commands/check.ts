import { ReadError } from "@tree/formats";
import { usersOf, type Tree, type WeightedNetwork } from "@tree/graph";
import type { NetworkSize } from "@tree/network";
import { wordsFor } from "@tree/plot";
import type { Command } from "commander";
import { printResult } from "../deliver.js";
import { BAD_INPUT } from "../errors.js";
import { loadInput, type Input } from "../load.js";
import { addInputOptions, networkCommand, type InputFlags, type OutputFlags } from "../options.js";
import { measure } from "../searches/on-network.js";
import { labelled } from "../text-layout.js";

export function checkCommand(program: Command): void {
  const command = networkCommand(
    program,
    "check",
    "show how a file is read, and list its problems",
  ).option("--json", "print the result as JSON");
  addInputOptions(command).action(async (file: string, flags: InputFlags & OutputFlags) => {
    try {
      await printSummary(await loadInput(file, flags), flags);
    } catch (error) {
      if (!(error instanceof ReadError) || error.code === "invalid-option") throw error;
      process.exitCode = BAD_INPUT;
      await printProblems(error, flags);
    }
  });
}

interface Shape extends Pick<NetworkSize, "diameter" | "exact" | "lengthUnit"> {
  readonly edges: number;
  readonly zeroLengthEdges: number;
  readonly notes: readonly string[];
}

async function shapeOf(graph: Tree | WeightedNetwork): Promise<Shape> {
  if ("places" in graph) {
    const { ids, places, diameter, lengthUnit } = graph;
    const zeroLengthEdges = ids.count - places.count;
    return { edges: ids.count - 1, zeroLengthEdges, diameter, exact: true, lengthUnit, notes: [] };
  }
  const size = await measure(graph);
  const zeroLengthEdges = Float64Array.from(graph.length).filter((value) => value === 0).length;
  return { ...size, edges: graph.length.length, zeroLengthEdges };
}

async function printSummary(input: Input, flags: OutputFlags): Promise<void> {
  const { graph, geometry, format, units, labels } = input;
  const { unit, leader, follower } = usersOf(graph).demand;
  const { edges, zeroLengthEdges, diameter, exact, lengthUnit, ...more } = await shapeOf(graph);
  const summary = {
    ok: true,
    format,
    nodes: graph.ids.count,
    edges,
    zeroLengthEdges,
    cycles: edges - graph.ids.count + 1,
    diameter,
    diameterIsExact: exact,
    demand: { leader: unit.fromUnits(leader.total), follower: unit.fromUnits(follower.total) },
    lengthUnit: { size: lengthUnit.size, rounded: lengthUnit.rounded },
    demandUnit: { size: unit.size, rounded: unit.rounded },
    units,
    coordinates: geometry !== undefined,
    notes: input.notes.concat(more.notes),
    problems: [],
  };
  const words = wordsFor(graph, input);
  const { nodes, cycles, notes } = summary;
  const [yours, theirs] = [summary.demand.leader, summary.demand.follower].map(words.demand);
  const size = `${exact ? "" : "at least "}${diameter} ${units?.length ?? ""}`.trim();
  await printResult(flags, summary, () =>
    labelled([
      ["Format", format],
      ["Nodes", `${nodes}, with${geometry ? "" : "out"} coordinates${labels ? ", named" : ""}`],
      [
        "Edges",
        `${edges}${zeroLengthEdges > 0 ? `, of which ${zeroLengthEdges} have the length 0` : ""}`,
      ],
      ["Cycles", cycles === 0 ? "none: this is a tree" : String(cycles)],
      ["Diameter", `${size} (the greatest distance between two nodes)`],
      ["Demand", leader === follower ? yours : `${yours} to you, ${theirs} to the rival`],
      ["Exact to", `${lengthUnit.size} in length, ${unit.size} in demand`],
      ...notes.map((text) => ["Note", text] as const),
      ["Problems", "none"],
    ]),
  );
}

async function printProblems(
  { notes, problems, problemCount }: ReadError,
  flags: OutputFlags,
): Promise<void> {
  const more = problemCount - problems.length;
  await printResult(flags, { ok: false, notes, problems, problemCount }, () =>
    labelled([
      ...notes.map((text) => ["Note", text] as const),
      ["Problems", String(problemCount)],
    ]).concat(
      problems.map(({ message }) => `- ${message}`),
      more > 0 ? [`- and ${more} more`] : [],
    ),
  );
}
