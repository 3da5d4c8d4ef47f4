import { digits, markdownTable } from "../measure.js";
import { timeCall } from "../time-call.js";

export function scalingSuite(): string {
  const rows = ["path", "random"].flatMap((shape) =>
    (["treeFromParents", "solve"] as const).map((name) => {
      const [small, large] = [1e6, 1e7].map((size) =>
        timeCall(name, { shape, size }, { warm: false }),
      );
      const figures = [small.first, large.first, large.first / small.first, large.megabytes];
      return [shape, `\`${name}\``].concat(figures.map(digits));
    }),
  );
  return markdownTable(["shape", "call", "10⁶, ms", "10⁷, ms", "ratio", "10⁷, MB"], rows);
}
