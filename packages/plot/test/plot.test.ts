import { forAll, oracle, problems } from "#oracle";
import { generateParents, networkOf, treeFromEdges, treeFromParents } from "@tree/graph";
import {
  layoutTree,
  plotOutcome,
  plotRanking,
  plotStep,
  plotSweep,
  pointAtPixel,
} from "@tree/plot";
import { rank, solve, solveAll, sweep } from "@tree/solver";
import { expect, test } from "vitest";
import { alphaBall } from "../src/alpha-ball.ts";
import { textWidth } from "../src/svg.ts";
import { markerAt, textsOf } from "./support.ts";

test("the layout keeps every length, and no two edges cross", () => {
  forAll(problems({ maxSize: 30 }), 200, (problem) => {
    const tree = treeFromEdges(problem.tree);
    const { x, y } = layoutTree(tree);
    const lines = problem.tree.edges.map(({ from, to, length }) => {
      const [a, b] = [from, to].map((id) => tree.ids.indexOf(id));
      expect(Math.hypot(x[a] - x[b], y[a] - y[b])).toBeCloseTo(length, 9);
      return [a, b];
    });
    const side = ([a, b], c) =>
      Math.sign(Math.round(1e9 * ((x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]))));
    const straddles = (line, [c, d]) => side(line, c) * side(line, d) < 0;
    expect(
      lines.filter((line) =>
        lines.some((other) => straddles(line, other) && straddles(other, line)),
      ),
    ).toEqual([]);
  });
});

test("the α-ball holds exactly the points within α", () => {
  forAll(problems(), 200, (problem) => {
    const truth = oracle(problem);
    const centre = truth.leaderPoints.findLast(
      (point) => "node" in point || Number.isInteger(point.offset),
    );
    const network = networkOf(treeFromEdges(problem.tree));
    const { ids, from, to } = network;
    const distance = Array.from({ length: ids.count }, (_, node) =>
      truth.distance(centre, { node: ids.idOf(node) }),
    );
    const ball = [...alphaBall(network, centre, distance, problem.alpha)];
    for (const point of truth.leaderPoints.filter(({ offset }) => offset % 1 === 0.5)) {
      const isInBall = ball.some(({ edge, start, end }) => {
        const ends = [from[edge], to[edge]].map((node) => ids.idOf(node));
        const offset = truth.distance({ node: ends[0] }, point);
        return (
          ends.includes(point.from) && ends.includes(point.to) && start <= offset && offset <= end
        );
      });
      expect(isInBall).toBe(truth.distance(centre, point) <= problem.alpha);
    }
  });
});

test("every kind of picture can be drawn of any small tree", () => {
  forAll(problems(), 60, ({ tree: input, alpha }) => {
    const tree = treeFromEdges(input);
    const pictures = [plotRanking(tree, rank(tree, { alpha })), plotSweep(sweep(tree))];
    const outcome = solveAll(tree, {
      alpha,
      observer: (step) => pictures.push(plotStep(tree, step, { theme: "dark" })),
    });
    for (const svg of [...pictures, plotOutcome(tree, outcome, { alpha, width: 320 })])
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  });
});

const line = treeFromEdges({ edges: [{ from: "a", to: "b", length: 8 }] });
const geometry = { x: [0, 1], y: [0, 0] };

test("sites are drawn at their exact places, and a pixel leads back to its point", () => {
  const leader = { from: "a", to: "b", offset: 2 };
  const sites = { leader, follower: { node: "b" }, optimal: { nodes: ["a"], segments: [] } };
  const svg = plotOutcome(line, sites, { geometry, alpha: 1, width: 872, height: 200 });
  expect([markerAt(svg, "star"), markerAt(svg, "diamond")]).toEqual([
    [236, 100],
    [836, 100],
  ]);
  expect(textsOf(svg)).toEqual(
    expect.arrayContaining([
      "yours: 1 (50%)",
      "within α = 1 of your site",
      "all optimal sites",
      "a length of about 1",
    ]),
  );

  const options = { geometry, width: 872, height: 200, viewport: { zoom: 1.5, x: 30, y: -20 } };
  const [x, y] = markerAt(plotOutcome(line, sites, options), "star");
  expect(pointAtPixel(line, { x, y: y + 9 }, options)).toEqual(leader);
  expect(pointAtPixel(line, { x: 5000, y }, options)).toEqual({ node: "b" });
});

test("names stay text", () => {
  const name = '<script>"&\u0000';
  const tree = treeFromEdges({ edges: [{ from: name, to: "b", length: 1 }] });
  for (const svg of [
    plotOutcome(tree, solve(tree), { title: name }),
    plotRanking(tree, rank(tree)),
  ]) {
    expect(svg).toContain("&#60;script&#62;&#34;&#38;\ufffd");
    expect(svg).not.toContain("<script");
  }
});

test("labels do not overlap", () => {
  const tree = treeFromParents(generateParents({ shape: "random", size: 60 }));
  const [, labels] = /paint-order="stroke">(.*)/.exec(
    plotOutcome(tree, solve(tree), { width: 500 }),
  );
  const boxes = [...labels.matchAll(/x="(.*?)" y="(.*?)" font-size="(.*?)".*?>(.*?)</g)].map(
    ([, x, y, size, text]) => ({ x: +x, y: +y, half: textWidth(text, +size) / 2 }),
  );
  expect(boxes.length).toBeGreaterThan(10);
  expect(
    boxes.filter((a) =>
      boxes.some(
        (b) => a !== b && Math.abs(a.x - b.x) < a.half + b.half - 0.2 && Math.abs(a.y - b.y) < 11,
      ),
    ),
  ).toEqual([]);
});

test.each(["random", "star", "path"])(
  "100,000 nodes in the shape %s take a few MB, and say what is left out",
  (shape) => {
    const tree = treeFromParents(generateParents({ shape, size: 100_000 }));
    const alpha = 0.3 * tree.height;
    const svg = plotOutcome(tree, solveAll(tree, { alpha }), { alpha });
    expect(svg.length).toBeLessThan(3e6);
    expect(textsOf(svg).join(" ")).toMatch(/Left out: lines that are too short.*share a dot/);
  },
);

test("a picture takes α from its result, and a title in place of the headline", () => {
  const result = solve(line, { alpha: 8 });
  expect(textsOf(plotOutcome(line, result))).toContain("undecided: 2 (100%)");
  const texts = textsOf(plotOutcome(line, result, { title: "Wells", units: { length: "km" } }));
  expect(texts).toEqual(expect.arrayContaining(["Wells", "within α = 8 km of your site", "1 km"]));
  expect(texts.join()).not.toContain("The rival wins");
});

test("both sites are named on the map, however crowded and narrow it is", () => {
  for (const shape of ["star", "path", "binary"]) {
    const tree = treeFromParents(generateParents({ shape, size: 2000 }));
    const labels = Array.from({ length: 2000 }, (_, node) => `Place ${node}`);
    const sites = { leader: { node: "0" }, follower: { node: "1" } };
    const [map] = plotOutcome(tree, sites, { labels, width: 280 }).split("</svg>");
    // A callout that would cover a node gives up its second line, which the legend has too.
    expect(textsOf(map).join()).toMatch(/Your site,Place 0,Rival's site(,Place 1)?$/);
  }
});

test("the automatic theme is the light picture, with rules that make it the dark one", () => {
  for (const draw of [
    (theme) => plotOutcome(line, solveAll(line, { alpha: 5 }), { theme }),
    (theme) =>
      plotRanking(line, { sites: ["a", "b"].map((node, score) => ({ node, score })) }, { theme }),
  ]) {
    const [, style] = /<style>(.*)<\/style>/.exec(draw("auto"));
    const body = (svg) => svg.slice(svg.indexOf("<rect"));
    const rules = new Map(
      [...style.matchAll(/\[(.*?)\]\{(\w+):(.*?)\}/g)].map(([, from, paint, to]) => [
        from,
        `${paint}="${to}"`,
      ]),
    );
    expect(body(draw("auto"))).toBe(body(draw()));
    expect(body(draw()).replace(/\w+="#\w+"/g, (paint) => rules.get(paint))).toBe(
      body(draw("dark")),
    );
  }
});
