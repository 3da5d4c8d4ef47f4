import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";

/** The environment of a user's shell, without what the scripts that started the tests have added. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|execpath|command|config_(user_agent|local_prefix|yes|package|call|loglevel))|pnpm_|NODE_PATH|NODE_ENV|INIT_CWD)/i.test(
        name,
      ),
  ),
);

export function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const folders = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true })));

/** An empty project outside the checkout, in which no `@tree` package can come from a registry. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), "treeloc-consumer-"));
  folders.push(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  writeFileSync(join(folder, ".npmrc"), "@tree:registry=file:///no-registry/\nfetch-retries=0\n");
  return folder;
}
