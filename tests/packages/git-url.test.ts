import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { example, workspace } from "../../apps/cli/test/support.ts";
import { root } from "../libraries.ts";
import { emptyProject, run } from "./support.ts";

/** A repository of the files as they are now, committed or not. */
function snapshot() {
  const repository = workspace().folder;
  const git = (...args) => run(repository, "git", "--git-dir=.git", `--work-tree=${root}`, ...args);
  const settings = ["user.name=treeloc", "user.email=", "commit.gpgsign=false"];
  run(repository, "git", "init");
  git("add", "--all");
  git(...settings.flatMap((setting) => ["-c", setting]), "commit", "--message", "Snapshot");
  return repository;
}

test("installing the repository by its git URL gives a working treeloc", () => {
  const project = emptyProject();
  run(project, "npm", "install", `git+${pathToFileURL(snapshot())}`);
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
