import { bareName } from "../table/column-names.js";
import type { Value } from "./few-values.js";

const YES = /^(true|t|yes|y|1|-1|x|ja|j|wahr|oui|vrai|si|sí)$/;
const NO = /^(false|f|no|n|0|nein|falsch|non|faux)$/;
const IN_USE =
  /^(active|on|enabled|in.?service|in.?use|operational|operating|existing|live|energi[sz]ed|ok|cv|in betrieb|aktiv)$/;
const NOT_IN_USE =
  /^(inactive|off|disabled|out|out.?of.?(service|use)|not in (service|use)|abandoned|retired|removed|disused|decommissioned|planned|proposed|future|(under )?construction|de-?energi[sz]ed|disconnected|außer betrieb|stillgelegt|geplant|inaktiv)$/;
/** An open switch carries nothing, and an open valve or road everything. */
const EITHER = /^(normally.?)?(open(ed)?|closed?|offen|geschlossen|ouvert|fermé|n\.?[oc]\.?)$/;

/** Names under which "yes" means that an edge is in use. */
const SAYS_IN_USE =
  /(status|^(is)?(inservice|inserv|inuse|enabled?|active|energi[sz]ed|operational|connected|inbetrieb|aktiv))$/;
const SAYS_NOT_IN_USE =
  /^(is)?(outofservice|disabled|inactive|abandoned|retired|planned|norm(al|ally)?open|nop|tie(line|switch)?)$/;
const SAYS_EITHER =
  /^status|lifecycle|(switch|normal|valve)(state|position)$|^(is)?(open(ed)?|closed|norm(al|ally)?closed|switch(ed)?|switch(open|closed)|offen|schalter)$/;
/** These are a status only if their values look like one: a state may be Ohio. */
const MAY_SAY = /(state|zustand|stellung|etat|état|estado)$|^(action|service)$/;

const OF_PIPES = /^(diam(eter)?|roughness|minorloss|pipe)/;
const OF_CABLES = /switch|breaker|voltage|kv$|ohm/;

export function mayBeStatus(name: string): boolean {
  return [SAYS_IN_USE, SAYS_NOT_IN_USE, SAYS_EITHER, MAY_SAY].some((pattern) =>
    pattern.test(bareName(name)),
  );
}

/**
 * The sets of a column's values that may mark the edges that are not in use, likeliest first.
 * There are none if the column is no status, or if it says that all edges are in use.
 *
 * @param others - The names of the table's columns, which may show that the edges are pipes.
 */
export function likelyUnused(
  name: string,
  values: readonly Value[],
  others: readonly string[],
): (readonly Value[])[] {
  const bare = bareName(name);
  const isKnown = ({ key }: Value): boolean =>
    [YES, NO, IN_USE, NOT_IN_USE, EITHER].some((pattern) => pattern.test(key));
  const isSure = [SAYS_IN_USE, SAYS_NOT_IN_USE, SAYS_EITHER].some((pattern) => pattern.test(bare));
  const filled = values.filter(({ key }) => key !== "");
  if (values.length < 2 || !(isSure || 2 * filled.filter(isKnown).length > filled.length))
    return [];

  const [used, unused] = SAYS_NOT_IN_USE.test(bare)
    ? [NO, YES]
    : SAYS_IN_USE.test(bare)
      ? [YES, NO]
      : [IN_USE, NOT_IN_USE];
  const marked = values.filter(({ key }) => unused.test(key) || NOT_IN_USE.test(key));
  const has = (pattern: RegExp): boolean => others.some((other) => pattern.test(bareName(other)));
  const isValve =
    bare.includes("valve") ||
    values.some(({ key }) => key === "cv") ||
    (has(OF_PIPES) && !has(OF_CABLES));
  const isOpen = ({ key }: Value): boolean =>
    key.startsWith("o") || (bare.includes("closed") ? NO : YES).test(key);
  const isFlowing = (value: Value): boolean =>
    isValve && isOpen(value) && (EITHER.test(value.key) || /open|closed/.test(bare));
  const unclear = values
    .filter((value) => !marked.includes(value) && !used.test(value.key) && !IN_USE.test(value.key))
    .filter((value) => !isFlowing(value))
    // Where open and closed are equally rare, a switch is likelier than a road.
    .sort(
      (a, b) =>
        Number(a.key === "") - Number(b.key === "") ||
        a.count - b.count ||
        Number(isOpen(b)) - Number(isOpen(a)),
    );
  const sets = unclear.map((value) => [...marked, value]);
  return marked.length > 0 && marked.length < values.length
    ? [marked, ...sets.filter((set) => set.length < values.length)]
    : unclear.concat(marked).map((value) => [value]);
}
