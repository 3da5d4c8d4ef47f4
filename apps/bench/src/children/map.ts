import { readFileSync } from "node:fs";
import { readNetwork, type DataSource, type Source } from "@tree/formats";
import { inventMap } from "../invented-map.js";
import { peakMegabytes } from "../memory.js";

// Reads one map and snaps its homes, in a process of its own. Give two files, or a size to invent.
function sourcesOf(given: readonly string[]): (Source | DataSource)[] {
  if (given.length > 1) return given.map((name) => ({ name, content: readFileSync(name) }));
  const { lines, homes } = inventMap(Number(given[0]));
  return [
    { name: "streets", content: lines },
    { name: "homes", content: homes },
  ];
}

const [streets, nodes] = sourcesOf(process.argv.slice(2));
globalThis.gc?.();
const [start, before] = [performance.now(), peakMegabytes()];
const { network } = await readNetwork(streets, { nodes });
const seconds = (performance.now() - start) / 1000;
const megabytes = peakMegabytes();
const demand = new Float64Array(network.demand ?? []).reduce((a, b) => a + b, 0);
console.log(JSON.stringify({ seconds, before, megabytes, demand }));
