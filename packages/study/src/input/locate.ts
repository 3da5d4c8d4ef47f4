import { nearestId } from "@tree/formats";
import { TreeError, type EdgePoint, type Point } from "@tree/graph";
import { nearestOf, optionError, shown } from "../options/check.js";
import { atCoordinates, type Located } from "./coordinates.js";
import { siteIdsOf, type Input } from "./input.js";

const MOST_NAMESAKES = 5;
const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
const COORDINATES = new RegExp(String.raw`^\s*(${NUMBER})\s*,\s*(${NUMBER})\s*$`, "i");
const OFFSET = new RegExp(` (${NUMBER})$`, "i");

/**
 * The point that a site names, by the ids of the input.
 *
 * @param option - The option that gave the site, for messages.
 */
export async function locate(input: Input, option: string, site: unknown): Promise<Located> {
  const finder = new Finder(input, option);
  const fields: Partial<Record<string, unknown>> = typeof site === "object" ? { ...site } : {};
  const { from, to, offset, x, y, id = site } = fields;
  // Beside a point, an id is the record's own.
  const { node = (from ?? x) === undefined ? id : site } = fields;
  if (isName(node)) {
    const point = finder.named(String(node));
    if (point) return { point };
    const pair = COORDINATES.exec(String(node));
    if (pair && !input.table) return atCoordinates(input, option, Number(pair[1]), Number(pair[2]));
    throw finder.unknown(String(node));
  }
  if (isName(from) && isName(to) && typeof offset === "number")
    return { point: finder.onEdge(String(from), String(to), offset) };
  if (Number.isFinite(x) && Number.isFinite(y))
    return atCoordinates(input, option, Number(x), Number(y));
  throw optionError([
    { option },
    ` has ${shown(site)} for a site. Give a node's id or name, { id }, { node }, { from, to, offset } or { x, y }.`,
  ]);
}

function isName(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}

class Finder {
  private readonly input: Input;
  private readonly option: string;
  /** A table's labels are its users', and name no site. */
  private readonly labels: readonly string[];

  constructor(input: Input, option: string) {
    this.input = input;
    this.option = option;
    this.labels = input.table ? [] : (input.labels ?? []);
  }

  /** An id goes before a label, and both before "FROM TO OFFSET". */
  named(text: string): Point | undefined {
    const node = this.nodeNamed(text);
    if (node !== undefined) return { node };
    const offset = OFFSET.exec(text);
    const ends = text.slice(0, offset?.index ?? 0);
    for (const { index } of ends.matchAll(/ /g)) {
      const from = this.nodeNamed(ends.slice(0, index));
      const to = from && this.nodeNamed(ends.slice(index + 1));
      if (from && to) return { from, to, offset: Number(offset?.[1]) };
    }
    return undefined;
  }

  /** An end may be a node that cut an edge for an earlier answer. Its id says where that was. */
  onEdge(fromName: string, toName: string, offset: number): EdgePoint {
    const [from, to] = [fromName, toName].map((name) => {
      const point = this.named(name);
      if (!point) throw this.unknown(name);
      return point;
    });
    if ("node" in from) {
      if ("node" in to) return { from: from.node, to: to.node, offset };
      return { from: from.node, to: from.node === to.from ? to.to : to.from, offset };
    }
    const isBack = "node" in to ? to.node === from.from : to.offset < from.offset;
    return { ...from, offset: from.offset + (isBack ? -offset : offset) };
  }

  unknown(typed: string): TreeError {
    const ids = siteIdsOf(this.input);
    const nearest = nearestId(ids, typed) ?? nearestOf(this.labels, typed);
    const remedy = nearest
      ? `Did you mean ${shown(nearest)}?`
      : `Use an id as the input spells it, such as ${shown(ids.idOf(0))}.`;
    const lack = this.input.table ? "the table has no site" : "the network has no node";
    return new TreeError("unknown-node", [
      { option: this.option },
      `: ${lack} ${shown(typed)}. ${remedy}`,
    ]);
  }

  private nodeNamed(typed: string): string | undefined {
    const ids = siteIdsOf(this.input);
    const name = typed.normalize();
    const id = [typed, name].find((id) => ids.indexOf(id) >= 0);
    if (id !== undefined) return id;
    const found = this.labels.flatMap((label, node) =>
      label && label.normalize() === name ? ids.idOf(node) : [],
    );
    if (found.length <= 1) return found[0];
    const some = found.slice(0, MOST_NAMESAKES).map(shown).join(" or ");
    throw new TreeError("ambiguous-input", [
      { option: this.option },
      `: ${found.length} nodes are called ${shown(typed)}. Give the id of one, such as ${some}.`,
    ]);
  }
}
