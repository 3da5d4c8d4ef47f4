import { generateParents, treeFromParents, type Shape, type Tree } from "@tree/graph";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MILLION } from "./measure.js";

export interface Sample {
  readonly shape: Shape;
  readonly file: string;
  readonly tree: Tree;
  readonly alpha: number;
}

/** An edge list with text ids and decimal lengths, and the same tree built directly. */
function writeSample(folder: string, shape: Shape): Sample {
  const { parent, length: hundredths } = generateParents({ shape, size: MILLION, maxLength: 9999 });
  const length = hundredths.map((value) => value / 100);
  const rows = Array.from(parent, (above, node) =>
    node === 0 ? "from,to,length" : `node-${above},node-${node},${length[node]}`,
  );
  const file = join(folder, `${shape}.csv`);
  writeFileSync(file, `${rows.join("\n")}\n`);
  const tree = treeFromParents({ parent, length });
  return { shape, file, tree, alpha: Math.round(0.3 * tree.height) };
}

export function withSamples(measure: (samples: Sample[]) => string): string {
  const folder = mkdtempSync(join(tmpdir(), "treeloc-bench-"));
  try {
    return measure(
      (["random", "path", "star"] as const).map((shape) => writeSample(folder, shape)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
