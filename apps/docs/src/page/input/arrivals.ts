import { limits } from "@tree/formats";
import { Refusal } from "../../messages.js";
import { isSideFile, type Arrival } from "../../state/sort-files.js";
import type { WorkerClient } from "../worker-client.js";

/**
 * Keeps the bytes of files that have come, and asks what they hold. A `File` would not do: it cannot be
 * read once it has changed on the disk.
 *
 * @throws `Refusal` if one cannot be taken.
 */
export async function receive(
  files: readonly File[],
  kept: Map<string, Blob>,
  worker: WorkerClient,
): Promise<Arrival[]> {
  const arrivals: Arrival[] = [];
  for (const given of files) {
    const blob = await copyOf(given);
    const id = crypto.getRandomValues(new Uint32Array(3)).join("-");
    const file = { id, name: given.name };
    kept.set(id, blob);
    const told = isSideFile(file)
      ? { kinds: [], doubt: "It belongs to a shapefile. Add the .shp of the same name." }
      : await worker.ask("kindsOf", { ...file, blob });
    arrivals.push({ file, ...told });
  }
  return arrivals;
}

async function copyOf(file: File): Promise<Blob> {
  const refusal = (cause: string): Refusal => new Refusal({ problems: [`${file.name} ${cause}`] });
  if (file.size > limits.tableBytes)
    throw refusal(`has more than ${limits.tableBytes / 1e9} GB. Give a smaller file.`);
  const bytes = await file.arrayBuffer().catch(() => {
    throw refusal("cannot be read. If it is a folder, give the files in it.");
  });
  return new Blob([bytes]);
}
