import { wayDirection } from "../../columns/one-way-codes.js";
import type { WayUse } from "../../map/layer.js";
import { isFerry, type Tags } from "./batches.js";
import { ALLOWING, CLOSING, FERRY, FERRY_SPEED, HEADINGS, IMPASSABLE } from "./profiles.js";
import { NO_STOPPING, type Profile, type Speeds, type TagPattern } from "./profiles.js";
import { minutesOf, speedOf } from "./tag-values.js";

/** How a way is travelled, and in which direction. */
export interface Passage extends WayUse {
  readonly isSignposted: boolean;
  /** `yes` as drawn, `-1` against that, `no` both ways, or the file's value if it says none of these. */
  readonly oneWay: string;
}

/** Why a way is not travelled. */
export type Obstacle = "kind" | "closed" | "ferry" | "area";

/**
 * Applies a profile to a way.
 *
 * @param chosen - The user's speeds, which beat the profile's and those in the file.
 */
export function passageOf(tags: Tags, profile: Profile, chosen: Speeds): Passage | Obstacle {
  const onWater = isFerry(tags);
  const kind = onWater ? FERRY : (tags.get("highway") ?? "");
  const permission = tags.get(profile.access[0]) ?? "";
  const isAllowed = ALLOWING.includes(permission);
  const usual = onWater
    ? FERRY_SPEED
    : (profile.speeds.get(kind) ?? (isAllowed ? profile.byPermission.get(kind) : undefined));
  if (usual === undefined) return "kind";
  if (!profile.usesAreas && tags.get("area") === "yes") return "area";
  const access = firstOf(tags, profile.access);
  if (onWater && access === undefined && !profile.speeds.has(tags.get("highway") ?? ""))
    return "ferry";
  if (
    closes(access) ||
    matches(tags, IMPASSABLE) ||
    (!isAllowed && matches(tags, profile.closedBy))
  )
    return "closed";

  const pushing = permission === "dismount" && !onWater ? profile.pushing : undefined;
  const { areOpen, unread } = pushing ? { areOpen: [true, true] } : directionsOf(tags, profile);
  const open = HEADINGS.filter((_, i) => areOpen[i]);
  if (open.length === 0) return "closed";
  const signs = [open[0], open[open.length - 1]].map((heading) =>
    profile.usesMaxspeed && !onWater && !chosen.has(kind)
      ? (speedOf(tags.get(`maxspeed:${heading}`)) ?? speedOf(tags.get("maxspeed")))
      : undefined,
  );
  return {
    speeds: signs.map((sign) => pushing ?? chosen.get(kind) ?? sign ?? usual),
    minutes: onWater && !chosen.has(kind) ? minutesOf(tags.get("duration")) : undefined,
    isSignposted: signs.some(Boolean),
    oneWay: open.length === 2 ? (unread ?? "no") : areOpen[0] ? "yes" : "-1",
    noStopping: matches(tags, NO_STOPPING),
  };
}

/** Whether a node with the tag `barrier` stops the traveller. */
export function blocks(tags: Tags, profile: Profile): boolean {
  const access = firstOf(tags, profile.access);
  return access === undefined ? matches(tags, [[["barrier"], profile.barriers]]) : closes(access);
}

/** Whether each of the two directions is open, and a value of `oneway` that could not be read. */
function directionsOf(
  tags: Tags,
  { oneWay, access }: Profile,
): { areOpen: boolean[]; unread?: string | undefined } {
  const value = oneWay && firstOf(tags, oneWay.keys);
  const direction = oneWay ? wayDirection(value, tags.get("highway"), tags.get("junction")) : 0;
  const lanes = oneWay && !tags.has(oneWay.keys[0]) ? oneWay.lanes : undefined;
  const areOpen = HEADINGS.map((heading) => {
    const isAgainst = direction === (heading === "forward" ? -1 : 1);
    const keys = access.map((key) => `${key}:${heading}`);
    return (!isAgainst || matches(tags, lanes?.[heading] ?? [])) && !closes(firstOf(tags, keys));
  });
  return { areOpen, unread: direction === undefined ? value : undefined };
}

function closes(access: string | undefined): boolean {
  const values = access?.split(";").map((value) => value.trim()) ?? [];
  return values.some(Boolean) && values.every((value) => !value || CLOSING.includes(value));
}

function firstOf(tags: Tags, keys: readonly string[]): string | undefined {
  const key = keys.find((key) => tags.has(key));
  return key && tags.get(key);
}

function matches(tags: Tags, patterns: readonly TagPattern[]): boolean {
  return patterns.some(([keys, values]) =>
    keys.some((key) => values.includes(tags.get(key) ?? "")),
  );
}
