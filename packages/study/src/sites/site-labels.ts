import type { NetworkInput } from "../input/input.js";
import type { SiteEntries } from "./entries.js";

/**
 * The labels for an answer about one site, whose results are bare points. Where a site has a name
 * of its own, that goes before the name of a home on its node.
 */
export function siteLabels(
  { network: { ids }, labels }: NetworkInput,
  { candidates = [], yours = [], theirs = [] }: SiteEntries,
): readonly string[] | undefined {
  const named = candidates.concat(yours, theirs).filter(({ name }) => name !== undefined);
  if (named.length === 0) return labels;
  const own = labels?.slice() ?? new Array<string>(ids.count).fill("");
  for (const { id, name = "" } of named.toReversed())
    own[ids.indexOf(id)] = name === id ? "" : name;
  return own.some((label) => label !== "") ? own : undefined;
}
