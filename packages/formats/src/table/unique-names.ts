import type { Report } from "../report.js";
import { quote } from "../words.js";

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
    const first = quote(renamed[0]);
    report.note(
      renamed.length === 1
        ? `1 node has no name of its own. It is called ${first}.`
        : `${renamed.length} nodes have no name of their own. They are numbered by their place in the file, and the first is called ${first}.`,
    );
  }
  return ids;
}
