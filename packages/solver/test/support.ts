import { readFileSync } from "node:fs";

export { expectTrueOutcome, prepare } from "../../../tests/outcomes.ts";

export const criteria = ["sphere", "boundary"];

/** 200 generated problems with enumerated answers. `near-*` and `far-*` need the other discard. */
export const smallCases = readFileSync(new URL("fixtures/small.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
