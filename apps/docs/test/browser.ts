import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";

const docs = join(import.meta.dirname, "..");

export const executablePath =
  process.env.CHROME_PATH ??
  ["chromium", "google-chrome", "chromium-browser"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** Builds the manual, serves it on the loopback address, and starts a browser. */
export async function startSite() {
  execFileSync("npm", ["run", "-s", "build"], {
    cwd: docs,
    env: { ...process.env, NODE_ENV: "production" },
    stdio: "pipe",
  });
  const server = await preview({
    root: docs,
    configFile: false,
    appType: "mpa",
    logLevel: "error",
    preview: { host: "127.0.0.1", port: 0 },
  });
  const browser = await chromium.launch({ executablePath });
  return {
    browser,
    url: server.resolvedUrls.local[0],
    stop: () => Promise.all([browser.close(), server.close()]),
  };
}
