import { expect, test } from "vitest";
import { withFiles } from "../src/page/input/sort-files.ts";

test.each([
  { "city.osm.pbf": "network", "poa_hexgrid.csv": "nodes", "malls.csv": undefined },
  { "roads.gpkg": "network", "pop.gpkg": "nodes" },
  { "tracts.csv": "nodes", "distances.csv": "distances" },
  { "edges.csv": "network", "distances.csv": undefined },
  { "nodes.csv": "network" },
  { "a.csv": undefined, "b.csv": undefined },
  {
    "streets.csv.gz": "network",
    "our-shops.csv": "yours",
    "rival-shops.csv": "theirs",
    "candidates.csv": "candidates",
    "rival-candidates.csv": "rivalCandidates",
  },
])("the playground gives files a role only where their names tell one: %j", async (roles) => {
  const layers = await withFiles(
    [],
    Object.keys(roles).map((name) => new File([""], name)),
  );
  expect(layers.map(({ role }) => role)).toEqual(Object.values(roles));
});
