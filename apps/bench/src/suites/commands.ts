import { assessDuel, scoreSite } from "@tree/voting";
import { assertAgree, digits, markdownTable, median } from "../measure.js";
import { medianDescent } from "../median-descent.js";
import { CLI, runMeasured } from "../process.js";
import { withSamples, type Sample } from "../samples.js";

/** Each command's arguments, and what another way gives for the first score that it prints. */
function commandsOn({
  tree,
  alpha,
}: Sample): [name: string, args: string[], expected: (json: string) => number][] {
  const model = ["--alpha", String(alpha)];
  const optimum = medianDescent(tree, alpha);
  const scoreAt = (node = ""): number => scoreSite(tree, { alpha, leader: { node } }).score;
  // With the Simpson gain, a follower on nodes wins as much as one who may stand anywhere.
  const scoreOfFirstNode = (json: string): number =>
    scoreAt(/"node": "node-(\d+)"/.exec(json)?.[1]);
  const duel = assessDuel(tree, { alpha, leader: { node: "7" }, follower: { node: "900000" } });
  return [
    ["solve", ["solve"].concat(model), () => optimum],
    ["solve --all", ["solve", "--all"].concat(model), () => optimum],
    ["solve --discrete", ["solve", "--discrete"].concat(model), scoreOfFirstNode],
    ["rank", ["rank"].concat(model), scoreOfFirstNode],
    ["score --leader", ["score", "--leader", "node-7"].concat(model), () => scoreAt("7")],
    [
      "score --follower",
      ["score", "--leader", "node-7", "--follower", "node-900000"].concat(model),
      () => duel.score,
    ],
    ["sweep", ["sweep"], () => medianDescent(tree, 0)],
    [
      "sweep --target",
      ["sweep", "--target", String(optimum)],
      (json) => medianDescent(tree, (JSON.parse(json) as { alpha: number }).alpha),
    ],
  ];
}

function timeCommands(sample: Sample): { name: string; seconds: number; memory: number }[] {
  const allocation = ["solve", "--alpha", "0", "--allocation", `${sample.file}.out`];
  return commandsOn(sample)
    .concat([["solve --allocation", allocation, () => medianDescent(sample.tree, 0)]])
    .map(([name, [command, ...flags], expected]) => {
      const args = [CLI, command, sample.file, "--json"].concat(flags);
      const runs = [1, 2, 3].map(() => runMeasured(args, `${sample.file}.json`));
      const json = runs[0].output;
      assertAgree(`${name} on ${sample.shape}`, [
        Number(/"score": ([\d.]+)/.exec(json)?.[1]),
        expected(json),
      ]);
      return {
        name,
        seconds: median(runs.map(({ seconds }) => seconds)),
        memory: runs[0].megabytes,
      };
    });
}

export function commandsSuite(): string {
  return withSamples((samples) => {
    const runs = samples.map(timeCommands);
    const rows = runs[0].map(({ name }, index) => [
      `\`${name}\``,
      digits(Math.max(...runs.map((run) => run[index].seconds))),
      digits(Math.max(...runs.map((run) => run[index].memory))),
    ]);
    return markdownTable(["command", "seconds", "MB"], rows);
  });
}
