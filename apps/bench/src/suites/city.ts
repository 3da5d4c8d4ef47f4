import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { assertAgree, digits, markdownTable, median } from "../measure.js";
import { child, CLI, runMeasured } from "../process.js";

/** The paths of an OpenStreetMap extract, of points with demand, and of the rival's sites. */
export interface City {
  readonly streets: string;
  readonly homes: string;
  readonly rivals: string;
}

export interface Result {
  readonly score: number;
  readonly bound: number;
  readonly proven?: boolean;
  readonly replyProven?: false;
  readonly demand: Readonly<Record<string, number>>;
}

type Run = ReturnType<typeof runMeasured>;

export function citySuite(city: City): string {
  const folder = mkdtempSync(join(tmpdir(), "treeloc-bench-"));
  try {
    const run = (args: readonly string[]): Run => runMeasured(args, join(folder, "output"));
    const header = ["question", "seconds", "only reading, seconds", "ratio", "MB", "result"];
    const table = markdownTable(header, onFoot(city, run).concat(byCar(city, run)));
    return `The streets are \`${basename(city.streets)}\`.\n\n${table}`;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function onFoot({ streets, homes, rivals }: City, run: (args: string[]) => Run): string[][] {
  const input = [streets, "--nodes", homes, "--travel", "walk", "--json"];
  const commands = [
    [child("city"), streets, homes, rivals],
    [CLI, "check", ...input],
    [CLI, "solve", ...input, "--theirs", rivals, "--gain", "stackelberg"],
  ];
  // The commands take turns, so that a slow spell of the machine hits all alike.
  const rounds = [1, 2, 3].map(() => commands.map(run));
  const [reading, check, solve] = commands.map((_, index) => ({
    ...rounds[0][index],
    seconds: median(rounds.map((round) => round[index].seconds)),
  }));
  const { score, bound } = JSON.parse(solve.output) as Result;
  assertAgree("the city's best site", [score, bound]);
  const row = (question: string, { seconds, megabytes }: Run, result: string): string[] => [
    question,
    ...[seconds, reading.seconds, seconds / reading.seconds, megabytes].map(digits),
    result,
  ];
  return [
    row("`check`, on foot", check, `${digits(Number(reading.output))} nodes`),
    row("`solve`, on foot", solve, "proven"),
  ];
}

function byCar({ streets, homes, rivals }: City, run: (args: string[]) => Run): string[][] {
  const plan = [CLI, "plan", streets, "--nodes", homes, "--theirs", rivals, "--json"];
  return [
    [10, 0],
    [3, 1],
  ].map(([sites, replies]) => {
    const counts = ["--sites", String(sites), "--rival-sites", String(replies)];
    const { output, seconds, megabytes } = run(plan.concat(counts));
    const question = `\`plan\`, by car, ${sites} against ${replies}`;
    return [
      question,
      digits(seconds),
      "",
      "",
      digits(megabytes),
      verdict(JSON.parse(output) as Result),
    ];
  });
}

export function verdict({ score, bound, proven, replyProven, demand }: Result): string {
  if (proven) return "proven";
  if (replyProven === false) return "the reply is not proven";
  const market = Object.values(demand).reduce((sum, party) => sum + party, 0);
  return `within ${digits((100 * (score - bound)) / market)}% of the market`;
}
