import type { NodeIds } from "./ids.js";

const LONGEST_COMPARED = 100;

/**
 * The id that a mistyped one most likely stands for, if any is near: apart from letter case, at
 * most one sign in three is missing, added, changed or swapped. O(the length of all ids).
 *
 * @category Errors
 */
export function nearestId(ids: NodeIds, text: string, mostEdits = 3): string | undefined {
  if (text.length > LONGEST_COMPARED) return undefined;
  const typed = text.toLowerCase();
  let fewest = Math.min(mostEdits, Math.floor(typed.length / 3)) + 1;
  let nearest: string | undefined;
  const rows = [0, 1, 2].map(() => new Int32Array(typed.length + 1));
  for (let node = 0; node < ids.count && fewest > 0; node++) {
    const id = ids.idOf(node);
    if (Math.abs(id.length - typed.length) >= fewest) continue;
    const edits = editsBetween(id.toLowerCase(), typed, fewest, rows);
    if (edits < fewest) [fewest, nearest] = [edits, id];
  }
  return nearest;
}

/**
 * The least number of edits that turn one text into another, or `enough` if it is no less.
 *
 * @param rows - Three lists to work in, each longer than `b`.
 */
function editsBetween(a: string, b: string, enough: number, rows: readonly Int32Array[]): number {
  for (let j = 0; j <= b.length; j++) rows[0][j] = j;
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i % 3];
    const above = rows[(i + 2) % 3];
    const twoAbove = rows[(i + 1) % 3];
    let least = (row[0] = i);
    for (let j = 1; j <= b.length; j++) {
      const change = above[j - 1] + Number(a[i - 1] !== b[j - 1]);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j] + 1,
        row[j - 1] + 1,
        isSwap ? Math.min(change, twoAbove[j - 2] + 1) : change,
      );
      least = Math.min(least, row[j]);
    }
    if (least >= enough) return enough;
  }
  return rows[a.length % 3][b.length];
}
