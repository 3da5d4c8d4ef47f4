import { shapes } from "@tree/graph";
import { assertAgree, markdownTable } from "../measure.js";
import { firstAndWarm, sideBySide, timeCall } from "../time-call.js";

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
    return [setting.shape, ...sideBySide(ours, descent), firstAndWarm(boundary)];
  });
  const header = [
    "shape",
    "`solve`, ms",
    "median descent, ms",
    "times as fast",
    "`solve` with the boundary test, ms",
  ];
  return markdownTable(header, rows);
}
