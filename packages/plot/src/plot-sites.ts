import type { Tree, WeightedNetwork } from "@tree/graph";
import { drawMap, type MapPictureOptions } from "./map.js";
import { siteLook, sitePins } from "./site-marks.js";
import { themeOf } from "./theme.js";

/** A network and its sites, with nothing said of who goes where. `added` are the leader's new sites. */
export function plotSites(
  graph: Tree | WeightedNetwork,
  sites: Parameters<typeof sitePins>[0] & { readonly added: readonly string[] },
  options: MapPictureOptions,
): string {
  const theme = themeOf(options);
  const { pins, legend } = sitePins(sites, theme);
  return drawMap(graph, options, {
    nodeColour: () => theme.faintInk,
    pins,
    markers: sites.added.map((node, index) => ({
      ...siteLook({ side: "leader", isNew: true, mark: String(index + 1) }, theme),
      point: { node },
    })),
    legend: [legend],
    names: "sites",
  });
}
