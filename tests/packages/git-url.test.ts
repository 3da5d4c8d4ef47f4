import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { example } from "../../apps/cli/test/support.ts";
import { root } from "../libraries.ts";
import { emptyProject, run } from "./support.ts";

test("installing the last commit by its git URL gives a working treeloc", () => {
  const project = emptyProject();
  run(project, "npm", "install", `git+${pathToFileURL(root)}`);
  const printed = run(
    project,
    "node_modules/.bin/treeloc",
    "solve",
    example,
    "--alpha",
    "7",
    "--json",
    "--plot",
    "out.svg",
  );
  expect(JSON.parse(printed).score).toBe(210);
});
