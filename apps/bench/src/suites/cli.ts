import type { Outcome } from "@tree/voting";
import { assertAgree, digits, markdownTable, MILLION, race, type Findings } from "../measure.js";
import { medianDescent } from "../median-descent.js";
import { child, CLI, EXAMPLE, peakMemory, runNode } from "../process.js";
import { withSamples, type Sample } from "../samples.js";

function reading({ shape, file, tree, alpha }: Sample): {
  ours: number;
  split: number;
  memory: number;
} {
  const args = [CLI, "solve", file, "--alpha", String(alpha), "--json"];
  assertAgree(`the file of ${shape}`, [
    (JSON.parse(runNode(args)) as Outcome).score,
    medianDescent(tree, alpha),
  ]);
  assertAgree("the rows", [Number(runNode([child("split"), file])), MILLION]);
  return {
    ...race(
      { ours: () => runNode(args), split: () => runNode([child("split"), file]) },
      { rounds: 7, warmup: false },
    ),
    memory: peakMemory(args),
  };
}

export function cliSuite(): Findings {
  const start = race(
    {
      ours: () => runNode([CLI, "solve", EXAMPLE, "--alpha", "7"]),
      bare: () => runNode(["-e", "0"]),
    },
    { rounds: 21, time: 0, warmup: false },
  );
  const extra = start.ours - start.bare;
  return withSamples((samples) => {
    const runs = samples.map(reading);
    const ratio = runs.reduce((most, { ours, split }) => Math.max(most, ours / split), 0);
    const memory = runs.reduce((most, run) => Math.max(most, run.memory), 0);
    return {
      verdicts: [
        {
          work: "`treeloc solve` on a million rows against splitting them, worst shape",
          target: "at most 1.25× its time",
          measured: `${digits(ratio)}×`,
          met: ratio <= 1.25,
        },
        {
          work: "the same, peak memory",
          target: "at most 400 MB",
          measured: `${digits(memory)} MB`,
          met: memory <= 400,
        },
        {
          work: "`treeloc solve` on the example against `node -e 0`",
          target: "at most 80 ms more",
          measured: `${digits(extra)} ms`,
          met: extra <= 80,
        },
      ],
      details: `### The command on a million rows\n\n${markdownTable(
        ["shape", "`treeloc solve`, ms", "only splitting, ms", "peak memory, MB"],
        runs.map(({ ours, split, memory }, i) => [
          samples[i].shape,
          digits(ours),
          digits(split),
          digits(memory),
        ]),
      )}`,
    };
  });
}
