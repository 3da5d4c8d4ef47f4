import { writeSync } from "node:fs";
import { peakMegabytes } from "../memory.js";

// Loaded before a program, this reports its peak memory in MB on descriptor 3.
process.on("exit", () => writeSync(3, String(peakMegabytes())));
