import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { findChromium, startChromium } from "./browser/browsers.ts";
import { serveBuilt } from "./browser/site.ts";
import { openPlayground } from "./browser/user.ts";
import { fileTests } from "./playground/files.ts";
import { mainTests } from "./playground/main.ts";
import { oneSiteTests } from "./playground/one-site.ts";
import { phoneTests } from "./playground/phone.ts";
import { planTests } from "./playground/plans.ts";
import { storageTests } from "./playground/storage.ts";
import { whatIfTests } from "./playground/what-if.ts";

const chromium = findChromium();

describe.skipIf(!chromium)("the playground", () => {
  let site, browser, tab;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveBuilt(), startChromium(chromium)]);
    tab = await browser.newTab();
  }, 600_000);
  afterAll(() => Promise.all([browser?.close(), site?.stop()]));

  const open = (example) => openPlayground(site.url, tab, example);
  const openOn = async (device) => {
    const other = await browser.newTab(device);
    onTestFinished(() => other.page.context().close());
    return openPlayground(site.url, other);
  };

  describe("main", () => mainTests(open));
  describe("plans", () => planTests(open));
  describe("what if", () => whatIfTests(open));
  describe("one site", () => oneSiteTests(open));
  describe("files", () => fileTests(() => open("valley")));
  describe("storage", () =>
    storageTests(open, () => browser.newTab(undefined, tab.page.context())));
  describe("on a phone", () => phoneTests(openOn));
});
