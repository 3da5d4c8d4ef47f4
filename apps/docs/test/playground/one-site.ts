import { expect, test } from "vitest";
import { workspace } from "../../../cli/test/support.ts";
import { OTTERBY_SITES } from "./samples.ts";

/** The questions about one site a side, and the steps of the algorithm. */
export function oneSiteTests(open) {
  test("it says what the score means, and why a flat gain is grey", async () => {
    const { part, textOf, press } = await open("valley");
    expect(await textOf("headline")).toBe(
      "Best site: between Bridge and Mill, 2.1 from Bridge. A rival wins at most 210 of 1100.",
    );
    await part("slider").fill("0");
    expect(await textOf("facts")).toMatch(/at Market\s+Score\s+420 \(simpson: the demand that/);
    await part("alpha").fill("7");
    await part("gain").selectOption("Win a vote by the widest margin");
    expect(await textOf("remarks")).toMatch(/^All is grey because .* share your site/);
    await press("Keep the rival apart");
    expect([await textOf("remarks"), await textOf("facts")]).toEqual([
      "",
      expect.stringMatching(/Score\s+-360/),
    ]);
    await part("alpha").fill("500");
    expect(await textOf("remarks")).toContain("Every site ties");
  });

  test("its words and downloads are the command's", async () => {
    const { part, textOf, saved } = await open("valley");
    const command = workspace();
    const { stdout } = command.run("solve valley.json --alpha 7 --allocation users.csv");
    const flat = (text) => text.replace(/[:\s]+/g, " ").trim();
    expect(flat(await textOf("facts"))).toBe(flat(stdout));
    expect(JSON.parse(await saved("json"))).toEqual(command.json("solve valley.json --alpha 7"));
    expect(await saved("allocation")).toBe(command.read("users.csv"));
    expect(await saved("svg")).toMatch(/^<svg[^]*>Best site: between[^]*Harbour/);
    await part("all").check();
    expect(JSON.parse(await saved("json"))).toEqual(
      command.json("solve valley.json --alpha 7 --all"),
    );
  });

  test("the mouse places the leader, gets a tooltip, and pans and zooms", async () => {
    const { page, part, textOf, centreOf, drag } = await open("valley");
    const abbey = await centreOf(".diamond");
    await page.mouse.move(...abbey);
    expect(await textOf("tip")).toMatch(/Demand: \d+\s+Prefers the rival\s+To you: [\d.]+/);
    await drag(await centreOf(".star"), -120, 0);
    expect(await textOf("facts")).toMatch(/Your site\s+between Market and Bridge[^]*Optimum\s+210/);
    await page.mouse.click(...abbey);
    const facts = await textOf("facts");
    expect(facts).toMatch(/^Your site\s+(at|between) /);
    const [x, y] = await centreOf(".star");
    expect(Math.hypot(x - abbey[0], y - abbey[1])).toBeLessThan(4);

    await drag([x, y + 120], -40, 30);
    expect((await centreOf(".star")).map(Math.round)).toEqual([x - 40, y + 30].map(Math.round));
    const spread = async () => (await centreOf(".star"))[0] - (await centreOf(".diamond"))[0];
    const before = await spread();
    await part("in").click();
    expect((await spread()) / before).toBeCloseTo(1.5, 1);
    expect(await textOf("facts")).toBe(facts);
    await part("optimum").click();
    expect(await textOf("headline")).toContain("Best site");
  });

  test("keys and a name place the site too", async () => {
    const { page, part, textOf } = await open("valley");
    await part("map").focus();
    for (const key of ["ArrowRight", "Enter"]) await page.keyboard.press(key);
    expect(await textOf("facts")).toMatch(/Your site\s+between Bridge and Mill, 2\.[2-9]/);
    await part("site").pressSequentially("Mil\n");
    expect(await textOf("site-problem")).toContain('Did you mean "Mill"?');
    await part("site").pressSequentially("l\n");
    expect(await textOf("headline")).toContain("Your site: Mill.");
    await part("site").pressSequentially("between Bridge and Mill, 2.1 from Bridge\n");
    expect(await textOf("facts")).toMatch(/Bridge and Mill, 2.1 from Bridge\s+Score\s+210/);
  });

  test("the ranking and the sweep are the command's, and lead back to the map", async () => {
    const { part, textOf, saved, view, press } = await open("valley");
    const command = workspace();
    await view("ranking");
    expect(JSON.parse(await saved("json"))).toEqual(command.json("rank valley.json --alpha 7"));
    await press("Ferry");
    expect(await textOf("headline")).toContain("Your site: Ferry.");
    await view("sweep");
    expect(JSON.parse(await saved("json"))).toEqual(command.json("sweep valley.json"));
    await press("0");
    expect([await textOf("headline"), await part("alpha").inputValue()]).toEqual([
      "Best site: Market. A rival wins at most 420 of 1100.",
      "0",
    ]);
  });

  test("it steps through the algorithm in sentences", async () => {
    const { part, textOf } = await open("creek");
    const steps = [await textOf("facts")];
    while (!steps.at(-1).includes("is optimal") && steps.length < 20) {
      await part("next").click();
      steps.push(await textOf("facts"));
    }
    expect(await textOf("headline")).toBe(`Step ${steps.length} of ${steps.length}`);
    for (const words of [
      "The middle of what is left",
      "are all within α",
      "are all beyond α",
      /Behind \d+, a rival can win \d+ by standing \d+ away/,
    ]) {
      expect(steps.join()).toMatch(words);
    }
  });

  test("the algorithm plays on a tree after one click", async () => {
    const { part, textOf, press } = await open("valley");
    await press("Watch the algorithm on a tree");
    await part("headline")
      .getByText(/^Step [2-9]/)
      .waitFor();
    await part("back").click();
    expect(await textOf("play")).toBe("Play");
  });

  test("it solves cycles and existing sites as the command does", async () => {
    const { part, saved, view } = await open("town");
    const command = workspace();
    const expectSameAs = async (line) =>
      expect(JSON.parse(await saved("json"))).toEqual(command.json(`${line} --keep-cycles`));
    await expectSameAs("solve town.json --alpha 0.5");
    await view("ranking");
    await expectSameAs("rank town.json --alpha 0.5");
    await view("sweep");
    await expectSameAs("sweep town.json");
    await part("example").selectOption("otterby");
    await view("site");
    await part("noReply").check();
    await expectSameAs(`solve ${OTTERBY_SITES} --no-reply`);
  });

  test("100,000 nodes are solved in the worker, while the page goes on", async () => {
    const { page, part, textOf, notes, isFaded } = await open("valley");
    const framesWhileBusy = await page.evaluate(async () => {
      const example = document.querySelector("[name=example]");
      example.value = "large";
      example.dispatchEvent(new Event("change", { bubbles: true }));
      let frames = 0;
      for (; document.querySelector(".playground").ariaBusy === "true"; frames++)
        await new Promise(requestAnimationFrame);
      return frames;
    });
    expect(framesWhileBusy).toBeGreaterThan(1);
    expect(await textOf("headline")).toContain("Best site");
    expect(await notes()).toContain("100,000 nodes");
    await part("example").selectOption("generate");
    expect(await notes()).toContain("200 nodes");
    await part("nodeCount").fill("0");
    expect([await textOf("faults"), await isFaded()]).toEqual([
      "Nodes must be a whole number from 1 to 1,000,000.",
      true,
    ]);
  });
}
