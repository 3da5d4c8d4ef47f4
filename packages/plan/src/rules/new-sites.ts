import { sizedAsNew, type Listed, type Model } from "./model.js";
import { agrees, allNodes, nameOf, pick, siteError, siteListOf } from "./site-list.js";
import type { SiteList } from "./site-list.js";

/** Where a side may build, in the order of the nodes, so that a lot's formats stand side by side. */
export function candidatesOf(model: Model, listed: Listed, option: string): SiteList {
  if (listed === undefined) return sizedAsNew(model, allNodes(model.source));
  const list = sizedAsNew(model, siteListOf(model.source, listed, option));
  const { nodes, details } = list;
  const order = nodes.map((_, place) => place).sort((a, b) => nodes[a] - nodes[b] || a - b);
  const isRepeat = (place: number, at: number): boolean => {
    for (let before = at - 1; before >= 0 && nodes[order[before]] === nodes[place]; before--) {
      const other = details[order[before]];
      if (agrees(other, details[place]) && agrees(details[place], other)) return true;
    }
    return false;
  };
  return pick(
    list,
    order.filter((place, at) => !isRepeat(place, at)),
  );
}

export function lotCount({ nodes }: SiteList): number {
  return nodes.reduce((count, node, place) => count + Number(node !== nodes[place - 1]), 0);
}

/** New sites that are decided already. What one does not say of itself, it has from the candidate that it names. */
export function givenSites(
  model: Model,
  listed: Listed,
  option: string,
  candidates: SiteList,
): SiteList {
  const { source, gravity } = model;
  const list = siteListOf(source, listed ?? [], option);
  const details = Array.from(list.nodes, (node, place) => {
    const name = nameOf(source, list, place);
    const first = list.nodes.indexOf(node);
    if (first < place) {
      const fault = `two sites in one place, ${nameOf(source, list, first)} and ${name}`;
      throw siteError(option, fault, "A lot holds one new site of a side, so take one out");
    }
    const own = list.details[place];
    const named = [];
    for (let at = candidates.nodes.indexOf(node); candidates.nodes[at] === node; at++)
      if (agrees(own, candidates.details[at])) named.push(candidates.details[at]);
    if (named.length === 1) return named[0];
    if (gravity && own?.size === undefined && new Set(named.map((each) => each?.size)).size > 1) {
      const fault = `the site ${name}, which the candidates list in ${named.length} formats`;
      throw siteError(option, fault, "Give its size");
    }
    return own;
  });
  return sizedAsNew(model, { nodes: list.nodes, details });
}
