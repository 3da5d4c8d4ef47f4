/** One tree of a Newick file, with the nodes in preorder. */
export interface NewickTree {
  readonly parent: number[];
  readonly label: string[];
  /** Each length as it is written, or empty. */
  readonly length: string[];
  /** Where in the text each node's label and length are. */
  readonly offset: number[];
}

/** Throws an error for a fault at an offset of the text. */
export type Refuse = (offset: number, text: string) => never;

const WORD = /[^()[\]:;,]*/y;

/** Parses all trees of a file, without recursion. */
export function parseNewick(text: string, refuse: Refuse): NewickTree[] {
  const scanner = new Scanner(text, refuse);
  const trees: NewickTree[] = [];
  while (scanner.peek() !== "") trees.push(parseTree(scanner, refuse));
  return trees;
}

function parseTree(scanner: Scanner, refuse: Refuse): NewickTree {
  const tree: NewickTree = { parent: [], label: [], length: [], offset: [] };
  const addChild = (parent: number): number => {
    tree.label.push("");
    tree.length.push("");
    tree.offset.push(0);
    return tree.parent.push(parent) - 1;
  };

  let node = addChild(-1);
  for (let isNew = true; ;) {
    while (isNew && scanner.take("(")) node = addChild(node);
    tree.label[node] = scanner.word();
    tree.offset[node] = scanner.at;
    if (scanner.take(":")) tree.length[node] = scanner.word();

    const parent = tree.parent[node];
    const next = scanner.peek();
    if (parent < 0 && (scanner.take(";") || next === "")) return tree;
    if (parent < 0)
      refuse(
        scanner.at,
        `the tree ends here, but "${next}" follows. Balance the brackets, and end each tree with ";".`,
      );
    isNew = scanner.take(",");
    if (isNew) node = addChild(parent);
    else if (scanner.take(")")) node = parent;
    else
      refuse(
        scanner.at,
        `expected "," or ")", but found ${next === "" ? "the end of the file" : `"${next}"`}. Balance the brackets, and put quotes around a label with such signs.`,
      );
  }
}

class Scanner {
  at = 0;
  private readonly text: string;
  private readonly refuse: Refuse;

  constructor(text: string, refuse: Refuse) {
    this.text = text;
    this.refuse = refuse;
  }

  /** The next character past white space and comments, or "" at the end. */
  peek(): string {
    const { text } = this;
    for (let depth = 0, opened = 0; ; this.at++) {
      const next = text.charAt(this.at);
      if (next === "[" && depth++ === 0) opened = this.at;
      else if (next === "" && depth > 0)
        this.refuse(opened, 'this comment is never closed. Add its "]".');
      else if (depth > 0) depth -= Number(next === "]");
      else if (next === "" || next > " ") return next;
    }
  }

  take(sign: string): boolean {
    const found = this.peek() === sign;
    if (found) this.at++;
    return found;
  }

  /** A label or a length. A quote opens a quoted one only as its first character. */
  word(): string {
    const first = this.peek();
    if (first === "'" || first === '"') return this.quoted(first);
    WORD.lastIndex = this.at;
    const [word] = WORD.exec(this.text) ?? [""];
    this.at += word.length;
    // Some programs break long lines anywhere.
    return word.replace(/[\r\n]/g, "").trim();
  }

  private quoted(mark: string): string {
    const start = this.at;
    do {
      this.at = this.text.indexOf(mark, this.at + 1) + 1;
      if (this.at === 0)
        this.refuse(
          start,
          "this quote is never closed. Close it, and write a quote inside quotes twice.",
        );
    } while (this.text[this.at] === mark);
    return this.text.slice(start + 1, this.at - 1).replaceAll(mark + mark, mark);
  }
}
