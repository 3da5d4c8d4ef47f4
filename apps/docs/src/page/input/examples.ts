import candidates from "../../../../cli/examples/otterby/candidates.csv?raw";
import homes from "../../../../cli/examples/otterby/homes.csv?raw";
import ourShops from "../../../../cli/examples/otterby/our-shops.csv?raw";
import rivalShops from "../../../../cli/examples/otterby/rival-shops.csv?raw";
import streets from "../../../../cli/examples/otterby/streets.geojson?raw";
import town from "../../../../cli/examples/town.json?raw";
import valley from "../../../../cli/examples/valley.json?raw";
import type { Input, Layer, Role } from "../../messages.js";
import type { Opening } from "../question/rules-form.js";

export interface Example {
  readonly title: string;
  readonly input: Input;
  /** A question that is worth a look. */
  readonly opening: Opening;
}

function files(...list: [role: Role, name: string, content: string][]): Input {
  const layers = list.map(([role, name, content]): Layer => ({
    role,
    file: new File([content], name),
    sideFiles: [],
  }));
  return { layers, options: {} };
}

/** The examples, which are all invented. The page opens on the first. */
export function createExamples(): Record<string, Example> {
  return {
    otterby: {
      title: "Shops in Otterby",
      input: files(
        ["network", "streets.geojson", streets],
        ["nodes", "homes.csv", homes],
        ["yours", "our-shops.csv", ourShops],
        ["theirs", "rival-shops.csv", rivalShops],
        ["candidates", "candidates.csv", candidates],
      ),
      opening: { view: "plan", alpha: 0, sites: 3, rivalSites: 2 },
    },
    town: {
      title: "A town around a lake",
      input: files(["network", "town.json", town]),
      opening: { view: "site", alpha: 0.5 },
    },
    valley: {
      title: "A tree: a valley",
      input: files(["network", "valley.json", valley]),
      opening: { view: "site", alpha: 7 },
    },
    creek: {
      title: "A tree: a creek",
      input: { generate: { shape: "deep", size: 60, seed: 3 } },
      opening: { view: "steps", alpha: 240 },
    },
    large: {
      title: "A tree of 100,000 nodes",
      input: { generate: { shape: "random", size: 100_000, seed: 1 } },
      opening: { view: "site", alpha: 250 },
    },
  };
}
