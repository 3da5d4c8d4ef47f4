import type { Room } from "../../allowed/room.js";
import { scattered } from "../../allowed/scattered.js";
import { FEW_MEMBERS } from "../site-fields.js";
import type { Column } from "./column.js";

const MOST_ENTRIES = 1e6;
const SAMPLED_SITES = 400;

/** The columns of the sites that may stay, and of all candidates if they are few, or else of a sample. */
export function shortlist<Kind extends Column>(
  room: Room,
  columnOf: (member: number) => Kind,
): Kind[] {
  const { firstStaying, size, count } = room.space;
  const most = size <= FEW_MEMBERS ? size : SAMPLED_SITES;
  const columns: Kind[] = [];
  let entries = 0;
  for (const member of scattered(firstStaying)) {
    if (columns.length >= 2 * count && (columns.length >= most || entries >= MOST_ENTRIES)) break;
    if (room.allows(member)) entries += columns[columns.push(columnOf(member)) - 1].rows.length;
  }
  for (let member = firstStaying; member < size; member++) columns.push(columnOf(member));
  return columns;
}
