import { findNode, usersOf, type NodeIds, type Tree, type WeightedNetwork } from "@tree/graph";
import { demandFields } from "./node-fields.js";

/**
 * Who goes where, by node number. What `parties` or `networkParties` returns is one.
 *
 * @category Write files
 */
export interface Allocation {
  /** Which site a node prefers. */
  readonly choiceOf: (node: number) => string;
  /** A node's distance to the leader's nearest site. */
  readonly distanceToLeader: (node: number) => number;
  /** A node's distance to the follower's nearest site, and `Infinity` if it has none. */
  readonly distanceToFollower: (node: number) => number;
}

const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/**
 * A CSV file with each user's demand, distances and choice, line by line. With labels it also has the
 * column `label`, and with existing sites `existingSite`: `yours`, `theirs`, `both` or nothing.
 *
 * A name that a spreadsheet would run as a formula gets an apostrophe in front, and a control character
 * is written as its code, such as `\u001b`. O(n).
 *
 * @category Write files
 */
export function* writeAllocationCsv(
  graph: Tree | WeightedNetwork,
  allocation: Allocation,
  details: {
    /** The name of each node by its number, or an empty text. A reading has them. */
    readonly labels?: readonly string[];
    /** The ids of the leader's existing sites. */
    readonly yours?: readonly string[];
    /** The ids of the follower's existing sites. */
    readonly theirs?: readonly string[];
  } = {},
): Generator<string> {
  const { ids, demand } = usersOf(graph);
  const { labels } = details;
  const owners = ownersOf(ids, details.yours, details.theirs);
  const more = `${labels ? ",label" : ""}${owners.size > 0 ? ",existingSite" : ""}`;
  yield `node,${Object.keys(demandFields(demand, 0)).join(",")},distanceToLeader,distanceToFollower,choice${more}\n`;
  for (let node = 0; node < ids.count; node++) {
    const toFollower = allocation.distanceToFollower(node);
    const demands = Object.values(demandFields(demand, node)).join(",");
    const distances = `${allocation.distanceToLeader(node)},${toFollower === Infinity ? "" : toFollower}`;
    const label = labels ? `,${textCell(labels[node] ?? "")}` : "";
    const owner = owners.size > 0 ? `,${owners.get(node) ?? ""}` : "";
    yield `${textCell(ids.idOf(node))},${demands},${distances},${allocation.choiceOf(node)}${label}${owner}\n`;
  }
}

function ownersOf(
  ids: NodeIds,
  yours: readonly string[] = [],
  theirs: readonly string[] = [],
): Map<number, string> {
  const owners = new Map(yours.map((id) => [findNode(ids, id), "yours"]));
  for (const node of new Set(theirs.map((id) => findNode(ids, id))))
    owners.set(node, owners.has(node) ? "both" : "theirs");
  return owners;
}

function textCell(text: string): string {
  const inert = text
    .replace(CONTROLS, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`)
    // A spreadsheet that splits at semicolons starts a cell after those too.
    .replace(/(?<=^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "'");
  return /[",;\s]|^#/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
