import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { executablePath, openPlayground, startDevServer, startSite } from "./browser.ts";
import { fileTests, openEveryFormat } from "./playground/files.ts";
import { oneSiteTests } from "./playground/one-site.ts";
import { planTests } from "./playground/plans.ts";

if (!executablePath) {
  if (process.env.REQUIRE_BROWSER)
    throw new Error("No Chromium was found. Install it, or set CHROME_PATH.");
  process.stderr.write(
    "Skipped the playground's tests: no Chromium was found. Install it, or set CHROME_PATH.\n",
  );
}

describe.skipIf(!executablePath)("the playground", () => {
  let site;
  beforeAll(async () => ((site = await startSite()), undefined), 600_000);
  afterAll(() => site?.stop());
  const open = (options) => openPlayground(site, options);

  describe("plans", () => planTests(open));
  describe("one site", () => oneSiteTests(open));
  describe("files", () => fileTests(() => open({ example: "valley" })));
});

describe.skipIf(!executablePath)("under npm run docs", () => {
  let site;
  beforeAll(async () => ((site = await startDevServer()), undefined), 600_000);
  afterAll(() => site?.stop());

  test("no format makes the page reload", { timeout: 600_000 }, async () => {
    const playground = await openPlayground(site);
    const reloaded = new Promise((resolve) => site.page.once("load", () => resolve("reloaded")));
    expect(await Promise.race([reloaded, openEveryFormat(playground)])).toBeUndefined();
    expect(site.log()).not.toContain("new dependencies optimized");
  });
});
