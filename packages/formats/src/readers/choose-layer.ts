import type { Context } from "../context.js";
import { option, say } from "../remedies.js";
import { quote, quoteAll } from "../words.js";

/** What a layer is read for. */
export type Use = "edges" | "nodes" | "sites";

/** One of the layers of a GeoPackage, or of the shapefiles in a zip. */
export interface Candidate {
  readonly name: string;
  readonly hasLines: boolean;
  /** Whether it has points or polygons. */
  readonly hasPlaces: boolean;
  /** Whether it has rows without any geometry. */
  readonly isTable?: boolean;
}

/** The layer that the user names, or else the one that fits. */
export function chooseLayer<Layer extends Candidate>(
  file: string,
  layers: readonly Layer[],
  use: Use,
  { options, report }: Context,
): Layer {
  const flag = use === "edges" ? "layer" : "nodeLayer";
  const wanted = use === "sites" ? undefined : options[flag];
  const named = wanted === undefined ? layers : called(layers, wanted);
  if (wanted !== undefined && named.length === 0) {
    throw report.fatal(
      "invalid-input",
      file,
      say`there is no layer ${quote(wanted)}. Give ${option(flag)} one of ${namesOf(layers)}.`,
    );
  }
  // The layer that holds the users is not taken for the sites as well.
  const taken =
    use === "sites" && options.nodeLayer !== undefined ? called(layers, options.nodeLayer) : [];
  const fitting =
    named.length === 1
      ? named
      : fittingLayers(
          named.filter((layer) => !taken.includes(layer)),
          use,
        );
  const needed = use === "edges" ? "lines" : "points or polygons";
  if (fitting.length === 0) {
    throw report.fatal(
      "empty",
      file,
      `none of the layers ${namesOf(named)} has ${needed}${taken.length > 0 ? " but that of the users" : ""}. Give a file that has.`,
    );
  }
  if (fitting.length > 1) {
    const remedy =
      use === "sites"
        ? "Save the sites as a file of their own."
        : say`Choose one with ${option(flag)}.`;
    throw report.fatal(
      "ambiguous-input",
      file,
      say`there are several layers, and ${fitting.length} of them have ${fitting[0].isTable ? "rows" : needed}: ${namesOf(fitting)}. ${remedy}`,
    );
  }

  const others = layers.filter((layer) => layer !== fitting[0]);
  const hasUsers = options.nodes !== undefined || options.nodeLayer !== undefined;
  const hint =
    use === "edges" && !hasUsers && others.some(({ hasPlaces }) => hasPlaces)
      ? say` Name a layer of users with ${option("nodeLayer")}.`
      : "";
  if (others.length > 0 && (wanted === undefined || hint !== ""))
    report.note(
      say`Read the ${use} from the layer ${namesOf(fitting)} of ${file}, and not from ${namesOf(others)}.${hint}`,
    );
  return fitting[0];
}

export function fittingLayers<Layer extends Candidate>(
  layers: readonly Layer[],
  use: Use,
): Layer[] {
  const drawn = layers.filter((layer) => (use === "edges" ? layer.hasLines : layer.hasPlaces));
  return drawn.length > 0 ? drawn : layers.filter(({ isTable }) => isTable);
}

/** A layer in a zip may be named without its folder or its extension. */
function called<Layer extends Candidate>(layers: readonly Layer[], wanted: string): Layer[] {
  const lower = (name: string): string => name.trim().normalize().toLowerCase();
  const stem = (name: string): string => lower(name).replace(/^.*\/|\.shp$/g, "");
  for (const spell of [String, lower, stem]) {
    const matches = layers.filter(({ name }) => spell(name) === spell(wanted));
    if (matches.length > 0) return matches;
  }
  return [];
}

function namesOf(layers: readonly Candidate[]): string {
  return quoteAll(layers.map(({ name }) => name));
}
