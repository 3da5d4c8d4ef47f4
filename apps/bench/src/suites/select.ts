import { generateParents } from "@tree/graph";
import { select } from "@tree/select";
import quickselect from "quickselect";
import { execFileSync } from "node:child_process";
import { assertAgree, digits, markdownTable, MILLION, race, type Findings } from "../measure.js";
import { child } from "../process.js";

const INPUTS: Record<string, (size: number) => Float64Array> = {
  random: (size) =>
    generateParents({ shape: "star", size, maxDemand: 2 ** 32 - 1 }).demand.map(
      (value) => value / 2 ** 32,
    ),
  sorted: (size) => new Float64Array(size).map((_, i) => i),
  equal: (size) => new Float64Array(size).fill(1),
  // In another process, because the adversary's objects would slow down `select` for all that follows.
  adversarial: (size) => {
    const bytes = execFileSync(process.execPath, [child("adversarial"), String(size)], {
      maxBuffer: 8 * size,
    });
    return new Float64Array(Uint8Array.from(bytes).buffer);
  },
};

/** Both times include copying the input, since both reorder it. */
function timesOn(input: Float64Array): { ours: number; theirs: number } {
  const values = input.slice();
  const k = input.length >> 1;
  const methods = {
    ours: (): number => {
      values.set(input);
      return select(values, k);
    },
    theirs: (): number => {
      values.set(input);
      quickselect(values as unknown as number[], k);
      return values[k];
    },
  };
  assertAgree("the median", [methods.ours(), methods.theirs(), input.toSorted()[k]]);
  return race(methods);
}

export function selectSuite(): Findings {
  const runs = Object.entries(INPUTS).map(([name, make]) => {
    const { ours, theirs } = timesOn(make(MILLION));
    return { name, ours, theirs, growth: ours / timesOn(make(MILLION / 10)).ours };
  });
  const ratio = runs[0].ours / runs[0].theirs;
  const growth = runs.slice(1).reduce((most, run) => Math.max(most, run.growth), 0);
  return {
    verdicts: [
      {
        work: "`select` against quickselect, random input",
        target: "level",
        measured: `${digits(ratio)}× its time`,
        met: ratio <= 1,
      },
      {
        work: "`select` from 10⁵ to 10⁶ values: sorted, equal, adversarial",
        target: "linear (at most 13×)",
        measured: `${digits(growth)}×`,
        met: growth <= 13,
      },
    ],
    details: `### The median of a million values\n\n${markdownTable(
      ["input", "`select`, ms", "quickselect, ms", "`select`, times its time on 10⁵"],
      runs.map(({ name, ours, theirs, growth }) =>
        [name].concat([ours, theirs, growth].map(digits)),
      ),
    )}`,
  };
}
