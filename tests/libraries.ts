import { join } from "node:path";

export const root = join(import.meta.dirname, "..");
export const libraries = [
  "graph",
  "select",
  "voting",
  "solver",
  "distances",
  "plan",
  "network",
  "maps",
  "formats",
  "plot",
  "study",
];
