import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { workspace } from "./support.ts";

const town = readFileSync(
  new URL("../../../packages/formats/test/samples/town.gpkg", import.meta.url),
);

test("a GeoPackage over its limit is refused by its start", () => {
  const { folder, run } = workspace({ "town.gpkg": town });
  // Node cannot load a file of this size at all. It takes no room on the disk.
  truncateSync(join(folder, "town.gpkg"), 3e9);
  expect(run("solve town.gpkg").stderr).toMatch(/the file has 3000 MB, and the limit is 500 MB/);
});

test("a lack of memory for WebAssembly is told in one line", () => {
  const { run } = workspace({ "town.gpkg": town });
  const { status, stderr } = run("solve town.gpkg", "", { nodeFlags: ["--wasm-max-mem-pages=10"] });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: town.gpkg: .*memory.*\n$/)]);
});
