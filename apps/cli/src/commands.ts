import { limits } from "@tree/formats";
import { checkFiles, openStudy, type ScoreQuestion } from "@tree/study";
import type { CommandName } from "@tree/study/internal";
import { BAD_INPUT, usageError } from "./errors.js";
import { valuesOf, type Flag } from "./flags.js";
import { loadFiles } from "./load.js";
import { writeWhole } from "./outputs.js";
import { printAnswer, runQuestion } from "./run.js";
import { note, print } from "./terminal.js";

/** A command that reads a network. The table of options has its flags. */
interface NetworkCommand {
  readonly summary: string;
  readonly usage?: string;
  readonly run: (file: string, flags: readonly Flag[]) => Promise<void>;
}

export const COMMANDS: Record<CommandName, NetworkCommand> = {
  plan: {
    summary: "place several sites, against a rival who answers with several",
    run: (file, flags) =>
      runQuestion(file, flags, (study, options) => study.plan(options), {
        keepCycles: true,
        directions: !valuesOf(flags).bothWays,
      }),
  },
  solve: {
    summary: "find the best site, and the rival's best reply",
    run: (file, flags) =>
      runQuestion(file, flags, (study, options) =>
        study.solve({ ...options, ties: !valuesOf(flags).json }),
      ),
  },
  score: {
    summary: "judge a site that you name, or a duel of two",
    usage: "<file> --leader <point> [options]",
    run(file, flags) {
      if (valuesOf(flags).leader === undefined)
        throw usageError("score judges a site that you name. Give --leader.");
      return runQuestion(file, flags, (study, options) => study.score(options as ScoreQuestion));
    },
  },
  rank: {
    summary: "list the nodes by score, best first",
    run: (file, flags) => runQuestion(file, flags, (study, options) => study.rank(options)),
  },
  sweep: {
    summary: "show how the best site and score change as alpha grows",
    run: (file, flags) => runQuestion(file, flags, (study, options) => study.sweep(options)),
  },
  check: {
    summary: "show how a file is read, and list its problems",
    async run(file, flags) {
      const answer = await checkFiles(...(await loadFiles(file, flags)));
      if (!answer.result.ok) process.exitCode = BAD_INPUT;
      await printAnswer(answer, valuesOf(flags));
    },
  },
  convert: {
    summary: "write the network, as it was read, in treeloc's own JSON format",
    async run(file, flags) {
      const study = await openStudy(...(await loadFiles(file, flags)));
      study.notes.forEach(note);
      const pieces = withSizeWarning(study.convert());
      const { output } = valuesOf(flags);
      await (typeof output === "string" ? writeWhole(output, pieces) : print(pieces));
    },
  },
};

/** A table may be larger than a JSON file may be. The writer gives a piece for each object. */
function* withSizeWarning(pieces: Iterable<string>): Generator<string> {
  let bytes = 0;
  let count = 0;
  for (const piece of pieces) {
    bytes += Buffer.byteLength(piece);
    count++;
    yield piece;
  }
  if (bytes > limits.otherBytes || count > limits.items) {
    note("This JSON is too large for treeloc to read back. Keep the original file.");
  }
}
