import { execFileSync, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { expect, onTestFinished } from "vitest";

const docs = join(import.meta.dirname, "..");
const vitepress = join(docs, "node_modules/vitepress/bin/vitepress.js");

export const executablePath =
  process.env.CHROME_PATH ??
  ["chromium", "google-chrome", "chromium-browser"]
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find((path) => existsSync(path));

/** Builds the playground's page, serves it on the loopback address, and starts a browser. */
export async function startSite() {
  execFileSync(process.execPath, [vitepress, "build"], {
    cwd: docs,
    env: { ...process.env, NODE_ENV: "production", PLAYGROUND_ALONE: "1" },
    stdio: "pipe",
  });
  const server = await preview({
    root: docs,
    configFile: false,
    appType: "mpa",
    logLevel: "error",
    preview: { host: "127.0.0.1", port: 0 },
  });
  return withBrowser(server.resolvedUrls.local[0], () => server.close());
}

/** The same with the dev server, which `npm run docs` starts. */
export async function startDevServer() {
  const flags = ["dev", "--host", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, [vitepress, ...flags], {
    cwd: docs,
    env: { ...process.env, NODE_ENV: "development", PLAYGROUND_ALONE: "1", NO_COLOR: "1" },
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
  return { ...(await withBrowser(url, () => server.kill())), log: () => log };
}

async function withBrowser(url, stopServer) {
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  return { browser, page, url, stop: () => Promise.all([browser.close(), stopServer()]) };
}

/**
 * Loads the playground afresh, and returns the things that a user does to it. Tests share one tab,
 * which is much quicker, unless they ask for another device.
 */
export async function openPlayground(site, { device, example } = {}) {
  const page = device ? await site.browser.newPage(device) : site.page;
  // This only guards against a hang.
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => {
    const url = request.url();
    if (!/^(blob|data):/.test(url) && !url.startsWith(site.url)) faults.push(url);
  });
  onTestFinished(async () => {
    page.removeAllListeners("pageerror").removeAllListeners("request");
    if (device) await page.close();
    expect(faults).toEqual([]);
  });

  const part = (name) => page.locator(`.playground :is([data-part=${name}], [name=${name}])`);
  const settled = () =>
    page.waitForFunction(() =>
      document.querySelector('.playground[aria-busy="false"] [data-part=search][hidden]'),
    );
  await page.goto(`${site.url}playground.html`);
  if (example) await part("example").selectOption(example);
  await settled();

  return {
    page,
    part,
    textOf: async (name) => (await settled(), part(name).innerText()),
    notes: async () => (await settled(), part("notes").textContent()),
    view: async (name) => (await settled(), page.locator(`[name=view][value=${name}]`).check()),
    async press(name) {
      await settled();
      await page.getByRole("button", { name, exact: true }).first().click();
    },
    async centreOf(selector) {
      await settled();
      const { x, y, width, height } = await part("map").locator(selector).first().boundingBox();
      return [x + width / 2, y + height / 2];
    },
    async drag([x, y], dx, dy) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + dx, y + dy, { steps: 4 });
      await page.mouse.up();
    },
    choose: (files) =>
      part("opened").setInputFiles(
        Object.entries(files).map(([name, content]) => ({
          name,
          mimeType: "application/octet-stream",
          buffer: Buffer.from(content),
        })),
      ),
    drop: (files) =>
      page.locator(".playground").evaluate(
        (root, entries) => {
          const dataTransfer = new DataTransfer();
          for (const [name, bytes] of entries)
            dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
          root.dispatchEvent(new DragEvent("drop", { dataTransfer }));
        },
        Object.entries(files).map(([name, content]) => [name, Array.from(Buffer.from(content))]),
      ),
    async saved(kind, encoding = "utf8") {
      await settled();
      const [download] = await Promise.all([page.waitForEvent("download"), part(kind).click()]);
      return readFileSync(await download.path(), encoding);
    },
  };
}
