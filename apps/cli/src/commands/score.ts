import type { Point, Tree } from "@tree/graph";
import { assessSite, type SiteAssessment } from "@tree/solver";
import { assessDuel, type DuelAssessment, type Move } from "@tree/voting";
import type { Command } from "commander";
import { printResult, writeSiteFiles } from "../deliver.js";
import { describeOutcome, describePoint, labelled } from "../describe.js";
import { usageError } from "../errors.js";
import { loadProblem, type Problem } from "../load.js";
import {
  addInputOptions,
  addModelOptions,
  addOutputOptions,
  networkCommand,
  type Flags,
} from "../options.js";

interface ScoreFlags extends Flags {
  readonly leader: string[];
  readonly follower?: string[];
}

export function scoreCommand(program: Command): void {
  const command = networkCommand(program, "score", "judge a given site, or a duel of two")
    .usage("<file> --leader <point> [options]")
    .requiredOption("--leader <point...>", "your site: ID, or FROM TO OFFSET")
    .option("--follower <point...>", "the rival's site (default: its best reply)");
  addModelOptions(command);
  addOutputOptions(command);
  addInputOptions(command).action(async (file: string, flags: ScoreFlags) => {
    const problem = await loadProblem(file, flags);
    const { tree, model } = problem;
    const leader = parsePoint(tree, "--leader", flags.leader);
    const follower = flags.follower && parsePoint(tree, "--follower", flags.follower);
    const result = follower
      ? assessDuel(tree, { ...model, leader, follower })
      : assessSite(tree, { ...model, leader });
    await writeSiteFiles(problem, flags, result);
    printResult(flags, result, () =>
      "moves" in result ? describeDuel(problem, result) : describeSite(problem, result),
    );
  });
}

function parsePoint({ ids }: Tree, flag: string, given: readonly string[]): Point {
  // All three words may also come in one pair of quotes.
  const inOne =
    given.length === 1 && ids.indexOf(given[0]) < 0
      ? /^(\S+) (\S+) ([\d.]+)$/.exec(given[0])
      : null;
  const words = inOne && ids.indexOf(inOne[1]) >= 0 ? inOne.slice(1) : given;
  const [from, to, offset] = words.map((word) => word.normalize());
  if (words.length === 1) return { node: from };
  if (words.length === 3 && offset.trim() !== "" && Number.isFinite(Number(offset)))
    return { from, to, offset: Number(offset) };
  throw usageError(
    `${flag} got "${words.join(" ")}". Give ID, or FROM TO OFFSET with a number last. Put quotes around an id with spaces.`,
  );
}

function describeSite(problem: Problem, result: SiteAssessment): string[] {
  const { score, gap, nearest, distance } = result.optimum;
  return describeOutcome(problem, result, ["Your site", "Rival's reply"]).concat(
    labelled([
      [
        "Optimum",
        gap === 0
          ? "this site is optimal"
          : `${score}, which is ${gap} lower; the nearest is ${distance} away, ${describePoint(nearest)}`,
      ],
      [
        "Condorcet",
        result.condorcet ? "yes: no rival wins a majority" : "no: a rival wins a majority",
      ],
      [
        "Plurality",
        result.plurality
          ? "yes: no rival wins more than you keep"
          : "no: a rival wins more than you keep",
      ],
    ]),
  );
}

function describeDuel(problem: Problem, result: DuelAssessment): string[] {
  const describeMove = ({ gain, to }: Move): string =>
    gain === 0 ? "none wins more demand" : `wins ${gain} more demand ${describePoint(to)}`;
  return describeOutcome(problem, result, ["Your site", "Rival's site"]).concat(
    labelled([
      ["Your move", describeMove(result.moves.leader)],
      ["Rival's move", describeMove(result.moves.follower)],
      [
        "Equilibrium",
        result.nashEquilibrium ? "yes: a Nash equilibrium" : "no: not a Nash equilibrium",
      ],
    ]),
  );
}
