/** The equatorial radius in metres, and the inverse flattening, which is 0 for a sphere. */
export type Ellipsoid = readonly [radius: number, inverseFlattening: number];

/** A way from a datum to WGS 84. */
export interface Shift {
  /** Helmert's three or seven numbers, as PROJ's `towgs84` takes them. None if the two are as good as one. */
  readonly helmert: readonly number[];
  /** How far off the result may be, in metres. */
  readonly error: number;
  /** Where it holds, if not everywhere: west, south, east, north. */
  readonly region?: readonly number[];
}

/** What ties longitudes and latitudes to the Earth. */
export interface Datum {
  /** Empty if the file gives none. */
  readonly name: string;
  /** The EPSG code of its longitudes and latitudes, if it is known here. */
  readonly code?: number;
  readonly ellipsoid: Ellipsoid;
  /** The first one that holds at a place is the best. Empty if none is known. */
  readonly shifts: readonly Shift[];
}

/** The parameters of a projection by PROJ's names, in degrees from Greenwich and in metres. */
export type Parameters = Partial<Record<string, number>>;

/** All that it takes to say where a coordinate is, in one form for all spellings. */
export interface Definition {
  /** One of {@link METHODS}, or else the file's own name for the projection. */
  readonly method: string;
  readonly parameters: Parameters;
  /** Metres or degrees in a unit of the coordinates. Negative if they count west and south. */
  readonly unit: number;
  readonly datum: Datum;
}

const ORIGIN = ["lat_0", "lon_0", "x_0", "y_0"];

/** The projections that can be computed, each with its parameters in the order of the tables. */
export const METHODS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    longlat: [],
    tmerc: ["k_0"],
    lcc: ["k_0", "lat_1", "lat_2"],
    aea: ["lat_1", "lat_2"],
    merc: ["k_0"],
    // Web Mercator: the sphere's formula, applied to the latitudes of an ellipsoid.
    webmerc: ["k_0"],
    // Oblique Mercators, whose coordinates count from the centre or from Hotine's natural origin.
    omerc: ["k_0", "alpha", "gamma"],
    hotine: ["k_0", "alpha", "gamma"],
    somerc: ["k_0"],
    stere: ["k_0", "lat_ts"],
    sterea: ["k_0"],
    krovak: ["k_0"],
    cea: ["lat_ts"],
    col_urban: ["h_0"],
    laea: [],
    cass: [],
    poly: [],
    nzmg: [],
    moll: [],
    sinu: [],
    eqearth: [],
    robin: [],
    mill: [],
    aeqd: [],
    eqc: ["lat_ts"],
    eqdc: ["lat_1", "lat_2"],
  }).map(([method, more]) => [method, ORIGIN.concat(more)]),
);

export const RADIANS: number = Math.PI / 180;

/** A grad, and the meridian of Paris, in degrees. */
export const [GRAD, PARIS] = [0.9, 2.33722917];

/** Fills in what a file may leave out, and settles what it may say in two ways. */
export function define(method: string, given: Parameters, unit: number, datum: Datum): Definition {
  const { lat_0 = 0, lat_1 = lat_0, lat_2 = lat_1, alpha = 0, gamma = alpha, k_0 = 1 } = given;
  const isSwiss = method === "omerc" && alpha.toFixed(6) === "90.000000" && gamma === alpha;
  const own = isSwiss ? "somerc" : method;
  const keys = METHODS.get(own);
  if (!keys) return { method, parameters: given, unit, datum };

  const isMercator = method === "merc" || method === "webmerc";
  const flattening = method === "merc" && datum.ellipsoid[1] ? 1 / datum.ellipsoid[1] : 0;
  const all: Parameters = {
    ...given,
    lat_0: isMercator ? 0 : lat_0,
    // Esri turns a map upside down by a negative scale.
    k_0: Math.abs(k_0) * (isMercator ? widthAt(given.lat_ts ?? 0, flattening) : 1),
    lat_1: Math.max(lat_1, lat_2),
    lat_2: Math.min(lat_1, lat_2),
    alpha: (alpha + 360) % 360,
    gamma: (gamma + 360) % 360,
  };
  const parameters = Object.fromEntries(keys.map((key) => [key, all[key] ?? 0]));
  return { method: own, parameters, unit: unit * Math.sign(k_0), datum };
}

/** The length of a parallel, against that of the equator. */
function widthAt(latitude: number, flattening: number): number {
  const squashing = flattening * (2 - flattening) * Math.sin(latitude * RADIANS) ** 2;
  return Math.cos(latitude * RADIANS) / Math.sqrt(1 - squashing);
}

/** Whether two definitions differ at most in their datums, and in digits that writers round. */
export function isSameProjection(a: Definition, b: Definition): boolean {
  const [one, other] = [a, b].map(({ method, parameters, unit, datum }) => {
    const values = Object.entries(parameters).map(
      ([key, value = 0]) => `${key}=${Math.round(value * (PARTS[key] ?? 1e6))}`,
    );
    const shape = method === "longlat" ? [] : datum.ellipsoid;
    return [method, values.sort(), shape.map((n) => n.toPrecision(7)), unit.toPrecision(8)].join();
  });
  return one === other;
}

/** The parts of 1 that count: centimetres of an offset, and as much of a scale. */
const PARTS: Parameters = { x_0: 100, y_0: 100, k_0: 1e8 };
