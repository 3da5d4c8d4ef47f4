// The names that answers give to places, and the way back from such a name to its place.
import { TreeError, type Point } from "@tree/graph";
import { wordsFor, type Words } from "@tree/plot/words";
import { siteIdsOf, type Input, type NetworkInput } from "../input/input.js";
import type { SiteEntry } from "../sites/entries.js";
import { oncePer } from "../once.js";
import { shown } from "../options/check.js";

export interface Found {
  readonly point: Point;
  /** The name of a file's site, if it was that which was typed. */
  readonly name?: string | undefined;
}

const NUMBER = String.raw`-?\d[\d.]*`;
const COORDINATES = new RegExp(String.raw`(?:lon|x) (${NUMBER}), (?:lat|y) (${NUMBER})`);
const ID_IN_BRACKETS = /\(([^();]+)(?:;[^()]*)?\)/g;
const ALONG_EDGE = new RegExp(
  String.raw`between (.+) and (.+), (?:about )?(${NUMBER})(?: \S+)? from `,
);
const MOST_NAMESAKES = 3;

const wordsOf = oncePer((input: NetworkInput): Words => wordsFor(input.graph, input));

export function nameOf(input: Input, point: Point): string {
  if (!input.table) return wordsOf(input).place(point).name;
  return "node" in point ? point.node : "";
}

/** The place that a shown name stands for, or else the text in the form that a command takes. */
export function findShown(
  input: Input,
  typed: string,
  sites: readonly SiteEntry[],
  first: readonly string[],
): Found | string {
  const ids = siteIdsOf(input);
  const key = keyOf(typed);
  const namesakes = sites.filter(({ name }) => name !== undefined && keyOf(name) === key);
  const exact = namesakes.filter(({ name }) => name === typed);
  if (exact.length === 0 && ids.indexOf(typed) >= 0) return typed;
  if (namesakes.length > 0) {
    const meant = exact.length > 0 ? exact : namesakes;
    const nodes = meant.map(({ id }) => id);
    return { point: { node: onlyOne(typed, nodes, [first]) }, name: meant[0].name };
  }
  if (input.table) return typed;

  const idIn = (text: string): string | undefined =>
    Array.from(text.matchAll(ID_IN_BRACKETS), ([, id]) => id).find((id) => ids.indexOf(id) >= 0);
  const along = ALONG_EDGE.exec(typed);
  if (along) return `${idIn(along[1]) ?? along[1]} ${idIn(along[2]) ?? along[2]} ${along[3]}`;
  const [id, coordinates] = [idIn(typed), COORDINATES.exec(typed)];
  if (id !== undefined) return id;
  if (coordinates) return `${coordinates[1]},${coordinates[2]}`;
  if (!/\p{L}/u.test(typed)) return typed;

  const { place } = wordsOf(input);
  const nodes: string[] = [];
  for (let node = 0; node < ids.count; node++) {
    const { name, streets } = place({ node: ids.idOf(node) });
    if (keyOf(name) === key || (streets && streets !== name && keyOf(streets) === key))
      nodes.push(ids.idOf(node));
  }
  if (nodes.length === 0) return typed;
  return { point: { node: onlyOne(typed, nodes, [first, sites.map(({ id }) => id)]) } };
}

/** "at the corner of B and A" and "A and B" are one name. */
function keyOf(name: string): string {
  const plain = name.normalize().toLowerCase().trim();
  const streets = plain.replace(/^(?:at |on )?(?:the )?(?:corner of )?/, "").split(" and ");
  return streets.sort().join(" and ");
}

/** @param preferred - Lists of nodes, of which the first that has any of these narrows the choice. */
function onlyOne(
  typed: string,
  nodes: readonly string[],
  preferred: readonly (readonly string[])[],
): string {
  const narrowed = preferred.map((some) => nodes.filter((node) => some.includes(node)));
  const left = Array.from(new Set(narrowed.find((some) => some.length > 0) ?? nodes));
  if (left.length === 1) return left[0];
  const some = left.slice(0, MOST_NAMESAKES).map(shown).join(" or ");
  throw new TreeError("ambiguous-input", [
    { option: "site" },
    `: ${left.length} places are called ${shown(typed)}. Point at one on the map, or give its id, such as ${some}.`,
  ]);
}
