import { shown } from "../options/check.js";
import type { SiteEntries } from "./entries.js";

const MOST_NAMED = 3;

/** A warning of any site that both sides have. Two shops with names of their own may well share a node, as in a shopping centre. */
export function onBothSides({ yours = [], theirs = [] }: SiteEntries): string[] {
  const rivals = new Map<string, (string | undefined)[]>();
  for (const { id, name } of theirs) rivals.set(id, [...(rivals.get(id) ?? []), name]);
  const shared = yours.filter(({ id, name }) =>
    rivals.get(id)?.some((other) => other === name || other === undefined || name === undefined),
  );
  const names = [...new Set(shared.map(({ id, name }) => shown(name ?? id)))];
  if (names.length === 0) return [];
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  const subject = `${names.slice(0, MOST_NAMED).join(", ")}${more} ${names.length > 1 ? "are" : "is"}`;
  return [
    `${subject} among both your sites and the rival's, so each side has a site there. If that is not meant, list each site for one side only.`,
  ];
}
