import type { ReadError } from "@tree/formats";
import { usersOf } from "@tree/graph";
import { wordsFor, type Fact } from "@tree/plot/words";
import { usersIn, type Input, type NetworkInput, type TableInput } from "../input/input.js";
import { withRounding } from "../searches/rounding.js";
import { networkSize, treeSize } from "../searches/size.js";
import type { CheckResult, FailedCheck } from "../study.js";
import type { Telling } from "../telling/telling.js";
import { labelled } from "../telling/text-layout.js";

type Shape = Omit<CheckResult, "ok" | "nodes" | "demand" | "coordinates" | "notes" | "problems">;

export async function tellCheck(input: Input): Promise<Telling<CheckResult>> {
  const { format, units, geometry, credit } = input;
  const users = usersIn(input);
  const { unit, leader, follower } = usersOf(users).demand;
  const { lengthUnit, ...shape } = input.table ? tableShape(input) : await networkShape(input);
  const noted = withRounding(input, lengthUnit && { lengthUnit, demandUnit: unit });
  const { notes } = noted;
  const result: CheckResult = {
    ...{ ok: true, ...(format && { format }), nodes: users.ids.count, ...shape },
    demand: { leader: unit.fromUnits(leader.total), follower: unit.fromUnits(follower.total) },
    ...(lengthUnit && { lengthUnit: { size: lengthUnit.size, rounded: lengthUnit.rounded } }),
    demandUnit: { size: unit.size, rounded: unit.rounded },
    ...(units && { units }),
    ...{ coordinates: geometry !== undefined, notes, problems: [] },
  };

  function facts(): Fact[] {
    const words = wordsFor(users, { units });
    const [yours, theirs] = [result.demand.leader, result.demand.follower].map(words.demand);
    const inLength = lengthUnit ? `${lengthUnit.size} in length, ` : "";
    return [
      ...(format ? [["Format", format] as const] : []),
      ...(input.table ? tableFacts(result) : networkFacts(input, result)),
      ["Demand", leader === follower ? yours : `${yours} to you, ${theirs} to the rival`],
      ["Exact to", `${inLength}${unit.size} in demand`],
      ...Object.entries(input.sites ?? {}).flatMap(
        ([kind, ids]: [string, string[] | undefined]): Fact[] =>
          ids ? [["Sites", `${ids.length} ${SITE_NAMES[kind]}`]] : [],
      ),
      ...(credit ? [["Credit", credit] as const] : []),
      ...notes.map((text) => ["Note", text] as const),
      ["Problems", "none"],
    ];
  }
  return { input, result, noted, warnings: [], account: () => ({ facts: facts() }) };
}

export function tellProblems({ notes, problems, problemCount }: ReadError): Telling<FailedCheck> {
  const more = problemCount - problems.length;
  const list = problems.map(({ message }) => message).concat(more > 0 ? `and ${more} more` : []);
  const facts: Fact[] = [
    ...notes.map((text): Fact => ["Note", text]),
    ["Problems", String(problemCount)],
  ];
  return {
    ...{ input: { notes }, noted: { notes, doubts: [] }, warnings: [] },
    result: { ok: false, notes, problems, problemCount },
    account: () => ({ facts: facts.concat(list.map((text) => ["", text])) }),
    lines: () => labelled(facts).concat(list.map((text) => `- ${text}`)),
  };
}

const SITE_NAMES: Record<string, string> = {
  candidates: "where you may build",
  rivalCandidates: "where the rival may build",
  yours: "that you have",
  theirs: "that the rival has",
  open: "that are decided",
  keep: "that must not close",
  leader: "of the plan to judge",
};

async function networkShape(input: NetworkInput): Promise<Shape> {
  const { network, tree } = input;
  const { diameter, exact, lengthUnit } = tree ? treeSize(tree) : await networkSize(input);
  const edges = network.length.length;
  return {
    edges,
    zeroLengthEdges: tree ? tree.ids.count - tree.places.count : countOf(0, network.length),
    ...(network.reverseLength && { oneWayEdges: countOf(Infinity, network.reverseLength) }),
    cycles: edges - network.ids.count + 1,
    ...{ diameter, diameterIsExact: exact, lengthUnit },
  };
}

function tableShape({ table: { siteIds, distances } }: TableInput): Shape {
  return {
    sites: siteIds.count,
    edges: distances.length - countOf(Infinity, distances),
    zeroLengthEdges: countOf(0, distances),
    cycles: 0,
    diameter: distances.reduce((most, one) => (one > most && one < Infinity ? one : most), 0),
    diameterIsExact: true,
  };
}

function countOf(value: number, values: ArrayLike<number>): number {
  let count = 0;
  for (let index = 0; index < values.length; index++) if (values[index] === value) count++;
  return count;
}

function networkFacts({ labels, edgeNames }: NetworkInput, result: CheckResult): Fact[] {
  const { nodes, edges, zeroLengthEdges, oneWayEdges, cycles, coordinates } = result;
  const named = edgeNames?.reduce((count, name) => count + Number(name !== ""), 0);
  const kinds = [
    zeroLengthEdges > 0 ? `${zeroLengthEdges} have the length 0` : [],
    oneWayEdges ? `${oneWayEdges} are one-way` : [],
    named ? `${named} have a name` : [],
  ].flat();
  const size = `${result.diameterIsExact ? "" : "at least "}${greatest(result)}`;
  const ways = oneWayEdges === undefined ? "" : ", with every edge taken both ways";
  return [
    ["Nodes", `${nodes}, with${coordinates ? "" : "out"} coordinates${labels ? ", named" : ""}`],
    ["Edges", `${edges}${kinds.length > 0 ? `, of which ${kinds.join(", ")}` : ""}`],
    ["Cycles", cycles === 0 ? "none: this is a tree" : String(cycles)],
    ["Diameter", `${size} (the greatest distance between two nodes${ways})`],
  ];
}

function tableFacts(result: CheckResult): Fact[] {
  const { nodes, sites = 0, edges } = result;
  return [
    ["Table", `from ${nodes} users to ${sites} sites`],
    [
      "Distances",
      `${edges} of ${nodes * sites} pairs have one, and the greatest is ${greatest(result)}`,
    ],
  ];
}

function greatest({ diameter, units }: CheckResult): string {
  return `${diameter} ${units?.length ?? ""}`.trim();
}
