/** A keyword of well-known text, with what stands in its brackets. */
export interface WktNode {
  /** In capitals. */
  readonly keyword: string;
  /** Its texts, numbers and bare words. The first is as a rule its name. */
  readonly values: string[];
  readonly children: WktNode[];
}

/** A node whose children are what the text holds: Esri lists two systems with no bracket around them. */
export function parseWktTree(text: string): WktNode {
  const open: WktNode[] = [{ keyword: "", values: [], children: [] }];
  for (const token of text.matchAll(/"([^"]*)"|([^\s,"()[\]]+)(\s*[[(])?|[)\]]/g)) {
    const [, quoted, word, bracket] = token as (string | undefined)[];
    const { values, children } = open[open.length - 1];
    const value = quoted ?? word;
    if (value === undefined) {
      if (open.length > 1) open.pop();
    } else if (bracket) {
      const node = { keyword: value.toUpperCase(), values: [], children: [] };
      children.push(node);
      open.push(node);
    } else values.push(value);
  }
  return open[0];
}

/** All nodes below one whose keyword fits, in the order of the text. */
export function findAll(root: WktNode | undefined, keyword: RegExp): WktNode[] {
  const found: WktNode[] = [];
  const waiting = root?.children.toReversed() ?? [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (keyword.test(node.keyword)) found.push(node);
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return found;
}

export function childOf(node: WktNode | undefined, keyword: RegExp): WktNode | undefined {
  return node?.children.find((child) => keyword.test(child.keyword));
}

/** A node's name, in small letters and digits alone. */
export function plainName(node: WktNode | undefined): string {
  return (node?.values.at(0) ?? "").toLowerCase().replace(/[^a-z\d]/g, "");
}

/** The EPSG or Esri code that a node itself has. */
export function codeOf(node: WktNode | undefined): number | undefined {
  const id = node?.children.find(
    (child) => /^(AUTHORITY|ID)$/.test(child.keyword) && /^(epsg|esri)$/.test(plainName(child)),
  );
  return Number(id?.values[1]) || undefined;
}
