import type { SitedInput } from "./sited-input.js";

/** A plan's sites. A side without candidates of its own builds wherever one can get out. O(nodes). */
export function onBuildable(
  { input, sites }: SitedInput,
  rivalChooses: boolean,
): SitedInput["sites"] {
  const { candidates, rivalCandidates } = sites;
  const needsList = !candidates || (rivalChooses && !rivalCandidates);
  if (input.table || !needsList || !input.buildable?.includes(0)) return sites;
  const ids: string[] = [];
  input.buildable.forEach((mark, node) => mark && ids.push(input.network.ids.idOf(node)));
  return {
    ...sites,
    candidates: candidates ?? ids,
    rivalCandidates: rivalCandidates ?? (rivalChooses ? ids : undefined),
  };
}
