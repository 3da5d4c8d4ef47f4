import { readNetwork, type Source } from "@tree/formats";
import { readFileSync } from "node:fs";

// Reads a city's files as the commands do, and does nothing with them.
const [streets, nodes, theirs] = process.argv
  .slice(2)
  .map((name): Source => ({ name, content: readFileSync(name) }));
const { network } = await readNetwork(streets, { nodes, sites: { theirs }, travel: "walk" });
console.log(network.ids.count);
