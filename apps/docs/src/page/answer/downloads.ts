import type { Form, Look } from "@tree/study";
import { element } from "../elements.js";
import type { WorkerClient } from "../worker-client.js";

/** Each button for a download, with the form that it needs and the end of the file's name. */
export const DOWNLOADS: Record<string, readonly [form: Form, ending: string]> = {
  report: ["report", ".html"],
  png: ["svg", ".png"],
  svg: ["svg", ".svg"],
  json: ["json", ".json"],
  csv: ["csv", "-sites.csv"],
  byUser: ["byUser", "-users.csv"],
  allocation: ["allocation", "-nodes.csv"],
  geojson: ["geojson", ".geojson"],
  catchments: ["catchments", "-catchments.geojson"],
};

/** Wide enough to print, also where the picture is a phone's. */
const PNG_WIDTH = 2000;

/** Saves the answer that is shown. A picture has the part of the map that is in view. */
export async function download(
  worker: WorkerClient,
  kind: string,
  name: string,
  look: Look,
): Promise<void> {
  const [form, ending] = DOWNLOADS[kind];
  const written = await worker.ask("write", form, look);
  saveAs(kind === "png" ? await rasterised(written) : written, name + ending);
}

export function saveAs(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  URL.revokeObjectURL(href);
}

async function rasterised(svg: Blob): Promise<Blob> {
  const src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  const image = element("img", { src });
  await image.decode().finally(URL.revokeObjectURL.bind(URL, src));
  const height = Math.round((PNG_WIDTH * image.naturalHeight) / image.naturalWidth);
  const canvas = new OffscreenCanvas(PNG_WIDTH, height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, PNG_WIDTH, height);
  return canvas.convertToBlob({ type: "image/png" });
}
