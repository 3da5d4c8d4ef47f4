import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { root } from "./libraries.ts";

const eslint = new ESLint({ cwd: root });

test.each([
  ["graph", 'import "@tree/voting";'],
  ["plot", 'import "@tree/solver";'],
  ["solver", 'import "@tree/graph/src/tree.js";'],
  ["solver", 'import "../../graph/src/tree.js";'],
  ["voting", 'import "d3-scale";'],
  ["formats", 'import "node:fs";'],
  ["formats", 'export * from "fs";'],
  ["formats", 'await import("node:fs");'],
])("lint keeps @tree/%s from: %s", async (name, code) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${name}/src/index.ts` });
  expect(messages.map(({ ruleId }) => ruleId)).toContain("no-restricted-syntax");
});
