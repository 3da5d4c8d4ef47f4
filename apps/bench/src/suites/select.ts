import { assertAgree, digits, markdownTable, MILLION } from "../measure.js";
import { firstAndWarm, timeCall } from "../time-call.js";

export function selectSuite(): string {
  const rows = ["random", "sorted", "equal", "adversarial"].map((shape) => {
    const [ours, theirs] = (["select", "quickselect"] as const).map((name) =>
      timeCall(name, { shape }, { processes: 1 }),
    );
    assertAgree(`the median of ${shape}`, [ours.answer, theirs.answer]);
    const small = timeCall("select", { shape, size: MILLION / 10 }, { processes: 1 });
    return [shape, firstAndWarm(ours), firstAndWarm(theirs), digits(ours.warm / small.warm)];
  });
  return markdownTable(
    ["input", "`select`, ms", "quickselect, ms", "warm `select`, against 10⁵ values"],
    rows,
  );
}
