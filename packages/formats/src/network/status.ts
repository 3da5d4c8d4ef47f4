import { findComponents, type Wording } from "@tree/graph";
import type { EdgeValues, Value } from "../columns/few-values.js";
import { likelyUnused } from "../columns/status-words.js";
import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted, quote } from "../words.js";
import { allEdges, withEdges, type Draft } from "./draft.js";
import { where } from "./index-lists.js";
import { countDistinct } from "./parallel-edges.js";

/** Each trial goes through all edges. */
const MOST_TRIALS = 4;

/** Values of a status column whose edges might be left out. */
interface Choice {
  readonly column: EdgeValues;
  readonly values: readonly Value[];
}

interface Outcome {
  readonly cycles: number;
  readonly parts: number;
}

/**
 * Notes each column that looks like a status and is not the same for all edges. Nothing is left
 * out unasked, because "open" means opposite things for a switch and a valve.
 *
 * @returns What to add to a message on cycles: whether the option `skip` would leave a tree.
 */
export function noteStatuses(draft: Draft, isTree: boolean, { report }: Context): Wording {
  const leavesTree = (choices: readonly Choice[]): boolean => {
    const { cycles, parts } = outcomeOf(draft, choices);
    return cycles === 0 && parts === 1;
  };
  const choices = draft.edges.statuses.flatMap((column) => {
    const all = column.values();
    const sets = likelyUnused(column.name, all, draft.edges.table.columns).slice(0, MOST_TRIALS);
    if (sets.length === 0) return [];
    const values = (!isTree && sets.find((values) => leavesTree([{ column, values }]))) || sets[0];
    const tally = all
      .toReversed()
      .map(
        ({ text, count }) => `${text === "" ? "blank" : quote(text)} on ${counted(count, "edge")}`,
      );
    report.note(
      say`The column ${quote(column.name)} looks like a status (${tally.join(", ")}), and all edges were read. Give ${flagsFor([{ column, values }])} if those edges are not in use.`,
    );
    return [{ column, values }];
  });
  if (isTree || choices.length === 0) return "";

  const chosen = choices.map((choice) => [choice]).find(leavesTree) ?? choices;
  const { cycles, parts } = outcomeOf(draft, chosen);
  const result =
    cycles > 0
      ? `would still leave ${counted(cycles, "cycle")}`
      : parts > 1
        ? `would leave no cycle, but ${parts} separate parts`
        : "would leave a tree";
  return say` Leaving out edges by their status, with ${flagsFor(chosen)}, ${result}.`;
}

function flagsFor(choices: readonly Choice[]): Wording {
  return choices
    .flatMap(({ column, values }) =>
      values.flatMap(({ text }) => [" and ", option("skip", `${column.name}=${text}`)]),
    )
    .slice(1);
}

function outcomeOf(draft: Draft, choices: readonly Choice[]): Outcome {
  const tests = choices.map(({ column, values }) => column.test(values));
  const kept = where(allEdges(draft), (edge) => !tests.some((isLeftOut) => isLeftOut(edge)));
  const network = withEdges(draft, kept);
  const parts = findComponents(network).count;
  return { cycles: countDistinct(network) - (draft.ids.count - parts), parts };
}
