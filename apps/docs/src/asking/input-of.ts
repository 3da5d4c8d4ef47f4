import { shapes } from "@tree/graph";
import type { Input, Upload, UploadedLayer } from "../messages.js";
import { optionsInForce } from "../state/layers.js";
import { filesOf, type FileRef, type Values, type Work } from "../state/state.js";
import { parse, READING_FIELDS, type Fault } from "./options.js";

const MOST_GENERATED = 1_000_000;

/** What the worker is to read. With any fault, it is not to be read. */
export function inputOf(
  { layers, tree }: Work,
  files: ReadonlyMap<string, Blob>,
): { input: Input; faults: Fault[] } {
  if (tree) return generated(tree);
  const { options, faults } = parse(READING_FIELDS, optionsInForce(layers));
  const upload = (file: FileRef): Upload => ({ ...file, blob: files.get(file.id) ?? new Blob() });
  const uploaded = layers.flatMap(({ role, file, sideFiles }): UploadedLayer[] =>
    role ? [{ role, file: upload(file), sideFiles: sideFiles.map(upload) }] : [],
  );
  for (const { id, name } of layers.filter(({ role }) => role).flatMap(filesOf)) {
    const message = `${name} is no longer stored in this browser. Drop it here again, and all else stays.`;
    if (!files.has(id)) faults.push({ field: "layers", message });
  }
  return { input: { layers: uploaded, options }, faults };
}

function generated(tree: Values): { input: Input; faults: Fault[] } {
  const faults: Fault[] = [];
  const whole = (field: string, least: number, most: number): number => {
    const value = Number(tree[field] || NaN);
    const range = `from ${least} to ${most.toLocaleString("en-US")}`;
    if (!Number.isInteger(value) || value < least || value > most)
      faults.push({ field, message: [{ option: field }, ` must be a whole number ${range}.`] });
    return value;
  };
  const shape = shapes.find((shape) => shape === tree.shape) ?? "deep";
  const [size, seed] = [whole("nodeCount", 1, MOST_GENERATED), whole("seed", 0, 2 ** 32 - 1)];
  return { input: { generate: { shape, size, seed } }, faults };
}
