// Playwright drives Chromium. It can drive only a Firefox of its own, so Puppeteer drives the system's.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect } from "vitest";

export const DESKTOP = { width: 1280, height: 800 };
/** This only guards against a hang. */
const PATIENCE_MS = 120_000;

function find(title, variable, names) {
  const path =
    process.env[variable] ??
    names
      .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
      .find((path) => existsSync(path));
  const remedy = `no ${title} was found. Install it, or set ${variable}.`;
  if (!path && process.env.REQUIRE_BROWSER) throw new Error(`The tests need it, but ${remedy}`);
  if (!path) process.stderr.write(`Skipped the playground's tests in ${title}: ${remedy}\n`);
  return path;
}

export const findChromium = () =>
  find("Chromium", "CHROME_PATH", ["chromium", "google-chrome", "chromium-browser"]);
export const findFirefox = () => find("Firefox", "FIREFOX_PATH", ["firefox-esr", "firefox"]);

/** A tab is its page, and the two things that the libraries do in different ways. */
export async function startChromium(executablePath) {
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({ executablePath });
  return {
    close: () => browser.close(),
    async newTab(device = { viewport: DESKTOP }, context = undefined) {
      const page = await (context ?? (await browser.newContext(device))).newPage();
      page.setDefaultTimeout(PATIENCE_MS);
      return {
        page,
        upload: (input, paths) => input.setInputFiles(paths),
        async download(start) {
          const [download] = await Promise.all([page.waitForEvent("download"), start()]);
          return readFileSync(await download.path());
        },
      };
    },
  };
}

export async function startFirefox(executablePath) {
  const { launch } = await import("puppeteer-core");
  const folder = mkdtempSync(join(tmpdir(), "treeloc-downloads-"));
  const browser = await launch({
    browser: "firefox",
    executablePath,
    defaultViewport: DESKTOP,
    extraPrefsFirefox: {
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  // Until a download is complete, its file is empty, and a .part lies beside it.
  const isComplete = () =>
    readdirSync(folder).length === 1 && statSync(join(folder, readdirSync(folder)[0])).size > 0;
  return {
    close: () => browser.close().finally(() => rmSync(folder, { recursive: true })),
    async newTab() {
      const [page] = await browser.pages();
      page.setDefaultTimeout(PATIENCE_MS);
      return {
        page,
        upload: (input, paths) => input.uploadFile(...paths),
        async download(start) {
          await start();
          const name = () => isComplete() && readdirSync(folder)[0];
          await expect.poll(name, { timeout: PATIENCE_MS }).toMatch(/^treeloc.*(?<!\.part)$/);
          const path = join(folder, name());
          const content = readFileSync(path);
          rmSync(path);
          return content;
        },
      };
    },
  };
}
