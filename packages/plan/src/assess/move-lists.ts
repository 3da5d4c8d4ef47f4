import type { PlanMoves } from "../result.js";
import { sizedAsNew, type Model, type Side } from "../rules/model.js";
import { agrees, filter, join, nameOf, siteError, siteListOf } from "../rules/site-list.js";
import type { SiteList } from "../rules/site-list.js";

/** The moves of a result, found again on the network. */
export interface MoveLists {
  /** For each of `yours`, whether it closes. */
  readonly isClosed: Uint8Array;
  readonly added: Readonly<Record<Side, SiteList>>;
  /** The existing sites that stay, and then the new ones. */
  readonly all: Readonly<Record<Side, SiteList>>;
}

export function listsOf(model: Model, moves: PlanMoves): MoveLists {
  const { source, yours, theirs } = model;
  const [leader, follower] = (["leader", "follower"] as const).map((side) =>
    sizedAsNew(model, siteListOf(source, moves[side], side)),
  );
  const closed = siteListOf(source, moves.closed ?? [], "closed", true);
  const isClosed = new Uint8Array(yours.nodes.length);
  closed.nodes.forEach((node, place) => {
    const details = closed.details[place];
    const matches = yours.nodes
      .map((_, own) => own)
      .filter((own) => !isClosed[own] && yours.nodes[own] === node)
      .filter((own) => agrees(details, yours.details[own]));
    const own = matches.find((each) => agrees(yours.details[each], details)) ?? matches.at(0);
    if (own !== undefined) isClosed[own] = 1;
    else {
      const fault = `the site ${nameOf(source, closed, place)}, which is none of yours`;
      throw siteError("closed", fault, "Take it out");
    }
  });
  const staying = filter(yours, (own) => !isClosed[own]);
  return {
    isClosed,
    added: { leader, follower },
    all: { leader: join(staying, leader), follower: join(theirs, follower) },
  };
}
