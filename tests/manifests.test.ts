import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { libraries, root } from "./libraries.ts";

const folders = [
  ...libraries.map((name) => `packages/${name}`),
  "apps/cli",
  "apps/bench",
  "apps/docs",
];
const read = (...path) => readFileSync(join(root, ...path), "utf8");

// The type checker and the tests find our packages by their source, so only a built program would fail.
test.each(folders)("%s declares each of our packages that it imports", (folder) => {
  const { name, dependencies, devDependencies } = JSON.parse(read(folder, "package.json"));
  const declared = { [name]: true, ...dependencies, ...devDependencies };
  const imported = readdirSync(join(root, folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => read(folder, "src", file).match(/(?<=from "|import\(")@tree\/\w+/g) ?? []);
  expect(imported.filter((each) => !(each in declared))).toEqual([]);
});
