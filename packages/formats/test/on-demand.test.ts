import { readNetwork } from "@tree/formats";
import { expect, test, vi } from "vitest";
import { sample } from "./sample-support.ts";

const loaded = vi.hoisted(() => []);
vi.mock("pbf", (original) => (loaded.push("pbf"), original()));
vi.mock("sql.js/dist/sql-wasm-inline.js", (original) => (loaded.push("sql.js"), original()));

test("a parser library is loaded only for a file that needs it", async () => {
  await readNetwork({ name: "a.csv", content: "from,to\na,b" });
  await readNetwork(sample("town.osm"));
  expect(loaded).toEqual([]);
  await readNetwork(sample("town.osm.pbf"));
  expect(loaded).toEqual(["pbf"]);
  await readNetwork(sample("town.gpkg"));
  expect(loaded).toEqual(["pbf", "sql.js"]);
});
