import { execFile, spawn } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { preview } from "vite";

const docs = join(import.meta.dirname, "../..");
const vitepress = join(docs, "node_modules/vitepress/bin/vitepress.js");

/** Builds the playground with one page of the manual, and serves them on the loopback address. */
export async function serveBuilt() {
  const libraries = import.meta.env.MODE === "built" ? "built" : "sources";
  await promisify(execFile)(process.execPath, [vitepress, "build"], {
    cwd: docs,
    env: { ...process.env, NODE_ENV: "production", PLAYGROUND_ALONE: libraries },
  });
  const server = await preview({
    root: docs,
    configFile: false,
    appType: "mpa",
    logLevel: "error",
    preview: { host: "127.0.0.1", port: 0 },
  });
  return { url: server.resolvedUrls.local[0], stop: () => server.close() };
}

/** The same with the dev server, which `npm run docs` starts. */
export async function serveInDevelopment() {
  const flags = ["dev", "--host", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, [vitepress, ...flags], {
    cwd: docs,
    env: { ...process.env, NODE_ENV: "development", PLAYGROUND_ALONE: "sources", NO_COLOR: "1" },
  });
  let log = "";
  const url = await new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(log)));
    for (const stream of [server.stdout, server.stderr])
      stream.on("data", (text) => {
        const address = /http:\S+\/\s/.exec((log += text));
        if (address) resolve(address[0].trim());
      });
  });
  return { url, stop: () => server.kill(), log: () => log };
}
