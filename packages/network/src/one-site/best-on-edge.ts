import { stretchesOf, weightAlong, type Stretch } from "./along-edge.js";
import type { Field } from "./fields/field.js";
import { gainOf, type Responder } from "./responder.js";
import { roundedUp, siteOn, type Edge, type Site } from "./site.js";

/** A site of a responder, and what it gains there. */
export interface Reply {
  readonly site: Site;
  readonly score: number;
}

/** A responder's best site on one edge. Of equally good ones it takes an end, or else a round offset. */
export function bestOnEdge(responder: Responder, edge: Edge, rival: Field): Reply {
  const { side, gain, rivalWeights } = responder;
  if (edge.length === 0) {
    return { site: siteOn(edge, 0), score: gainOf(responder, side.atNode(edge.from), rival) };
  }

  const won = weightAlong(side, edge, rival, responder.winMargin, responder.ownWeights);
  const onlyWinning = bestStretch(
    responder,
    edge,
    stretchesOf(edge, won, new Map(), (own) => own),
  );
  const atBest = gain(onlyWinning.score, 0);
  if (atBest === responder.assuredGain(onlyWinning.score)) {
    return { site: onlyWinning.site, score: atBest };
  }
  const held = weightAlong(side, edge, rival, responder.holdMargin, rivalWeights);
  return bestStretch(
    responder,
    edge,
    stretchesOf(edge, won, held, (own, kept) => gain(own, rivalWeights.total - kept)),
  );
}

function bestStretch({ lengthUnit }: Responder, edge: Edge, stretches: readonly Stretch[]): Reply {
  const { score } = stretches.reduce((best, next) => (next.score > best.score ? next : best));
  const best = stretches.filter((stretch) => stretch.score === score);
  const { first, last } = best[0];
  if (first > 0 && best[best.length - 1].last === edge.length)
    return { site: siteOn(edge, edge.length), score };
  const offset = roundedUp(first, lengthUnit).find((rounded) => rounded <= last) ?? first;
  return { site: siteOn(edge, offset), score };
}
