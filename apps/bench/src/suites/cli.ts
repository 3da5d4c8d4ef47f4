import { assertAgree, digits, markdownTable, MILLION, race } from "../measure.js";
import { medianDescent } from "../median-descent.js";
import { child, CLI, EXAMPLE, runMeasured, runNode } from "../process.js";
import { withSamples, type Sample } from "../samples.js";

function rowOf({ shape, file, tree, alpha }: Sample): string[] {
  const args = [CLI, "solve", file, "--alpha", String(alpha)];
  const { output, megabytes } = runMeasured(args, `${file}.txt`);
  assertAgree(`the file of ${shape}`, [
    Number(/^Score: +(\d+)/m.exec(output)?.[1]),
    medianDescent(tree, alpha),
  ]);
  assertAgree("the rows", [Number(runNode([child("split"), file])), MILLION]);
  const { ours, split } = race(
    { ours: () => runNode(args), split: () => runNode([child("split"), file]) },
    { rounds: 7, warmup: false },
  );
  return [shape, ...[ours, split, split / ours, megabytes].map(digits)];
}

export function cliSuite(): string {
  const { ours, bare } = race(
    {
      ours: () => runNode([CLI, "solve", EXAMPLE, "--alpha", "7"]),
      bare: () => runNode(["-e", "0"]),
    },
    { rounds: 21, time: 0, warmup: false },
  );
  const header = ["shape", "`treeloc solve`, ms", "only splitting, ms", "times as fast", "MB"];
  const table = withSamples((samples) => markdownTable(header, samples.map(rowOf)));
  return `${table}\n\nOn the valley of twelve nodes the command takes ${digits(ours)} ms, of which Node's own start is ${digits(bare)} ms.`;
}
