import { ReadError, type Reading } from "@tree/formats";
import type { Command } from "commander";
import { printResult } from "../deliver.js";
import { labelled } from "../describe.js";
import { BAD_INPUT } from "../errors.js";
import { loadNetwork } from "../load.js";
import { addInputOptions, networkCommand, type InputFlags, type OutputFlags } from "../options.js";
import { endProgress } from "../terminal.js";

export function checkCommand(program: Command): void {
  const command = networkCommand(
    program,
    "check",
    "show how a file is read, and list its problems",
  ).option("--json", "print the result as JSON");
  addInputOptions(command).action(async (file: string, flags: InputFlags & OutputFlags) => {
    try {
      printSummary(await loadNetwork(file, flags), flags);
    } catch (error) {
      if (!(error instanceof ReadError) || error.code === "invalid-option") throw error;
      endProgress();
      printProblems(error, flags);
      process.exitCode = BAD_INPUT;
    }
  });
}

function printSummary({ tree, geometry, format, notes }: Reading, flags: OutputFlags): void {
  const { unit, leader, follower } = tree.demand;
  const summary = {
    ok: true,
    format,
    nodes: tree.ids.count,
    edges: tree.ids.count - 1,
    zeroLengthEdges: tree.ids.count - tree.places.count,
    diameter: tree.diameter,
    demand: { leader: unit.fromUnits(leader.total), follower: unit.fromUnits(follower.total) },
    lengthUnit: { size: tree.lengthUnit.size, rounded: tree.lengthUnit.rounded },
    demandUnit: { size: unit.size, rounded: unit.rounded },
    coordinates: geometry !== undefined,
    notes,
    problems: [],
  };
  const { nodes, edges, zeroLengthEdges, demand } = summary;
  printResult(flags, summary, () =>
    labelled([
      ["Format", format],
      ["Nodes", `${nodes}, ${geometry ? "with" : "without"} coordinates`],
      [
        "Edges",
        zeroLengthEdges > 0
          ? `${edges}, of which ${zeroLengthEdges} have the length 0`
          : String(edges),
      ],
      ["Diameter", String(tree.diameter)],
      [
        "Demand",
        leader === follower
          ? String(demand.leader)
          : `${demand.leader} to the leader, ${demand.follower} to the follower`,
      ],
      ["Exact to", `${tree.lengthUnit.size} in length, ${unit.size} in demand`],
      ...notes.map((text) => ["Note", text] as const),
      ["Problems", "none"],
    ]),
  );
}

function printProblems({ notes, problems, problemCount }: ReadError, flags: OutputFlags): void {
  const more = problemCount - problems.length;
  printResult(flags, { ok: false, notes, problems, problemCount }, () =>
    labelled([
      ...notes.map((text) => ["Note", text] as const),
      ["Problems", String(problemCount)],
    ]).concat(
      problems.map(({ message }) => `- ${message}`),
      more > 0 ? [`- and ${more} more`] : [],
    ),
  );
}
