import { assertAgree, markdownTable } from "../measure.js";
import { firstAndWarm, timeCall } from "../time-call.js";

const SHAPES = ["random", "path", "caterpillar", "deep", "spider"];
const QUESTIONS = ["solveAll", "solveDiscrete", "rank"] as const;

export function questionsSuite(): string {
  const [simpson, security] = [false, true].map((apart) => {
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
    return QUESTIONS.map((_, question) => {
      const [first, warm] = (["first", "warm"] as const).map((call) =>
        Math.max(...runs.map((run) => run[question][call])),
      );
      return firstAndWarm({ first, warm });
    });
  });
  const rows = QUESTIONS.map((name, question) => [
    name === "rank" ? "`rank`, top 10" : `\`${name}\``,
    simpson[question],
    security[question],
  ]);
  return markdownTable(["call", "Simpson, ms", "security with `apart`, ms"], rows);
}
