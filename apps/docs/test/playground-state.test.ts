import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FIRST_STATE } from "../src/state/examples.ts";
import { optionsInForce, withOption, withRole } from "../src/state/layers.ts";
import { openState } from "../src/state/open-state.ts";
import { withFiles } from "../src/state/sort-files.ts";
import { takeFiles } from "../src/state/take-files.ts";
import { workOf } from "../src/state/works.ts";

let lastId = 0;
/** Files by their names, each with its kinds between spaces, and a question mark if those are in doubt. */
const arrivals = (files) =>
  Object.entries(files).map(([name, kinds]) => ({
    file: { id: String(++lastId), name },
    kinds: kinds.match(/\w+/g) ?? [],
    doubt: kinds.endsWith("?") ? "Who knows?" : undefined,
  }));
const rolesOf = (layers) => layers.map(({ role }) => role ?? "-").join(" ");

test.each([
  [{ "city.pbf": "network", "hexgrid.csv": "places", "malls.csv": "places" }, "network nodes -"],
  [{ "a.gpkg": "network", "b.gpkg": "places" }, "network nodes"],
  [{ "tracts.csv": "places", "roads.csv": "distances" }, "nodes distances"],
  [{ "edges.csv": "network", "distances.csv": "distances" }, "- -"],
  [{ "nodes.csv": "network" }, "network"],
  [{ "homes.csv": "network places?" }, "-"],
  [{ "broken.csv": "?" }, "network"],
  [{ "a.csv": "network", "b.csv": "network" }, "- -"],
  [{ "a.csv": "network", "b.txt": "ids" }, "network -"],
  [
    {
      "streets.csv.gz": "network",
      "our-shops.csv": "places",
      "rival-shops.csv": "places",
      "candidates.txt": "ids",
      "rival-candidates.csv": "places",
    },
    "network yours theirs candidates rivalCandidates",
  ],
])("a file gets a role by its content, and among places by its name: %j", (files, roles) => {
  expect(rolesOf(withFiles([], arrivals(files)))).toBe(roles);
});

test("a shapefile's parts join in any order, and a mended part replaces its old one", () => {
  const steps = [{ "a.dbf": "?" }, { "a.shp": "network", "a.prj": "?" }, { "a.dbf": "?" }];
  const come = steps.map(arrivals);
  const [layer, ...others] = come.reduce(withFiles, []);
  expect([layer.role, others]).toEqual(["network", []]);
  expect(layer.sideFiles).toEqual([come[1][1].file, come[2][0].file]);
});

test("a file of a known name keeps its role only if its content still fits", () => {
  const layers = withFiles([], arrivals({ "a.csv": "network" }));
  const roleAfter = (kinds) => rolesOf(withFiles(layers, arrivals({ "a.csv": kinds })));
  expect(["network places?", "distances", "places"].map(roleAfter)).toEqual([
    "network",
    "distances",
    "-",
  ]);
});

test("an option counts only while the file that it was set for has the part", () => {
  const alone = withOption(withFiles([], arrivals({ "a.csv": "network" })), "unitDemands", true);
  const both = withFiles(alone, arrivals({ "homes.csv": "places" }));
  expect([alone, both, withRole(both, both[1], undefined)].map(optionsInForce)).toEqual([
    { unitDemands: true },
    {},
    { unitDemands: true },
  ]);
  const [network, users] = withOption(both, "decimalComma", true, "a.csv, line 2: …");
  expect([[network], [users]].map((layers) => optionsInForce(layers).decimalComma)).toEqual([
    true,
    undefined,
  ]);
});

test("users that are dropped on an example go along with their own network", () => {
  const drop = (state, files) => takeFiles(state, arrivals(files), "drop").state;
  const state = [{ "homes.csv": "places" }, { "streets.geojson": "network" }].reduce(
    drop,
    FIRST_STATE,
  );
  expect(rolesOf(workOf(state).layers)).toBe("nodes network");
  expect(workOf(state, "otterby").layers).toEqual(workOf(FIRST_STATE).layers);
});

test("a stored state is refused if any one of its values is of another kind", () => {
  const path = new URL("../../../tests/fixtures/playground-v1.json", import.meta.url);
  const { state } = JSON.parse(readFileSync(path, "utf8"));
  expect(openState(JSON.stringify(state))).toEqual(state);
  let count = 0;
  JSON.stringify(state, (_, value) => (count++, value));
  for (let target = 0; target < count; target++) {
    let seen = 0;
    const damaged = JSON.stringify(state, (_, value) => (seen++ === target ? null : value));
    expect(openState(damaged), damaged).toBe("damaged");
  }
});
