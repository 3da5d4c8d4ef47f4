import { assertAgree, markdownTable } from "../measure.js";
import { firstAndWarm, timeCall, type Timing } from "../time-call.js";

const SHAPES = ["random", "path", "caterpillar", "deep", "spider"];
const QUESTIONS = ["solveAll", "solveDiscrete", "rank"] as const;

export function questionsSuite(): string {
  const rows = [false, true].flatMap((apart) => {
    const runs = SHAPES.map((shape) => {
      const [all, discrete, rank] = QUESTIONS.map((name) =>
        timeCall(name, { shape, apart }, { processes: 1 }),
      );
      assertAgree(`the optimum of ${shape}`, [
        all.answer,
        timeCall("solve", { shape, apart }, { processes: 1, warm: false }).answer,
      ]);
      // With Simpson's gain, a follower on nodes wins as much as one who may stand anywhere.
      if (!apart) assertAgree(`the best node of ${shape}`, [discrete.answer, rank.answer]);
      return [all, discrete, rank];
    });
    return QUESTIONS.map((name, question) => {
      const worst = (unit: (timing: Timing) => number): string => {
        const [first, warm] = (["first", "warm"] as const).map((call) =>
          Math.max(...runs.map((run) => run[question][call] / unit(run[question]))),
        );
        return firstAndWarm({ first, warm });
      };
      const call = name === "rank" ? "`rank`, top 10" : `\`${name}\``;
      return [
        call,
        apart ? "security, apart" : "Simpson",
        worst(() => 1),
        worst(({ sweep }) => sweep),
      ];
    });
  });
  return markdownTable(["call", "gain", "ms", "sweeps"], rows);
}
