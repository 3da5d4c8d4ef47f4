import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { root } from "./libraries.ts";

// These rules need no types, which take most of lint's time.
const eslint = new ESLint({ cwd: root, overrideConfig: tseslint.configs.disableTypeChecked });

async function brokenRules(name, code, file = "index.ts") {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${name}/src/${file}` });
  return messages.map(({ ruleId }) => ruleId);
}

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
  expect(await brokenRules(name, code)).toContain("no-restricted-syntax");
});

test("lint lets a package import the layer below it", async () => {
  expect(await brokenRules("solver", 'import "@tree/voting";')).toEqual([]);
});

test.each([
  ["graph", "unit.ts", 'import "./weights.js";'],
  ["graph", "errors.ts", 'export type { Tree } from "./tree.js";'],
  ["formats", "words.ts", 'await import("./index.js");'],
])("lint finds the circle if in @tree/%s %s has: %s", async (name, file, code) => {
  expect(await brokenRules(name, code, file)).toContain("treeloc/no-import-circle");
});

test("lint keeps a stage of reading from importing a later one", async () => {
  const code = 'import "../network/draft.js";';
  expect(await brokenRules("formats", code, "table/table.ts")).toContain("no-restricted-imports");
});
