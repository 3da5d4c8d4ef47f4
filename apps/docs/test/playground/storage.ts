import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { userAt } from "../browser/user.ts";

const fixture = JSON.parse(
  readFileSync(new URL("../../../../tests/fixtures/playground-v1.json", import.meta.url), "utf8"),
);

/** Reads what the browser has stored, after putting something there if that is given. */
const inStorage = (page, given) =>
  page.evaluate(async (given) => {
    const resultOf = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await resultOf(indexedDB.open("treeloc-playground"));
    const transaction = database.transaction(["state", "files"], "readwrite");
    const [states, files] = ["state", "files"].map((name) => transaction.objectStore(name));
    if (given) {
      states.put(given.state, "current");
      files.clear();
      for (const [id, text] of Object.entries(given.files)) files.put(new Blob([text]), id);
    }
    const found = [states.get("current"), files.getAllKeys()].map(resultOf);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    database.close();
    return { state: await found[0], ids: await found[1] };
  }, given);

/** What the browser keeps. */
export function storageTests(open, newTab) {
  test("work that was stored in version 1 opens whole", async () => {
    const { page, textOf, roles, result, select, valueOf } = await open("valley");
    await inStorage(page, { state: JSON.stringify(fixture.state), files: fixture.files });
    await page.reload();
    expect([await textOf("storage"), await textOf("problems"), await textOf("asides")]).toEqual([
      "",
      "",
      "",
    ]);
    expect(await roles()).toEqual(fixture.roles);
    expect(await result()).toMatchObject(fixture.result);
    await select("example", "valley");
    expect([await valueOf("alpha"), await textOf("headline")]).toEqual([
      "3",
      expect.stringContaining("Your site: Mill."),
    ]);
  });

  test.each([
    ["is from a newer release", JSON.stringify({ ...fixture.state, version: 2 })],
    ["is damaged", JSON.stringify(fixture.state).slice(0, -9)],
  ])("work that %s is left as it is, until the user starts again", async (cause, state) => {
    const { page, textOf, type, press } = await open("valley");
    const stored = await inStorage(page, { state, files: fixture.files });
    await page.reload();
    expect(await textOf("storage")).toContain(cause);
    await type("sites", "1");
    expect(await textOf("headline")).toContain("Best plan: open 1 site");
    expect(await inStorage(page)).toEqual(stored);
    const saved = page.waitForEvent("download");
    await press("Save a copy of its settings");
    expect(readFileSync(await (await saved).path(), "utf8")).toBe(state);

    await press("Start again");
    expect([await textOf("storage"), (await inStorage(page)).ids]).toEqual(["", []]);
  });

  test("a file that the browser has lost is asked for, and all else stays", async () => {
    const { page, textOf, drop, result } = await open("valley");
    const { homes, ...files } = fixture.files;
    await inStorage(page, { state: JSON.stringify(fixture.state), files });
    await page.reload();
    expect(await textOf("faults")).toContain("homes.csv is no longer stored in this browser.");
    await drop({ "homes.csv": homes });
    expect(await result()).toMatchObject(fixture.result);
  });

  test("a browser that refuses to store says so, and the page works on", async () => {
    const { page, textOf, type } = await open("valley");
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("No room.", "QuotaExceededError");
      };
    });
    onTestFinished(() => page.reload().then(() => undefined));
    await type("alpha", "0");
    expect(await textOf("storage")).toMatch(/did not store your last changes.*No room/);
    expect(await textOf("headline")).toContain("Best site: Market.");
  });

  test("a second tab takes up the work, and the first one its changes", async () => {
    const first = await open("valley");
    await first.open({ "lane.csv": "from,to\na,b\nb,c" });
    const second = userAt(await newTab());
    onTestFinished(() => second.page.close());
    await second.page.goto(first.page.url());
    await second.settled();
    await second.drop({ "homes.csv": "id,demand\na,9\nb,1" });
    await second.settled();
    await first.page.evaluate(() => dispatchEvent(new Event("focus")));
    expect(await first.roles()).toEqual({ "lane.csv": "network", "homes.csv": "nodes" });
    expect(await first.textOf("headline")).toContain("of 10.");
  });
}
