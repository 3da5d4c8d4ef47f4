import { CALLS, type Setting } from "../calls.js";
import { race, timeOnce } from "../measure.js";
import { peakMegabytes } from "../memory.js";

// One call in a process of its own: first as a user meets it, and then once the engine has compiled it.
const [name, setting, mode] = process.argv.slice(2);
const { run } = CALLS[name as keyof typeof CALLS](JSON.parse(setting) as Setting);
globalThis.gc?.();
const { time: first, answer } = timeOnce(run);
const megabytes = peakMegabytes();
// A call of a second or more warms itself up.
const warm =
  mode === "warm" && race({ warm: run }, { warmup: first < 1000, time: Math.min(600, 4 * first) });
console.log(JSON.stringify({ answer, first, megabytes, ...warm }));
