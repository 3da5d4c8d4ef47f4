import type { ReadOptions, Source } from "@tree/formats";
import type { Shape } from "@tree/graph";
import valley from "../../cli/examples/valley.json" with { type: "json" };
import type { Page } from "./page.js";
import type { Origin } from "./protocol.js";

/** The examples, which are all invented, each with an α at which it is worth a look. */
export const EXAMPLES: Record<string, { origin: Origin; alpha: number }> = {
  valley: {
    origin: { file: { name: "valley.json", content: JSON.stringify(valley) }, options: {} },
    alpha: 7,
  },
  creek: { origin: { generate: { shape: "deep", size: 60, seed: 3 } }, alpha: 240 },
  forest: { origin: { generate: { shape: "random", size: 100_000, seed: 1 } }, alpha: 250 },
};

export function generated(page: Page): Origin {
  return {
    generate: {
      shape: page.field("shape").value as Shape,
      size: page.field("size").valueAsNumber,
      seed: page.field("seed").valueAsNumber,
    },
  };
}

async function sourceOf(file: File): Promise<Source> {
  return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
}

/** The chosen files with the chosen options, whose fields have the names of the reader's options. */
export async function chosenFiles(page: Page): Promise<Origin | undefined> {
  const [network, nodes] = ["network", "nodes"].map((name) => page.field(name).files?.[0]);
  if (!network) return undefined;
  const fields = Array.from(page.part("flags").querySelectorAll<HTMLInputElement>("input, select"));
  const given = fields.filter(({ type, checked, value }) =>
    type === "checkbox" ? checked : value !== "",
  );
  const options: ReadOptions = Object.fromEntries(
    given.map(({ name, type, value }) => [
      name,
      type === "checkbox" || (type === "number" ? Number(value) : value),
    ]),
  );
  return {
    file: await sourceOf(network),
    options: { ...options, nodes: nodes && (await sourceOf(nodes)) },
  };
}

/** Puts dropped files in the two file fields. Of two, the nodes' is told by its name, or else is the second. */
export function takeDrop(page: Page, files: readonly File[]): void {
  const isNodes = ({ name }: File): number => Number(/node|load|demand|home|popul|bus/i.test(name));
  const sorted = files.toSorted((a, b) => isNodes(a) - isNodes(b));
  ["network", "nodes"].forEach((name, index) => {
    const transfer = new DataTransfer();
    if (index < sorted.length) transfer.items.add(sorted[index]);
    page.field(name).files = transfer.files;
  });
}
