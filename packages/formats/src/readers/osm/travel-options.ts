import type { Wording } from "@tree/graph";
import type { Context } from "../../context.js";
import { option, say } from "../../remedies.js";
import { quote } from "../../words.js";
import { FERRY, PROFILES, type Profile, type Speeds } from "./profiles.js";

/** How the user travels. */
export interface TravelChoice {
  readonly profile: Profile;
  /** The speeds of the option `speed`. */
  readonly speeds: Speeds;
}

/** Checks the options that say how the streets are travelled, before the file is read. */
export function chooseTravel(name: string, { options, report }: Context): TravelChoice {
  const refuse = (text: Wording): never => {
    throw report.fatal("invalid-option", name, text);
  };
  const { travel = "drive", speed = [] } = options;
  if (!Object.hasOwn(PROFILES, travel)) {
    refuse(
      say`there is no way to travel called ${JSON.stringify(travel)}. Give ${option("travel")} one of ${Object.keys(PROFILES).join(", ")}.`,
    );
  }
  const column = (["from", "to", "length", "parent", "join"] as const).find(
    (key) => options[key] !== undefined,
  );
  if (column) {
    refuse(
      say`${option(column)} does not apply to OpenStreetMap, whose ways meet at the nodes that they share. Leave it out. Lengths are minutes, or metres with ${option("measure", true)}.`,
    );
  }

  const profile = PROFILES[travel];
  const kinds = [...profile.speeds.keys(), ...profile.byPermission.keys(), FERRY];
  const speeds = new Map<string, number>();
  for (const text of [speed].flat()) {
    const [, given, number] = /^\s*([^=\s]+)\s*=\s*(\d+\.?\d*|\.\d+)\s*$/.exec(text) ?? [];
    const value = Number(number);
    if (!(value > 0 && value < Infinity)) {
      refuse(
        say`${JSON.stringify(text)} is no kind of way with a speed above 0 in km/h. Write both, as in ${option("speed", "residential=20")}. To leave a kind out, write ${option("skip", "highway=residential")}.`,
      );
    }
    const kind = given.toLowerCase();
    if (!kinds.includes(kind)) {
      refuse(
        say`${quote(given)} is no kind of way that is used for ${profile.words.activity}. Give ${option("speed")} one of ${kinds.join(", ")}, or choose another ${option("travel")}.`,
      );
    }
    if ((speeds.get(kind) ?? value) !== value)
      refuse(say`${option("speed")} gives ${quote(kind)} two speeds. Keep one.`);
    speeds.set(kind, value);
  }
  return { profile, speeds };
}
