import { readFileSync } from "node:fs";

// The yardstick for reading: it only splits a file into lines and cells.
const rows = readFileSync(process.argv[2], "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => line.split(","));
console.log(rows.length);
