import type * as Highs from "highs";
import { createRequire } from "node:module";

/** Loads HiGHS, and gives a function from a model in the LP file format to its proven optimum. */
export async function loadHighs(): Promise<(model: string) => number> {
  // Its types are those of CommonJS, so it is loaded that way.
  const load = createRequire(import.meta.url)("highs") as typeof Highs.default.default;
  const highs = await load();
  return (model) =>
    Math.round(highs.solve(model, { output_flag: false, mip_rel_gap: 0 }).ObjectiveValue);
}
