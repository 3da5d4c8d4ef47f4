import { writeAllocationCsv, writeGeoJson } from "@tree/formats";
import type { DownloadKind } from "../messages.js";
import { drawPicture } from "./picture.js";
import { partiesOf, type Scene } from "./scene.js";

/** The files that the command line writes for the same answer. */
export function fileOf(scene: Scene, kind: DownloadKind): Blob {
  const { graph, geometry, labels, finding, settings } = scene;
  if (kind === "svg")
    return new Blob([drawPicture(scene, { titleAbove: true })], { type: "image/svg+xml" });
  const optimal = finding.view === "site" && settings.all ? finding.optimal : undefined;
  if (kind === "json") {
    const result = optimal ? Object.assign({}, finding.result, { optimal }) : finding.result;
    return new Blob([JSON.stringify(result, undefined, 2), "\n"], { type: "application/json" });
  }

  if (finding.view !== "site") throw new Error("Only a site can be saved in this form.");
  const allocation = partiesOf(scene, finding.result);
  const details = { ...finding.result, optimal, labels, allocation };
  if (kind === "csv")
    return new Blob([...writeAllocationCsv(graph, allocation, details)], { type: "text/csv" });
  if (!geometry) throw new Error("GeoJSON needs coordinates, and this network has none.");
  return new Blob([...writeGeoJson(graph, geometry, details)], { type: "application/geo+json" });
}
