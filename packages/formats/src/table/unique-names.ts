import type { Report } from "../report.js";
import { counted, quote } from "../words.js";

/** Ids for nodes whose names may repeat or be absent: such a node is `name~k`, the k-th of the file. */
export function uniqueNames(names: readonly string[], report: Report): string[] {
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);

  const renamed: string[] = [];
  const ids = names.map((name, node) => {
    if (name !== "" && uses.get(name) === 1) return name;
    let id = `${name || "node"}~${node + 1}`;
    while (uses.has(id)) id += "~";
    renamed.push(id);
    return id;
  });
  if (renamed.length > 0) {
    report.note(
      `Numbered ${counted(renamed.length, "node")} whose name is absent or repeated, by the order of the file: ${quote(renamed[0])}, for one.`,
    );
  }
  return ids;
}
