import { tableOnThreads, withRuns, type Result, type Run } from "../command-runs.js";
import { assertAgree, digits, markdownTable, median } from "../measure.js";
import { child, CLI } from "../process.js";

/** The paths of an OpenStreetMap extract, of points with demand, and of the rival's sites. */
export interface City {
  readonly streets: string;
  readonly homes: string;
  readonly rivals: string;
}

export function citySuite(city: City): string {
  const { streets, homes, rivals } = city;
  const header = ["question", "seconds", "only reading, seconds", "ratio", "MB", "result"];
  const plan = (flags: string): string[] => [
    "plan",
    streets,
    "--nodes",
    homes,
    "--theirs",
    rivals,
    ...flags.split(" "),
  ];
  const byCar = tableOnThreads({
    "by car, 10 against 0": plan("--sites 10 --rival-sites 0"),
    "3 against 1": plan("--sites 3 --rival-sites 1"),
    "10 against 3, α = 0.5": plan("--sites 10 --rival-sites 3 --alpha 0.5"),
  });
  return `${markdownTable(
    header,
    withRuns((run) => onFoot(city, run)),
  )}\n\n${byCar}`;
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
