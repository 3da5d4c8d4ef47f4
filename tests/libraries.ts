import { join } from "node:path";

export const root = join(import.meta.dirname, "..");
export const libraries = [
  "graph",
  "select",
  "voting",
  "solver",
  "network",
  "maps",
  "formats",
  "plot",
  "study",
];
