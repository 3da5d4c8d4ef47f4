import type { Travel } from "../../options.js";

/** Speeds in km/h, by the value of the tag `highway`. */
export type Speeds = ReadonlyMap<string, number>;

/** Some values of some keys. */
export type TagPattern = readonly [keys: readonly string[], values: readonly string[]];

/** The two directions of a way, as its tags call them: as it is drawn, and against that. */
export const HEADINGS = ["forward", "backward"] as const;
export type Heading = (typeof HEADINGS)[number];

/** Who may use which ways, how fast, and in which direction. */
export interface Profile {
  /** For notes: "for driving", "closed to cars". */
  readonly words: { readonly activity: string; readonly travellers: string };
  /** The kinds of way that are open unless a tag closes them. */
  readonly speeds: Speeds;
  /** The kinds of way that are open only where the first key of `access` allows it. */
  readonly byPermission: Speeds;
  /** Tags that close a way, unless the first key of `access` allows it. */
  readonly closedBy: readonly TagPattern[];
  /** The keys that tell who may pass. The first that a way or a barrier has decides. */
  readonly access: readonly string[];
  /** The values of `barrier` that nobody passes, unless a key of `access` allows it. */
  readonly barriers: readonly string[];
  /** Whether the outline of a square counts as a way. */
  readonly usesAreas: boolean;
  readonly usesMaxspeed: boolean;
  /** The speed where the first key of `access` says `dismount`. One may then go either way. */
  readonly pushing?: number;
  /** Absent where all ways go both ways. */
  readonly oneWay?: {
    /** The first that a way has decides. Without any, motorways and roundabouts are one-way. */
    readonly keys: readonly string[];
    /** Tags that open the direction of the drawing, and the other, unless the way has the first key. */
    readonly lanes: Readonly<Record<Heading, readonly TagPattern[]>>;
  };
}

/** The kind of a way with `route=ferry`. Its access, or else its `highway`, must allow the traveller. */
export const FERRY = "ferry";
/** In km/h, without a `duration`. */
export const FERRY_SPEED = 15;

/** An access is closed if it has only such values. */
export const CLOSING = "no private agricultural forestry emergency psv military".split(" ");
export const ALLOWING = "yes designated permissive destination official dismount".split(" ");
export const IMPASSABLE: readonly TagPattern[] = [[["impassable"], ["yes"]]];

/** Where nobody gets out, so that no point is snapped there and no site is built. */
export const NO_STOPPING: readonly TagPattern[] = [
  [["highway"], ["motorway", "motorway_link"]],
  [["tunnel"], ["yes"]],
  [["route"], [FERRY]],
];

const at = (speed: number, kinds: string): [string, number][] =>
  kinds.split(" ").map((kind) => [kind, speed]);

const ROADS =
  "trunk trunk_link primary primary_link secondary secondary_link tertiary tertiary_link unclassified residential road service";
const MOTOR_ROAD: TagPattern = [["motorroad"], ["yes"]];
const CYCLEWAYS = ["cycleway", "cycleway:left", "cycleway:right", "cycleway:both"];
const WALLS = ["wall", "fence"];

/** A lane's own direction goes by the drawing of the way, whatever the direction of the cars. */
const cycleLanes = (...oneWay: string[]): TagPattern[] => [
  [CYCLEWAYS, ["opposite", "opposite_lane", "opposite_track", "opposite_share_busway"]],
  [CYCLEWAYS.map((key) => `${key}:oneway`), oneWay],
];

export const PROFILES: Readonly<Record<Travel, Profile>> = {
  drive: {
    words: { activity: "driving", travellers: "cars" },
    speeds: new Map(
      Object.entries({
        motorway: 100,
        motorway_link: 60,
        trunk: 80,
        trunk_link: 50,
        primary: 50,
        primary_link: 40,
        secondary: 45,
        secondary_link: 35,
        tertiary: 40,
        tertiary_link: 30,
        unclassified: 30,
        residential: 25,
        road: 25,
        living_street: 10,
      }),
    ),
    byPermission: new Map(),
    closedBy: [],
    access: ["motorcar", "motor_vehicle", "vehicle", "access"],
    barriers: ["bollard", "block", "jersey_barrier"],
    usesAreas: false,
    usesMaxspeed: true,
    oneWay: {
      keys: ["oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway"],
      lanes: { forward: [], backward: [] },
    },
  },
  walk: {
    words: { activity: "walking", travellers: "walkers" },
    speeds: new Map([
      ...at(5, `footway pedestrian path living_street track cycleway corridor platform ${ROADS}`),
      ...at(2.5, "steps"),
    ]),
    byPermission: new Map(at(5, "bridleway busway")),
    closedBy: [MOTOR_ROAD],
    access: ["foot", "access"],
    barriers: WALLS,
    usesAreas: true,
    usesMaxspeed: false,
  },
  bike: {
    words: { activity: "cycling", travellers: "cyclists" },
    speeds: new Map([...at(15, `cycleway ${ROADS}`), ...at(10, "living_street path track")]),
    byPermission: new Map([...at(10, "footway pedestrian bridleway"), ...at(15, "busway")]),
    closedBy: [MOTOR_ROAD],
    access: ["bicycle", "vehicle", "access"],
    barriers: [...WALLS, "stile", "kissing_gate", "turnstile", "full-height_turnstile"],
    usesAreas: true,
    usesMaxspeed: false,
    pushing: 5,
    oneWay: {
      keys: ["oneway:bicycle", "oneway:vehicle", "oneway"],
      lanes: { forward: cycleLanes("no", "yes"), backward: cycleLanes("no", "-1") },
    },
  },
};

/** All the tags of a way that a profile looks at. */
export function keysOf({ closedBy, access, oneWay }: Profile): string[] {
  const { forward = [], backward = [] } = oneWay?.lanes ?? {};
  const directed = [...access, "maxspeed"];
  return [
    ["highway", "junction", "area", "duration"],
    directed,
    HEADINGS.flatMap((heading) => directed.map((key) => `${key}:${heading}`)),
    oneWay?.keys ?? [],
    [IMPASSABLE, NO_STOPPING, closedBy, forward, backward].flat().flatMap(([keys]) => keys),
  ].flat();
}
