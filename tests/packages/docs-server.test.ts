import { expect, onTestFinished, test } from "vitest";
import { findChromium, startChromium } from "../../apps/docs/test/browser/browsers.ts";
import { serveInDevelopment } from "../../apps/docs/test/browser/site.ts";
import { openPlayground } from "../../apps/docs/test/browser/user.ts";
import { openEveryFormat } from "../../apps/docs/test/playground/files.ts";

const chromium = findChromium();

test.skipIf(!chromium)("under npm run docs, no format makes the playground reload", async () => {
  const site = await serveInDevelopment();
  onTestFinished(() => site.stop());
  const browser = await startChromium(chromium);
  onTestFinished(() => browser.close());
  const tab = await browser.newTab();
  tab.page.setDefaultTimeout(300_000);

  const user = await openPlayground(site.url, tab);
  const reloaded = new Promise((resolve) => tab.page.once("load", () => resolve("reloaded")));
  expect(await Promise.race([reloaded, openEveryFormat(user)])).toBeUndefined();
  expect(site.log()).not.toContain("new dependencies optimized");
});
