import type { TreeErrorCode } from "@tree/graph";
import type { Report } from "../../report.js";
import { counted, quote } from "../../words.js";
import type { Entry, Sections } from "./sections.js";

/** A junction, a reservoir or a tank. */
export interface ModelNode {
  readonly line: number;
  readonly id: string;
  readonly type: "junction" | "reservoir" | "tank";
  /** The sum of its base demands. An inflow is negative. */
  demand: number;
  x?: number;
  y?: number;
}

/** A pipe, a pump or a valve. */
export interface ModelLink {
  readonly line: number;
  readonly id: string;
  readonly type: "pipe" | "pump" | "valve";
  readonly from: string;
  readonly to: string;
  readonly length: number;
  readonly diameter: string | undefined;
  status: string;
  /** Its bends, each as "x y". */
  vertices?: string[];
}

const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** The nodes and links of an EPANET file, as Appendix C of the manual of version 2.2 lays them out. */
export class Model {
  readonly nodes = new Map<string, ModelNode>();
  readonly links = new Map<string, ModelLink>();
  private readonly name: string;
  private readonly report: Report;

  constructor(name: string, sections: Sections, report: Report) {
    this.name = name;
    this.report = report;
    for (const entry of sections.JUNCTIONS) this.addNode(entry, "junction");
    for (const entry of sections.RESERVOIRS) this.addNode(entry, "reservoir");
    for (const entry of sections.TANKS) this.addNode(entry, "tank");
    for (const entry of sections.PIPES) this.addLink(entry, "pipe");
    for (const entry of sections.PUMPS) this.addLink(entry, "pump");
    for (const entry of sections.VALVES) this.addLink(entry, "valve");
    this.replaceDemands(sections.DEMANDS);
    for (const entry of sections.STATUS) this.setStatus(entry);
    this.place(sections.COORDINATES, this.nodes, (node, x, y) => Object.assign(node, { x, y }));
    this.place(sections.VERTICES, this.links, (link, x, y) =>
      (link.vertices ??= []).push(`${x} ${y}`),
    );
  }

  private addNode(entry: Entry, type: ModelNode["type"]): void {
    const { line, items } = entry;
    const isJunction = type === "junction";
    // The height is not used, but it shows whether the items are where they belong.
    this.number(entry, 1, type === "reservoir" ? "head" : "elevation");
    const demand = isJunction && items.length > 2 ? this.number(entry, 2, "demand") : 0;
    this.add(this.nodes, { line, id: items[0], type, demand }, "node");
  }

  private addLink(entry: Entry, type: ModelLink["type"]): void {
    const { line, items } = entry;
    const [id, from, to] = items;
    if (items.length < 3) {
      this.refuse(
        entry,
        `the ${type} ${quote(id)} does not have two nodes. Give its id, and then both.`,
      );
      return;
    }
    const length = type === "pipe" ? this.number(entry, 3, "length") : 0;
    const diameter = { pipe: items.at(4), pump: undefined, valve: items.at(3) }[type];
    const status = type === "pipe" ? this.pipeStatus(entry) : type === "pump" ? "open" : "active";
    this.add(this.links, { line, id, type, from, to, length, diameter, status }, "link");
  }

  /** The status comes after the minor loss, or in its place. */
  private pipeStatus(entry: Entry): string {
    const last = entry.items.at(7) ?? entry.items.at(6) ?? "0";
    if (/^(open|closed|cv)$/i.test(last)) return last.toLowerCase();
    if (entry.items.length > 7 || !NUMBER.test(last))
      this.refuse(entry, `the pipe's status is ${quote(last)}. Give OPEN, CLOSED or CV.`);
    return "open";
  }

  private add<Item extends ModelNode | ModelLink>(
    all: Map<string, Item>,
    item: Item,
    noun: string,
  ): void {
    const first = all.get(item.id);
    if (!first) all.set(item.id, item);
    else {
      const text = `the id ${quote(item.id)} is used on line ${first.line} too. Give each ${noun} its own.`;
      this.refuse(item, text, "duplicate-id");
    }
  }

  private replaceDemands(entries: readonly Entry[]): void {
    const replaced = new Set<ModelNode>();
    for (const entry of entries) {
      const [id] = entry.items;
      const node = this.nodes.get(id);
      // EPANET 2.0 takes its demand multiplier here as well.
      if (!node && /^multiply$/i.test(id)) continue;
      const demand = this.number(entry, 1, "demand");
      if (node?.type === "junction") {
        node.demand = replaced.has(node) ? Number((node.demand + demand).toPrecision(15)) : demand;
        replaced.add(node);
      } else if (!node || demand !== 0) {
        const text = `there is no junction ${quote(id)}. Correct the id, or remove the line.`;
        this.refuse(entry, text, "unknown-node");
      }
    }
  }

  /** A number is a valve's setting or a pump's speed, and the speed 0 closes a pump. */
  private setStatus(entry: Entry): void {
    const [id, value = ""] = entry.items;
    const link = this.links.get(id);
    if (!link)
      this.refuse(entry, `there is no link ${quote(id)}. Correct the id, or remove the line.`);
    else if (entry.items.length > 2)
      this.refuse(entry, "the line has more than a link and its status. Give each link a line.");
    else if (/^(open|closed|active)$/i.test(value)) link.status = value.toLowerCase();
    else if (!NUMBER.test(value))
      this.refuse(entry, `the status is ${quote(value)}. Give OPEN, CLOSED or a setting.`);
    else if (link.type === "valve") link.status = "active";
    else link.status = Number(value) === 0 ? "closed" : "open";
  }

  /** Like EPANET, this passes over a point that it cannot use. */
  private place<Item>(
    entries: readonly Entry[],
    all: ReadonlyMap<string, Item>,
    put: (item: Item, x: number, y: number) => void,
  ): void {
    const unused = entries.filter(({ items: [id, x, y] }) => {
      const item = all.get(id);
      const isUsable = item !== undefined && NUMBER.test(x) && NUMBER.test(y);
      if (isUsable) put(item, Number(x), Number(y));
      return !isUsable;
    });
    if (unused.length === 0) return;
    this.report.note(
      `Left out of ${this.name}: ${counted(unused.length, "point")} with an unknown id or without two numbers, the first on line ${unused[0].line}.`,
    );
  }

  private number(entry: Entry, place: number, noun: string): number {
    const text = entry.items.at(place);
    if (text !== undefined && NUMBER.test(text)) return Number(text);
    const subject = `the ${noun} of ${quote(entry.items[0])}`;
    if (text === undefined) this.refuse(entry, `${subject} is missing. Add it.`, "missing-number");
    else {
      const fault = `${subject}, ${quote(text)}, is not a number. Give one with a decimal point, and put quotes around an id with spaces.`;
      this.refuse(entry, fault, "non-finite-number");
    }
    return 0;
  }

  private refuse(
    { line }: Pick<Entry, "line">,
    text: string,
    code: TreeErrorCode = "invalid-input",
  ): void {
    this.report.problem(code, `${this.name}, line ${line}`, text);
  }
}
