import type { Tree } from "@tree/graph";
import { demandFields } from "./node-fields.js";

/** Who goes where, by node number. What `parties` of `@tree/voting` returns is one. */
export interface Allocation {
  /** Which site a node prefers. */
  readonly choiceOf: (node: number) => string;
  /** A node's distance to the leader. */
  readonly distanceToLeader: (node: number) => number;
  /** A node's distance to the follower, and `Infinity` if that stays out. */
  readonly distanceToFollower: (node: number) => number;
}

/**
 * A CSV file with each user's demand, distances and choice, line by line. An id that a spreadsheet
 * would run as a formula gets an apostrophe in front. O(n).
 */
export function* writeAllocationCsv(tree: Tree, allocation: Allocation): Generator<string> {
  yield `node,${Object.keys(demandFields(tree, 0)).join(",")},distanceToLeader,distanceToFollower,choice\n`;
  for (let node = 0; node < tree.ids.count; node++) {
    const toFollower = allocation.distanceToFollower(node);
    const demands = Object.values(demandFields(tree, node)).join(",");
    const distances = `${allocation.distanceToLeader(node)},${toFollower === Infinity ? "" : toFollower}`;
    yield `${textCell(tree.ids.idOf(node))},${demands},${distances},${allocation.choiceOf(node)}\n`;
  }
}

function textCell(text: string): string {
  // A spreadsheet that splits at semicolons or tabs starts a cell after those too.
  const inert = text.replace(/^(?=[\t\r\n])|(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "'");
  return /[",;\s]|^#/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
