import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { counted } from "../words.js";

/** Which of a file's trees to read, from 0. */
export function chooseTree(
  name: string,
  count: number,
  noun: string,
  { options, report }: Context,
): number {
  const { tree = count === 1 ? 1 : undefined } = options;
  if (tree !== undefined && Number.isInteger(tree) && tree >= 1 && tree <= count) return tree - 1;
  if (count === 0)
    throw report.fatal("empty", name, `the file holds no ${noun}. Check that it was saved whole.`);
  const code = tree === undefined ? "ambiguous-input" : "invalid-option";
  throw report.fatal(
    code,
    name,
    say`the file holds ${counted(count, noun)}. Choose one with ${option("tree")}, from 1 to ${count}.`,
  );
}
