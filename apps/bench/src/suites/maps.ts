import { digits, markdownTable, median } from "../measure.js";
import { child, runNode } from "../process.js";

const SIZES = { "10⁵": 1e5, "10⁶": 1e6 };

export function mapsSuite(): string {
  const rows = Object.entries(SIZES).map(([name, size]) => {
    const runs = [1, 2, 3].map(
      () =>
        JSON.parse(runNode(["--expose-gc", child("map"), String(size)])) as {
          seconds: number;
          megabytes: number;
        },
    );
    return [name, digits(median(runs.map(({ seconds }) => seconds))), digits(runs[0].megabytes)];
  });
  return markdownTable(["lines, and as many points", "seconds", "MB, with the input"], rows);
}
