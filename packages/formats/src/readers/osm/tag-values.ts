const KILOMETRES_PER_MILE = 1.609344;

/**
 * What the words of `maxspeed` stand for, in km/h. A country's own code beats the bare word. The
 * countries' speeds are those of OSRM's car profile, with Finland's and Sweden's from OSMnx.
 */
const SPEED_CODES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    none: 140,
    walk: 5,
    urban: 50,
    rural: 90,
    "be-bru:urban": 30,
    "ar:urban": 40,
    "by:urban": 60,
    "ru:urban": 60,
    "be-bru:rural": 70,
    "be-vlg:rural": 70,
    "se:rural": 70,
    "ca-on:rural": 80,
    "ch:rural": 80,
    "dk:rural": 80,
    "fi:rural": 80,
    "fr:rural": 80,
    "nl:rural": 80,
    "no:rural": 80,
    "ph:rural": 80,
    "at:rural": 100,
    "de:rural": 100,
    "ar:rural": 110,
  }),
);

const SIGN = /^(\d+(?:\.\d+)?) *(?:(mph)|km\/h|kmh|kph)?$/;
const COUNTRY = /^[a-z]{2}(?:-[a-z\d]+)?:/;
const ZONE = /^zone:?(\d+)$/;
const CLOCK = /^(\d+):([0-5]?\d)(?::([0-5]?\d))?$/;
const ISO_PERIOD = /^P(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** A value of `maxspeed` in km/h, if it gives one speed. */
export function speedOf(maxspeed = ""): number | undefined {
  const text = maxspeed.trim().toLowerCase();
  const code = text.replace(COUNTRY, "");
  const [, number, mph] = SIGN.exec(text) ?? ZONE.exec(code) ?? [];
  const signed = Number(number) * (mph ? KILOMETRES_PER_MILE : 1);
  return ifPositive(SPEED_CODES.get(text) ?? SPEED_CODES.get(code) ?? signed);
}

/** A value of `duration` in minutes: `45`, `1:30`, `1:30:00` or `PT1H30M`. */
export function minutesOf(duration = ""): number | undefined {
  const text = duration.trim();
  const parts = (ISO_PERIOD.exec(text) ?? CLOCK.exec(text))?.slice(1);
  if (!parts) return ifPositive(/^[\d.]+$/.test(text) ? Number(text) : NaN);
  const units = [24 * 60, 60, 1, 1 / 60].slice(-parts.length);
  return ifPositive(units.reduce((sum, unit, i) => sum + unit * Number(parts[i] || 0), 0));
}

function ifPositive(value: number): number | undefined {
  return value > 0 && value < Infinity ? value : undefined;
}
