import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, watFiles } from "../scripts/compile-wasm.js";

test("the code that is shipped for each .wat file is up to date", async () => {
  const files = watFiles();
  expect(files).not.toEqual([]);
  for (const file of files) {
    const { path, source } = await compile(file);
    expect(readFileSync(path, "utf8") === source, `Run \`npm run wasm\` for ${path}`).toBe(true);
  }
});
