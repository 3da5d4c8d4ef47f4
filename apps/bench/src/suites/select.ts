import { assertAgree, markdownTable } from "../measure.js";
import { sideBySide, timeCall } from "../time-call.js";

export function selectSuite(): string {
  const rows = ["random", "sorted", "equal", "adversarial"].map((shape) => {
    const [ours, theirs] = (["select", "quickselect"] as const).map((name) =>
      timeCall(name, { shape }, { processes: 1 }),
    );
    assertAgree(`the median of ${shape}`, [ours.answer, theirs.answer]);
    return [shape, ...sideBySide(ours, theirs)];
  });
  return markdownTable(["input", "`select`, ms", "quickselect, ms", "times as fast"], rows);
}
