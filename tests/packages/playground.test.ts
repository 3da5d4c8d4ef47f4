// The playground's tests that are too slow for `npm test`.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import {
  findChromium,
  findFirefox,
  startChromium,
  startFirefox,
} from "../../apps/docs/test/browser/browsers.ts";
import { serveBuilt, serveInDevelopment } from "../../apps/docs/test/browser/site.ts";
import { openPlayground } from "../../apps/docs/test/browser/user.ts";
import { openEveryFormat } from "../../apps/docs/test/playground/files.ts";
import { mainTests } from "../../apps/docs/test/playground/main.ts";

const [chromium, firefox] = [findChromium(), findFirefox()];

describe.skipIf(!firefox)("the playground in Firefox", () => {
  let site, browser, tab;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveBuilt(), startFirefox(firefox)]);
    tab = await browser.newTab();
  });
  afterAll(() => Promise.all([browser?.close(), site?.stop()]));

  mainTests((example) => openPlayground(site.url, tab, example));
});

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
