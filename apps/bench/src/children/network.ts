import type { Point } from "@tree/graph";
import { networkSize, solveNetwork } from "@tree/network";
import { security, simpson } from "@tree/voting";
import { shortestPaths } from "../all-pairs.js";
import { assertAgree } from "../measure.js";
import { peakMegabytes } from "../memory.js";
import { generateStreets } from "../streets.js";

// One search in a process of its own, so that it is a first call and its memory can be measured.
const [size, seed, alphaPart] = process.argv.slice(2, 5).map(Number);
const gain = process.argv[5] === "security" ? security : simpson;
const network = generateStreets(size, seed);
const { ids, from, to, length, demand = [] } = network;
const alpha = Math.round(alphaPart * networkSize(network).diameter);
const distancesFrom = shortestPaths(network);

/** The seconds that all sources would take, from an even sample of them. */
function timeAllPairs(): number {
  const samples = Math.ceil(2e6 / size);
  const start = performance.now();
  for (let sample = 0; sample < samples; sample++) {
    distancesFrom(Math.floor(((sample + 0.5) * ids.count) / samples));
  }
  return ((performance.now() - start) * ids.count) / samples / 1000;
}

function distancesOf(point: Point): Float64Array {
  if ("node" in point) return distancesFrom(Number(point.node)).slice();
  const [one, other] = [point.from, point.to].map((node) => distancesOf({ node }));
  const edge = Array.from(from).findIndex(
    (end, edge) => `${end} ${to[edge]}` === `${point.from} ${point.to}`,
  );
  return one.map((way, node) =>
    Math.min(way + point.offset, other[node] + length[edge] - point.offset),
  );
}

timeAllPairs();
const before = timeAllPairs();
const start = performance.now();
const { score, bound, leader, follower } = solveNetwork(network, { gain, alpha });
const seconds = (performance.now() - start) / 1000;
const allPairs = (before + timeAllPairs()) / 2;

const [toLeader, toFollower] = [leader, follower ?? leader].map(distancesOf);
const partyOf = (own: Float64Array, rival: Float64Array): number =>
  own.reduce((sum, way, node) => (way < rival[node] - alpha ? sum + demand[node] : sum), 0);
const recounted =
  partyOf(toFollower, toLeader) - (gain === security ? partyOf(toLeader, toFollower) : 0);
assertAgree(`streets of ${size}`, [score, bound, recounted]);
console.log(JSON.stringify({ seconds, allPairs, megabytes: peakMegabytes() }));
