import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";

export const bin = join(import.meta.dirname, "../dist/treeloc.js");
export const example = join(import.meta.dirname, "../examples/valley.json");

/** A folder for one test, with the examples and some more files, in which to run the built command. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "treeloc-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(dirname(example), folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);

  const run = (line, input, { nodeFlags = [], stdio = "pipe" } = {}) =>
    spawnSync(process.execPath, [...nodeFlags, bin, ...line.split(" ").filter(Boolean)], {
      stdio,
      cwd: folder,
      encoding: "utf8",
      input,
      env: { PATH: process.env.PATH },
    });
  const json = (line, input) => {
    const { status, stdout, stderr } = run(`${line} --json`, input);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  return { folder, run, json, read: (name) => readFileSync(join(folder, name), "utf8") };
}
