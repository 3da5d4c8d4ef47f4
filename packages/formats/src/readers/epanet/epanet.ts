import type { Context } from "../../context.js";
import type { Units } from "../../reading.js";
import type { Report } from "../../report.js";
import { recordsTable, type Fields } from "../../table/records.js";
import type { Table, Tables } from "../../table/table.js";
import { counted, quote } from "../../words.js";
import { Model, type ModelLink, type ModelNode } from "./model.js";
import { splitSections, type Entry } from "./sections.js";

/** The unit of flow decides whether lengths are in feet or in metres. */
const US_FLOWS = ["CFS", "GPM", "MGD", "IMGD", "AFD"];
const METRIC_FLOWS = ["LPS", "LPM", "MLD", "CMS", "CMH", "CMD"];

/** Reads an EPANET input file: its links as edges, and its base demands. */
export function readEpanet(name: string, text: string, context: Context): Tables {
  const { options, report } = context;
  const sections = splitSections(name, text, report);
  const model = new Model(name, sections, report);
  const units = unitsOf(name, sections.OPTIONS, report);
  if (report.hasProblems) throw report.toError();
  const [nodes, links] = [Array.from(model.nodes.values()), Array.from(model.links.values())];
  if (nodes.length === 0)
    throw report.fatal(
      "empty",
      name,
      "the file has no [JUNCTIONS]. Export the whole network from EPANET.",
    );

  const usesDemands = !options.nodes && !options.unitDemands;
  if (!options.unitLengths && !options.measure && options.length === undefined) {
    const hasOthers = links.some(({ type }) => type !== "pipe");
    const others = hasOthers ? " Pumps and valves have the length 0." : "";
    report.note(`The pipes of ${name} are measured in ${units.length}.${others}`);
  }
  if (usesDemands) noteDemands(name, nodes, units, report);
  const tableOf = <Item extends ModelNode | ModelLink>(
    items: readonly Item[],
    fieldsOf: (item: Item) => Fields,
    fixed: Table["fixed"],
  ): Table => {
    const placeOf = (index: number): string => `${name}, line ${items[index].line}`;
    return recordsTable(
      items.map(fieldsOf),
      { name, placeOf, fixed },
      report,
      new Set(["diameter"]),
    );
  };
  return {
    edges: tableOf(links, (link) => linkFields(link, model), {
      from: "from",
      to: "to",
      length: "length",
      geometry: "geometry",
    }),
    nodes: tableOf(nodes, nodeFields, { id: "id", demand: "demand", x: "x", y: "y" }),
    directed: false,
    units: usesDemands ? units : { length: units.length },
    geographic: /^degrees$/i.test(unitsEntry(sections.BACKDROP)?.items[1] ?? ""),
  };
}

function nodeFields({ id, type, demand, x, y }: ModelNode): Fields {
  return { id, type, demand: Math.max(0, demand), ...(x !== undefined && { x, y }) };
}

function linkFields(link: ModelLink, { nodes }: Model): Fields {
  const { id, type, from, to, length, diameter, status, vertices } = link;
  const [start, end] = [nodes.get(from), nodes.get(to)];
  const fields = { id, type, from, to, length, diameter, status };
  if (!vertices || start?.x === undefined || end?.x === undefined) return fields;
  const line = `${start.x} ${String(start.y)}, ${vertices.join(", ")}, ${end.x} ${String(end.y)}`;
  return { ...fields, geometry: `LINESTRING (${line})` };
}

function unitsEntry(entries: readonly Entry[]): Entry | undefined {
  return entries.findLast(({ items }) => /^units?$/i.test(items[0]) && items.length > 1);
}

function unitsOf(name: string, options: readonly Entry[], report: Report): Required<Units> {
  const entry = unitsEntry(options);
  const flow = (entry?.items[1] ?? "GPM").toUpperCase().replace(/^SI$/, "LPS");
  const known = US_FLOWS.concat(METRIC_FLOWS);
  if (!entry) report.note(`${name} names no units, so it has EPANET's default: GPM and feet.`);
  else if (!known.includes(flow)) {
    const text = `the unit of flow is ${quote(flow)}. Give one of ${known.join(", ")}.`;
    report.problem("invalid-input", `${name}, line ${entry.line}`, text);
  }
  return { length: US_FLOWS.includes(flow) ? "ft" : "m", demand: flow };
}

function noteDemands(
  name: string,
  nodes: readonly ModelNode[],
  units: Required<Units>,
  report: Report,
): void {
  report.note(
    `The demands of ${name} are its base demands in ${units.demand}, without patterns or the demand multiplier.`,
  );
  const inflows = nodes.filter(({ demand }) => demand < 0);
  if (inflows.length === 0) return;
  const total = Number(inflows.reduce((sum, { demand }) => sum + demand, 0).toPrecision(12));
  report.note(
    `A negative demand is an inflow, and counts as 0. ${name} has ${counted(inflows.length, "such junction")}, with ${total} in all. The first is ${quote(inflows[0].id)}.`,
  );
}
