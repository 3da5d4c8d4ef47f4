import homes from "../../../cli/examples/otterby/homes.csv?raw";
import lots from "../../../cli/examples/otterby/lots.csv?raw";
import shops from "../../../cli/examples/otterby/shops.csv?raw";
import streets from "../../../cli/examples/otterby/streets.geojson?raw";
import town from "../../../cli/examples/town.json?raw";
import valley from "../../../cli/examples/valley.json?raw";
import { STATE_VERSION, type Layer, type Role, type State, type Work } from "./state.js";

export interface Example {
  readonly title: string;
  /** With a question that is worth a look. */
  readonly work: Work;
}

const contents = new Map<string, string>();

/** The id follows the content, so stored work keeps its own copy when a release changes an example. */
function layer(role: Role, name: string, content: string, options = {}): Layer {
  let hash = 0;
  for (let at = 0; at < content.length; at++)
    hash = (Math.imul(hash, 31) + content.charCodeAt(at)) >>> 0;
  const id = `example-${hash}`;
  contents.set(id, content);
  const kinds = [role === "network" ? role : "places"] as const;
  return { file: { id, name }, sideFiles: [], kinds, role, options };
}

function example(title: string, work: Partial<Work>): Example {
  return { title, work: { layers: [], rules: {}, hand: {}, view: "site", ...work } };
}

/** All are invented. */
export const EXAMPLES: Readonly<Record<string, Example>> = {
  otterby: example("Shops in Otterby (invented)", {
    layers: [
      layer("network", "streets.geojson", streets),
      layer("nodes", "homes.csv", homes),
      layer("existing", "shops.csv", shops, { brand: "brand=Otter", size: "sales_m2" }),
      layer("lots", "lots.csv", lots, { cost: "rent" }),
    ],
    view: "plan",
    rules: { sites: "3", rivalSites: "2" },
  }),
  town: example("A town around a lake (invented)", {
    layers: [layer("network", "town.json", town)],
    rules: { alpha: "0.5" },
  }),
  valley: example("A tree: a valley (invented)", {
    layers: [layer("network", "valley.json", valley)],
    rules: { alpha: "7" },
  }),
  creek: example("A tree: a creek (invented)", {
    tree: { shape: "deep", nodeCount: "60", seed: "3" },
    view: "steps",
    rules: { alpha: "240" },
  }),
  large: example("A tree of 100,000 nodes (invented)", {
    tree: { shape: "random", nodeCount: "100000", seed: "1" },
    rules: { alpha: "250" },
  }),
  generate: example("Generate a tree …", {
    tree: { shape: "deep", nodeCount: "200", seed: "1" },
    rules: { alpha: "100" },
  }),
};

export const FIRST_STATE: State = { version: STATE_VERSION, shown: "otterby", works: {} };

export const isExample = (key: string): boolean => Object.hasOwn(EXAMPLES, key);
export const isOfExample = ({ file }: Layer): boolean => file.id.startsWith("example-");

export function exampleFiles(): Map<string, Blob> {
  return new Map(Array.from(contents, ([id, content]) => [id, new Blob([content])]));
}
