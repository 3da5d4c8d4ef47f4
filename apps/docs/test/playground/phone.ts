import { expect, test } from "vitest";
import { namesOf } from "./samples.ts";

const PHONE = {
  ...{ viewport: { width: 320, height: 640 }, colorScheme: "dark" },
  ...{ hasTouch: true, isMobile: true },
};

export function phoneTests(openOn) {
  test("it fits 320 px, its controls suit a finger, and a tap hits the marker that it sees", async () => {
    const { page, part, textOf, centreOf, result, settled } = await openOn(PHONE);
    expect(await part("legend").locator("rect").first().getAttribute("fill")).toBe("#1b1b1f");
    const mapAt = () => part("map").evaluate((map) => map.getBoundingClientRect().top + scrollY);
    const top = await mapAt();
    const { leader } = await result();

    // A new site on a shop's own node must step aside.
    await part("site").fill("Market shop");
    await part("place").tap();
    await textOf("headline");
    const { node } = (await result()).leader.find(({ name }) => !/^Lot/.test(name));
    const [x, y] = await centreOf(`[data-site=new][data-node=${node}]`);
    const [nodeX, nodeY] = await centreOf(`[data-site=yours][data-node=${node}]`);
    expect(Math.hypot(x - nodeX, y - nodeY)).toBeGreaterThan(14);
    await page.touchscreen.tap(x, y);
    expect(namesOf((await result()).leader)).toEqual(namesOf(leader));

    await page.touchscreen.tap(...(await centreOf("[data-site=candidate]")));
    expect(await textOf("headline")).toContain("Your plan: open 4 sites");
    expect(await mapAt()).toBe(top);
    const [zoom, shares] = [await part("zoom").boundingBox(), await part("shares").boundingBox()];
    expect(shares.y - zoom.y - zoom.height).toBeLessThan(20);

    await part("drop-own").tap();
    await part("choice").selectOption("gravity");
    await settled();
    const misfits = await page.evaluate(() => {
      for (const fold of document.querySelectorAll(".playground details")) fold.open = true;
      const controls = document.querySelectorAll(
        ".playground :is(button, select, input, textarea, summary)",
      );
      const misfits = Array.from(controls).filter((control) => {
        const isTick = /checkbox|radio/.test(control.type);
        const { width, height, right } = (
          isTick ? control.closest("label") : control
        ).getBoundingClientRect();
        return control.checkVisibility() && (Math.min(width, height) < 44 || right > 320);
      });
      return [document.documentElement.scrollWidth, misfits.map(({ outerHTML }) => outerHTML)];
    });
    expect(misfits).toEqual([320, []]);
  });
}
