import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { findChromium, findFirefox, startChromium, startFirefox } from "./browser/browsers.ts";
import { serveBuilt } from "./browser/site.ts";
import { openPlayground } from "./browser/user.ts";
import { fileTests } from "./playground/files.ts";
import { mainTests } from "./playground/main.ts";
import { oneSiteTests } from "./playground/one-site.ts";
import { phoneTests } from "./playground/phone.ts";
import { planTests } from "./playground/plans.ts";
import { storageTests } from "./playground/storage.ts";
import { whatIfTests } from "./playground/what-if.ts";

const [chromium, firefox] = [findChromium(), findFirefox()];

/** Starts a browser for the tests that follow, which share one tab. */
function inBrowser(site, start) {
  const shared = {};
  beforeAll(async () => {
    shared.browser = await start();
    shared.tab = await shared.browser.newTab();
  });
  afterAll(() => shared.browser?.close());
  return {
    open: (example) => openPlayground(site.url, shared.tab, example),
    newTab: () => shared.browser.newTab(undefined, shared.tab.page.context()),
    async openOn(device) {
      const tab = await shared.browser.newTab(device);
      onTestFinished(() => tab.page.context().close());
      return openPlayground(site.url, tab);
    },
  };
}

describe.skipIf(!chromium && !firefox)("the playground", () => {
  const site = {};
  beforeAll(async () => void Object.assign(site, await serveBuilt()), 600_000);
  afterAll(() => site.stop?.());

  describe.skipIf(!chromium)("in Chromium", () => {
    const { open, openOn, newTab } = inBrowser(site, () => startChromium(chromium));
    describe("main", () => mainTests(open));
    describe("plans", () => planTests(open));
    describe("what if", () => whatIfTests(open));
    describe("one site", () => oneSiteTests(open));
    describe("files", () => fileTests(() => open("valley")));
    describe("storage", () => storageTests(open, newTab));
    describe("on a phone", () => phoneTests(openOn));
  });

  describe.skipIf(!firefox)("in Firefox", () => {
    mainTests(inBrowser(site, () => startFirefox(firefox)).open);
  });
});
