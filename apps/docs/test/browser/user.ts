import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";

const selectorOf = (name) => `.playground :is([data-part=${name}], [name=${name}])`;
const SETTLED = '.playground[aria-busy="false"] [data-part=search][hidden]';

/**
 * Opens the playground on an example, with nothing stored. A tab that has it already starts again, which
 * is much quicker than a reload. The test fails on any error in the page, or any request to another host.
 */
export async function openPlayground(url, tab, example = "otterby") {
  const { page } = tab;
  const faults = [];
  const onError = (error) => faults.push(error.message);
  const onRequest = (request) => {
    if (!/^(blob|data):/.test(request.url()) && !request.url().startsWith(url))
      faults.push(request.url());
  };
  page.on("pageerror", onError).on("request", onRequest);
  onTestFinished(() => {
    page.off("pageerror", onError).off("request", onRequest);
    expect(faults).toEqual([]);
  });

  const user = userAt(tab);
  if (page.url() !== `${url}playground.html`) {
    await page.goto(`${url}playground.html`);
    await user.settled();
  }
  await page.evaluate((example) => {
    document.querySelector("[data-part=start-again]").click();
    const menu = document.querySelector("[name=example]");
    menu.value = example;
    menu.dispatchEvent(new Event("change"));
    document.querySelector("[aria-label=Dismiss]")?.click();
    document.querySelector("[name=site]").value = "";
    scrollTo(0, 0);
  }, example);
  await user.settled();
  return user;
}

/** The things that a user does. All but `part` work in both browsers. Most first wait until the page has settled. */
export function userAt({ page, upload, download }) {
  // To look at every frame would keep the browser drawing.
  const settled = () =>
    page.evaluate(async (selector) => {
      while (!document.querySelector(selector))
        await new Promise((resolve) => setTimeout(resolve, 10));
    }, SETTLED);
  const read = async (name, property) => {
    await settled();
    return page.$eval(selectorOf(name), (part, property) => part[property], property);
  };
  const click = async (selector) => (await settled(), page.click(selector));
  const choose = async (selector, text) => {
    await settled();
    await page.$eval(
      selector,
      (menu, text) => {
        const names = (choice) => choice.text.startsWith(text) || choice.value === text;
        menu.value = Array.from(menu.options).find(names).value;
        for (const type of ["input", "change"])
          menu.dispatchEvent(new Event(type, { bubbles: true }));
      },
      text,
    );
  };
  const give = (picker) => async (files) => {
    const folder = mkdtempSync(join(tmpdir(), "treeloc-"));
    const paths = Object.keys(files).map((name) => join(folder, name));
    Object.values(files).forEach((content, at) => writeFileSync(paths[at], content));
    await upload(await page.$(selectorOf(picker)), paths);
    // The page must have its own copies by then.
    await settled();
    rmSync(folder, { recursive: true });
  };
  const saved = async (kind, encoding = "utf8") =>
    (await download(() => click(selectorOf(kind)))).toString(encoding);

  return {
    ...{ page, settled, saved },
    part: (name) => page.locator(selectorOf(name)),
    textOf: (name) => read(name, "innerText"),
    valueOf: (name) => read(name, "value"),
    notes: () => read("notes", "textContent"),
    command: () => read("command", "textContent"),
    result: async () => JSON.parse(await saved("json")),
    isFaded: async () => (await settled(), (await page.$(".playground.outdated")) !== null),
    click: (name) => click(selectorOf(name)),
    view: (name) => click(`[name=view][value=${name}]`),
    tool: (name) => click(`[name=tool][value=${name}]`),
    plan: (name) => click(`[name=plan][value=${name}]`),
    unfold: (name) => click(`[data-fold=${name}]:not([open]) > summary`),
    select: (name, text) => choose(selectorOf(name), text),
    setRole: (file, role) => choose(`[aria-label="What ${file} holds"]`, role),
    open: give("opened"),
    add: give("added"),
    /** Each file's role, by its name. */
    async roles() {
      await settled();
      const rows = await page.$$eval(`${selectorOf("layers")} li`, (rows) =>
        rows.map((row) => [row.firstChild.textContent, row.querySelector("select").value]),
      );
      expect(new Set(rows.map(([name]) => name)).size).toBe(rows.length);
      return Object.fromEntries(rows);
    },
    /** Types over what a field holds. A "\n" is the Enter key. */
    async type(name, text) {
      await page.$eval(selectorOf(name), (field) => (field.focus(), field.select()));
      await (text ? page.keyboard.type(text) : page.keyboard.press("Backspace"));
    },
    /** Clicks the first button in sight whose label is this text, or matches this pattern. */
    async press(label) {
      await settled();
      const button = await page.evaluateHandle(
        ({ text, source }) =>
          Array.from(document.querySelectorAll(".playground button")).find((button) => {
            const name = button.ariaLabel ?? button.textContent.trim();
            return button.checkVisibility() && (source ? RegExp(source).test(name) : name === text);
          }),
        { text: String(label), source: label.source },
      );
      expect(button.asElement(), `a button ${label}`).not.toBeNull();
      await button.click();
    },
    /** Where something on the map is in the window. */
    async centreOf(selector) {
      await settled();
      return page.$eval(`${selectorOf("map")} ${selector}`, (mark) => {
        mark.closest(".map").scrollIntoView({ block: "nearest", behavior: "instant" });
        const { x, y, width, height } = mark.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      });
    },
    async drag([x, y], dx, dy) {
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + dx, y + dy, { steps: 4 });
      await page.mouse.up();
    },
    /** Drops files on the site's navigation bar, which is no part of the playground. */
    drop: (files) =>
      page.evaluate(
        (entries) => {
          const dataTransfer = new DataTransfer();
          for (const [name, bytes] of entries)
            dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
          const event = new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true });
          if (document.querySelector(".VPNav").dispatchEvent(event))
            throw new Error("The browser would have left the page.");
        },
        Object.entries(files).map(([name, content]) => [name, Array.from(Buffer.from(content))]),
      ),
  };
}
