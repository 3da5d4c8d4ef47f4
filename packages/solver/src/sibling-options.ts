import { TreeError } from "@tree/graph";

/**
 * Refuses the options that only a sibling honours, since the result would answer another question.
 *
 * @param instead - What to call for each of them.
 */
export function refuseOptions(options: object, instead: Record<string, string>): void {
  for (const [option, sibling] of Object.entries(instead)) {
    if (((options as Record<string, unknown>)[option] ?? false) === false) continue;
    throw new TreeError("invalid-option", [
      "This function does not take ",
      { option },
      `. Call ${sibling}.`,
    ]);
  }
}
