import town from "../../../cli/examples/town.json" with { type: "json" };
import valley from "../../../cli/examples/valley.json" with { type: "json" };
import type { Input, Layer, Role } from "../messages.js";

export interface Example {
  readonly title: string;
  readonly input: Input;
  /** An α at which it is worth a look. */
  readonly alpha: number;
}

function layer(role: Role, name: string, content: string): Layer {
  return { role, file: new File([content], name), sideFiles: [] };
}

/** The examples, which are all invented. */
export function createExamples(): Record<string, Example> {
  const valleyRoads = layer("network", "valley.json", JSON.stringify(valley));
  const townRoads = layer("network", "town.json", JSON.stringify(town));
  const shops = [
    layer("yours", "yours.txt", "Park\n"),
    layer("theirs", "theirs.txt", "Station\nVineyard\n"),
  ];
  const options = { keepCycles: true };
  return {
    valley: { title: "A valley", input: { layers: [valleyRoads], options: {} }, alpha: 7 },
    town: { title: "A town with cycles", input: { layers: [townRoads], options }, alpha: 0.5 },
    shops: {
      title: "The town with shops",
      input: { layers: [townRoads, ...shops], options },
      alpha: 0.5,
    },
    creek: {
      title: "A creek",
      input: { generate: { shape: "deep", size: 60, seed: 3 } },
      alpha: 240,
    },
    large: {
      title: "100,000 nodes",
      input: { generate: { shape: "random", size: 100_000, seed: 1 } },
      alpha: 250,
    },
  };
}
