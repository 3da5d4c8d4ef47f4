import { assertAgree, markdownTable } from "../measure.js";
import { sideBySide, timeCall } from "../time-call.js";

const CONTESTS = [
  ["treeFromParents", "d3", "d3-hierarchy"],
  ["treeFromEdges", "graphology", "graphology"],
] as const;

export function buildSuite(): string {
  const rows = CONTESTS.map(([call, rival, library]) => {
    // No deep shape: d3's `stratify` takes quadratic time on a path.
    const ours = timeCall(call, { shape: "random" });
    const theirs = timeCall(rival, { shape: "random" }, { processes: 1 });
    assertAgree(call, [ours.answer, theirs.answer]);
    return [`\`${call}\``, library, ...sideBySide(ours, theirs)];
  });
  return markdownTable(["call", "peer", "ours, ms", "the peer's, ms", "times as fast"], rows);
}
