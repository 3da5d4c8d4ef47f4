import { amount, wholeNumber } from "../flag-values.js";
import { addAnswerFlags, addDistancesFlag, addModelFlags } from "../flags.js";
import { runQuestion } from "../run.js";
import type { NetworkCommand } from "./command.js";

export const plan: NetworkCommand = {
  name: "plan",
  summary: "place several sites, against a rival who answers with several",
  addFlags(command) {
    command
      .option(
        "--sites <count>",
        "how many sites you add; 0 finds the best attack on --yours (default: 1)",
        wholeNumber,
      )
      .option(
        "--rival-sites <count>",
        "how many sites the rival adds in reply; may be 0 (default: 1)",
        wholeNumber,
      )
      .option(
        "--candidates <file>",
        "you build only here: ids, one a line, or points on a map (default: on any node)",
      )
      .option("--rival-candidates <file>", "the rival builds only here, likewise")
      .option(
        "--reach <distance>",
        "users go no farther than this, in the unit of the lengths",
        amount,
      )
      .option("--both-ways", "ignore the directions of the edges");
    addModelFlags(command, { isPlan: true });
    addAnswerFlags(command, "allocation", "geojson", "report");
    addDistancesFlag(command);
  },
  run: (file, flags) =>
    runQuestion(file, flags, (study, options) => study.plan(options), {
      keepCycles: true,
      directions: !flags.question.bothWays,
    }),
};
