import { wayDirection } from "../../columns/one-way-codes.js";
import type { Tags } from "./osm-file.js";
import type { Profile, Speeds, TagPattern } from "./profiles.js";

/** How a way is travelled. */
export interface Passage {
  /** In km/h. */
  readonly speed: number;
  readonly isSignposted: boolean;
  /** `yes` as drawn, `-1` against that, `no` both ways, or the file's value if it says none of these. */
  readonly oneWay: string;
}

/** Why a way is not travelled. */
export type Obstacle = "kind" | "closed" | "area";

const KILOMETRES_PER_MILE = 1.609344;
const ALLOWS = ["yes", "designated", "permissive", "destination", "official", "dismount"];

/**
 * Applies a profile to a way.
 *
 * @param chosen - The user's speeds, which beat the profile's and the signposted ones.
 */
export function passageOf(tags: Tags, profile: Profile, chosen: Speeds): Passage | Obstacle {
  const kind = tags.get("highway") ?? "";
  const permission = tags.get(profile.access[0]) ?? "";
  const isAllowed = ALLOWS.includes(permission);
  const usual =
    profile.speeds.get(kind) ?? (isAllowed ? profile.byPermission.get(kind) : undefined);
  if (usual === undefined) return "kind";
  if (!profile.usesAreas && tags.get("area") === "yes") return "area";
  const access = firstOf(tags, profile.access);
  if (access === "no" || access === "private" || (!isAllowed && matches(tags, profile.closedBy)))
    return "closed";
  if (permission === "dismount" && profile.pushing !== undefined)
    return { speed: profile.pushing, isSignposted: false, oneWay: "no" };

  const signposted = profile.usesMaxspeed && !chosen.has(kind) ? maxspeedOf(tags) : undefined;
  return {
    speed: chosen.get(kind) ?? signposted ?? usual,
    isSignposted: signposted !== undefined,
    oneWay: directionOf(tags, profile),
  };
}

function maxspeedOf(tags: Tags): number | undefined {
  const [, number, mph] = /^\s*(\d+(?:\.\d+)?)\s*(mph)?\s*$/.exec(tags.get("maxspeed") ?? "") ?? [];
  const speed = Number(number) * (mph ? KILOMETRES_PER_MILE : 1);
  return speed > 0 && speed < Infinity ? speed : undefined;
}

function directionOf(tags: Tags, { oneWay }: Profile): string {
  if (!oneWay || (!tags.has(oneWay.keys[0]) && matches(tags, oneWay.liftedBy))) return "no";
  const value = firstOf(tags, oneWay.keys) ?? "";
  const direction = wayDirection(value, tags.get("highway"), tags.get("junction"));
  return direction === undefined ? value : ["-1", "no", "yes"][direction + 1];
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
