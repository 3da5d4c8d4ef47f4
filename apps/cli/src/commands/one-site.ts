import { Option } from "commander";
import { amount, anyNumber, count, site } from "../flag-values.js";
import { addAnswerFlags, addModelFlags } from "../flags.js";
import { runQuestion } from "../run.js";
import type { NetworkCommand } from "./command.js";

export const solve: NetworkCommand = {
  name: "solve",
  summary: "find the best site, and the rival's best reply",
  addFlags(command) {
    command
      .option("--all", "list every site that is as good as the best (trees only)")
      .addOption(
        new Option("--discrete", "both sides build on nodes, not inside edges").conflicts("all"),
      )
      .option("--candidates <file>", "you build only here: ids, one a line, or points on a map");
    addModelFlags(command);
    addAnswerFlags(command, "allocation", "geojson", "report");
  },
  run: (file, flags) =>
    runQuestion(file, flags, (study, options) =>
      study.solve({ ...options, ties: !flags.output.json }),
    ),
};

export const score: NetworkCommand = {
  name: "score",
  summary: "judge a site that you name, or a duel of two",
  addFlags(command) {
    command
      .usage("<file> --leader <point> [options]")
      .requiredOption(
        "--leader <point...>",
        "your site: a node's id or name, FROM TO OFFSET for a point on an edge, or X,Y for the nearest place to those coordinates, longitude first",
      )
      .option("--follower <point...>", "the rival's site, likewise (default: its best reply)");
    addModelFlags(command);
    addAnswerFlags(command, "allocation", "geojson");
  },
  run(file, flags) {
    const given = flags.question as { leader: string[]; follower?: string[] };
    return runQuestion(file, flags, (study, options) =>
      study.score({
        ...options,
        leader: site("--leader", given.leader),
        follower: given.follower && site("--follower", given.follower),
      }),
    );
  },
};

export const rank: NetworkCommand = {
  name: "rank",
  summary: "list the nodes by score, best first",
  addFlags(command) {
    command
      .option("--top <count>", "list only this many, which is faster", count)
      .option("--candidates <file>", "list only these: ids, one a line, or points on a map");
    addModelFlags(command);
    addAnswerFlags(command, "csv");
  },
  run: (file, flags) => runQuestion(file, flags, (study, options) => study.rank(options)),
};

export const sweep: NetworkCommand = {
  name: "sweep",
  summary: "show how the best site and score change as alpha grows",
  addFlags(command) {
    command
      .option("--min-alpha <distance>", "the least alpha (default: 0)", amount)
      .option(
        "--max-alpha <distance>",
        "the greatest alpha (default: half the greatest distance between two nodes)",
        amount,
      )
      .option("--steps <count>", "the number of steps (default: about 20 round ones)", count)
      .addOption(
        new Option(
          "--target <score>",
          "find the least alpha at which the best score is at most this (trees only)",
        )
          .argParser(anyNumber)
          .conflicts(["minAlpha", "maxAlpha", "steps"]),
      );
    addModelFlags(command, { alpha: false });
    addAnswerFlags(command);
  },
  run: (file, flags) => runQuestion(file, flags, (study, options) => study.sweep(options)),
};
