import { assessPlan, distanceTable, networkFromEdges, networkParties } from "@tree/network";
import { nodeAtPixel, plotOutcome, plotPlan, plotRanking, plotShares } from "@tree/plot";
import { expect, test } from "vitest";
import { textsOf, town } from "./support.ts";

const SIDE = 21;
const { geometry, ...streets } = town(SIDE);
const network = networkFromEdges(streets);
// The corners are 40 pixels apart, from (36, 836) up and to the right.
const map = { geometry, fromMap: true, width: 872, height: 872 };
const corners = streets.nodes.map((_, node) => [
  36 + 0.4 * geometry.x[node],
  836 - 0.4 * geometry.y[node],
]);
const at = (...nodes) => nodes.map((node) => ({ node: `n${node}` }));
const mapOf = (svg) => svg.split("</svg>")[0];

function drawn(sites, options, source = network) {
  const plan = { score: 0, bound: 0, proven: true, alpha: 0, follower: [], ...sites };
  const assessment = assessPlan(source, plan);
  return { assessment, svg: plotPlan(source, plan, assessment, { ...map, ...options }) };
}

function isInside(path, [x, y]) {
  let crossings = 0;
  for (const ring of path.split("z").slice(0, -1)) {
    const points = [...ring.matchAll(/([\d.-]+) ([\d.-]+)/g)].map(([, a, b]) => [+a, +b]);
    points.forEach(([x0, y0], i) => {
      const [x1, y1] = points[(i + 1) % points.length];
      if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) crossings++;
    });
  }
  return crossings % 2 === 1;
}

test("two nodes lie in one outline exactly if they go to one site", () => {
  const sites = { leader: at(66, 310), follower: at(100), yours: ["n400"], theirs: ["n230"] };
  const { svg, assessment } = drawn({ ...sites, alpha: 100, reach: 800 });
  const grounds = [...svg.matchAll(/<path d="(M[\d. Mz-]*)" fill="(#\w+)" fill-opacity/g)];
  const { choiceOf, leaderSiteOf, followerSiteOf } = assessment.allocation;
  const colours = { leader: "#0072b2", follower: "#d55e00", undecided: "#858c94" };
  const pairs = corners.map((pixel, node) => {
    const choice = choiceOf(node);
    const around = grounds.filter(([, path]) => isInside(path, pixel));
    const own = { leader: [leaderSiteOf(node)], follower: [followerSiteOf(node)], unreached: [] };
    const sites = own[choice] ?? own.leader.concat(own.follower);
    // The undecided also have the hue of a new site that shares them.
    const sharer =
      choice === "undecided" &&
      sites.map((site) => assessment.sites[site]).find(({ isNew }) => isNew);
    expect(around.map(([, , fill]) => fill)).toEqual(
      [choice, sharer?.side].flatMap((party) => colours[party] ?? []),
    );
    return [`${choice} ${sites}`, grounds.indexOf(around[0])];
  });
  const distinct = (key) => new Set(pairs.map(key)).size;
  expect(distinct(([site]) => site)).toBeGreaterThan(6);
  expect([distinct(([site]) => site), distinct(([, ground]) => ground)]).toEqual(
    Array(2).fill(distinct(String)),
  );
});

test("twenty sites have a number each, and no badge hides another", () => {
  const leader = at(...Array.from({ length: 20 }, (_, i) => 100 + 11 * i + (i % 2) * 11 + (i % 2)));
  const { svg } = drawn({ leader, follower: leader.slice(0, 3) }, { width: 400, height: 400 });
  const badges = [...mapOf(svg).matchAll(/d="M([\d.]+) ([\d.]+)[^"]*" class="(?:disc|lozenge)"/g)];
  expect(textsOf(mapOf(svg)).sort()).toEqual(
    [...leader.map((_, i) => `${i + 1}`), "A", "B", "C"].sort(),
  );
  const gaps = badges.flatMap((a, i) =>
    badges.slice(0, i).map((b) => Math.hypot(a[1] - b[1], a[2] - b[2])),
  );
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(21);
  expect(svg).toContain('data-node="n100" data-site="reply"');
});

test("a callout covers no node", () => {
  const result = { leader: at(220)[0], follower: at(221)[0] };
  const parties = networkParties(network, result);
  const svg = plotOutcome(network, result, { ...map, parties, width: 560, height: 400 });
  const boxes = [...mapOf(svg).matchAll(/<rect x="(.*?)" y="(.*?)" width="(.*?)" height="(.*?)"/g)];
  const dots = [...mapOf(svg).matchAll(/<circle cx="(.*?)" cy="(.*?)"/g)];
  expect([boxes.length, dots.length]).toEqual([2, SIDE * SIDE]);
  for (const [, left, top, width, height] of boxes) {
    const covered = dots.filter(
      ([, x, y]) => x - left > 0 && x - left < width && y - top > 0 && y - top < height,
    );
    expect(covered).toEqual([]);
  }
});

test("names that reading made up stay off the map, and a label is shown", () => {
  const small = town(4);
  const options = { geometry: small.geometry, labels: ["Mill"] };
  const names = (fromMap) =>
    textsOf(mapOf(drawn({ leader: at(5) }, { ...options, fromMap }, networkFromEdges(small)).svg));
  expect(names(true).sort()).toEqual(["1", "Mill"]);
  expect(names(false)).toContain("n9");
});

test("a ranking names its best nodes and no others, and tells a tie", () => {
  const labels = corners.map((_, node) => `Place ${node}`);
  const sites = [5, 5, 6, 7, 7, 8, 9].map((score, i) => ({ node: `n${50 * i + 30}`, score }));
  const svg = plotRanking(network, { sites }, { ...map, labels, height: 500 });
  expect(textsOf(mapOf(svg)).join()).toBe(
    "Best node,Place 30,As good,Place 80,3rd,Place 130,4th,Place 180,4th,Place 230",
  );
});

test("a map in degrees has a scale in metres, whatever its lengths are, and the credit", () => {
  const [x, y] = [geometry.x, geometry.y].map((values) => values.map((value) => value / 111_195));
  const options = {
    geometry: { x, y, geographic: true },
    units: { length: "min" },
    credit: "© Us",
  };
  const { svg } = drawn({ leader: at(0) }, options);
  expect(svg).toContain("v6h80v-6");
  expect(textsOf(svg)).toEqual(expect.arrayContaining(["200 m", "© Us"]));
});

test("a viewport holds only what is in view, and the same network can be drawn at other places", () => {
  const dotsIn = (options) =>
    mapOf(drawn({ leader: at(0) }, options).svg).split("<circle").length - 1;
  expect([dotsIn({}), dotsIn({ viewport: { zoom: 4, x: 0, y: 0 } })]).toEqual([SIDE * SIDE, 25]);
  const turned = { ...map, geometry: { x: geometry.y, y: geometry.x } };
  const pixel = { x: 76, y: 836 };
  expect(
    [map, turned, { ...map, among: ["n5", "n9"] }].map(
      (look) => nodeAtPixel(network, pixel, look).node,
    ),
  ).toEqual(["n1", "n21", "n5"]);
});

test("bars are as long as the shares, and a table's picture has one for each site", () => {
  const parts = [
    { party: "follower", name: "the rival's", fraction: 0.75, text: "3 (75%)" },
    { party: "leader", name: "yours", fraction: 0.25, text: "1 (25%)" },
  ];
  const svg = plotShares([{ title: "Today", parts }], { width: 440 });
  expect(svg).toMatch(/x="20" y="0" width="100".*?#0072b2.*?x="120" y="0" width="300".*?#d55e00/);

  const users = [1, 3].map((demand, id) => ({ id, demand }));
  const table = distanceTable({
    users,
    sites: ["s", "t"],
    distances: [
      [1, 2],
      [2, 1],
    ],
  });
  expect(textsOf(drawn({ leader: [{ node: "s" }], theirs: ["t"] }, {}, table).svg)).toEqual(
    expect.arrayContaining(["s: 1 (25%)", "t (stands today): 3 (75%)"]),
  );
});
