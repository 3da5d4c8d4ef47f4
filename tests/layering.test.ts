import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { root } from "./libraries.ts";

// Under CI=true, typescript-eslint would parse the file on disk in place of the text that it is given.
const parserOptions = { disallowAutomaticSingleRunInference: true };
const eslint = new ESLint({ cwd: root, overrideConfig: { languageOptions: { parserOptions } } });

async function brokenRules(name, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${name}/src/index.ts` });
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
