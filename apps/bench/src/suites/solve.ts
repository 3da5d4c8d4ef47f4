import { shapes } from "@tree/graph";
import { assertAgree, digits, markdownTable } from "../measure.js";
import { firstAndWarm, timeCall } from "../time-call.js";

export function solveSuite(): string {
  const byShape = shapes.map((shape) =>
    [0.1, 0.3, 0.45].map((alphaPart) => {
      const setting = { shape, alphaPart };
      const [ours, descent] = (["solve", "descent"] as const).map((name) =>
        timeCall(name, setting, { processes: 1 }),
      );
      assertAgree(`${shape} at ${alphaPart}`, [ours.answer, descent.answer]);
      return { setting, ours, descent };
    }),
  );

  const rows = byShape.map((runs) => {
    const { setting, ours, descent } = runs.reduce((a, b) => (b.ours.warm > a.ours.warm ? b : a));
    const boundary = timeCall("solveByBoundary", setting, { processes: 1 });
    assertAgree(`the two tests on ${setting.shape}`, [ours.answer, boundary.answer]);
    return [
      setting.shape,
      ...[ours, boundary, descent].map(firstAndWarm),
      digits(ours.warm / ours.sweep),
    ];
  });
  const [first, warm] = (["first", "warm"] as const).map((call) => {
    const gains = byShape.flat().map(({ ours, descent }) => descent[call] / ours[call]);
    const mean = Math.exp(gains.reduce((sum, gain) => sum + Math.log(gain), 0) / gains.length);
    return `${digits(Math.min(...gains))} times as fast at worst, and ${digits(mean)} times in the geometric mean`;
  });
  const header = [
    "shape",
    "`solve`, ms",
    "with the boundary test, ms",
    "median descent, ms",
    "`solve`, warm sweeps",
  ];
  return `${markdownTable(header, rows)}\n\nAgainst median descent, over all shapes and all three α, a first call of \`solve\` is ${first}. A warm one is ${warm}.`;
}
