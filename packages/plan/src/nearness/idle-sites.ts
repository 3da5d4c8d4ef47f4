import type { PlanSpace, Selection } from "../allowed/plan-space.js";
import { Incumbents } from "../search/incumbents.js";

/**
 * Under a budget, takes the sites out of the best plan that cost money and add nothing, dearest first.
 *
 * @param settle - Offers a plan with its exact value.
 */
export function dropIdleSites(
  space: PlanSpace,
  best: Incumbents,
  settle: (plan: Selection, into: Incumbents) => void,
): void {
  if (space.budget === Infinity || best.alternatives > 0) return;
  const { kept } = best;
  const paid = kept[0].selection.filter((member) => space.costs[member] > 0);
  for (const idle of paid.sort((a, b) => space.costs[b] - space.costs[a])) {
    const without = new Incumbents();
    settle(
      kept[0].selection.filter((member) => member !== idle),
      without,
    );
    if (without.value >= best.value) kept[0] = without.kept[0];
  }
}
