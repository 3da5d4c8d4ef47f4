import { treeFromEdges } from "@tree/graph";
import { assessPlan, networkFromEdges, networkParties, planSites } from "@tree/network";
import { outcomeReport, planReport } from "@tree/plot";
import { solve } from "@tree/solver";
import { expect, test } from "vitest";
import { town } from "./support.ts";

const plain = (html) =>
  html
    .replace(/<svg[^]*?<\/svg>/g, "")
    .replace(/(<[^>]*>)+/g, "|")
    .replaceAll("&#39;", "'");
const rowsOf = (html) => html.match(/<tr><td.*?<\/tr>/g).map(plain);

// An invented street of seven houses, 0.1 apart.
const ids = [..."abcdefg"];
const street = {
  nodes: ids.map((id, index) => ({ id, demand: 2 ** index })),
  edges: ids.slice(1).map((to, index) => ({ from: ids[index], to, length: 0.1 })),
};

test("a plan's page has the decision, both pictures, the sites, the notes and the command", () => {
  const { geometry, ...streets } = town(3);
  const network = networkFromEdges(streets);
  const rules = { candidates: ["n4"], theirs: ["n0"], rivalSites: 0 };
  const plan = planSites(network, rules);
  const page = (changes) =>
    planReport(network, { ...plan, ...changes }, assessPlan(network, plan), {
      ...{ ...rules, geometry, fromMap: true, credit: "© Us", command: "treeloc plan town.csv" },
      edgeNames: streets.edges.map(({ from, to }) => (to[1] - from[1] > 1 ? "Hill" : "Quay")),
      notes: ["Left out 2 paths."],
    });
  const html = page();
  expect(html).toContain("<h1>Best plan: open 1 site, at the corner of Hill and Quay.</h1>");
  expect(html).toMatch(/Proven to be the best plan[^]*With your new site[^]*"catchments"/);
  expect(html).toMatch(/<li>Left out 2 paths.[^]*<pre>treeloc plan town.csv[^]*Data: © Us/);
  expect(rowsOf(html)).toEqual([
    "|Corner of Hill and Quay |id n4|x 100, y 100|13.5 (75%)|",
    "|corner of Quay and Hill|the rival's|18 (100%)|4.5 (25%)|-13.5|",
    "|Corner of Quay and Hill |x 0, y 0 · id n0|18 (100%)|4.5 (25%)|-13.5|",
  ]);
  expect(page({ proven: false, bound: 0 })).toMatch(/^(?![^]*Proven to be)[^]*Not proven/);
});

test("one site's page splits each party among its sites, and shows the shares of today", () => {
  const network = networkFromEdges(street);
  const standing = { yours: ["a"], theirs: ["g"] };
  const sites = {
    leader: { from: "c", to: "d", offset: 0.05 },
    follower: { node: "e" },
    ...standing,
  };
  const parties = networkParties(network, sites);
  const answer = { ...sites, score: 112, demand: parties.demand };
  const today = assessPlan(network, { ...standing, leader: [], follower: [] });
  const html = outcomeReport(network, answer, { parties, today });
  expect(rowsOf(html)).toEqual([
    "|c – d |between c and d, 0.05 from c|12 (9.4%)|4|",
    "|e|16 (12.6%)|",
    "|a|3 (2.4%)|",
    "|g|96 (75.6%)|",
  ]);
  expect(html).toContain("Today: 7 (5.5%) yours, 112 (88.2%) the rival&#39;s, 8 (6.3%) undecided.");
  expect(() => outcomeReport(network, answer, { parties })).toThrow(/`today`/);
});

test("users' text stays text, and a page loads nothing", () => {
  const bad = '"></title></style><script src="x">&';
  const tree = treeFromEdges({ edges: [{ from: bad, to: `${bad}2`, length: 1 }] });
  const options = {
    ...{ name: bad, notes: [bad], warnings: [bad], command: bad, credit: bad },
    ...{ labels: [`${bad}3`], units: { length: bad, demand: bad } },
  };
  const plan = planSites(tree, { theirs: [bad] });
  for (const html of [
    planReport(tree, plan, assessPlan(tree, plan), options),
    outcomeReport(tree, solve(tree), options),
  ]) {
    expect(html).toContain("&#60;script src=&#34;x&#34;&#62;&#38;");
    expect(html).not.toMatch(/<script|<link|<img|href=|src="|url\(|@import|NaN|undefined/);
    expect(html.match(/<\/(title|style)>/g)).toHaveLength(2);
  }
});
