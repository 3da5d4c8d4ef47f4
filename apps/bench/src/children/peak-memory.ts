import { writeSync } from "node:fs";

// Loaded before a program, this reports its peak memory in MB on descriptor 3.
process.on("exit", () => writeSync(3, String((process.resourceUsage().maxRSS * 1024) / 1e6)));
