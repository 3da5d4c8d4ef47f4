/** What it takes to measure on a Mercator map, in the unit of its coordinates. */
export interface Mercator {
  /** The map is 2π times as wide. */
  readonly radius: number;
  /** The y of the equator. */
  readonly equator: number;
}

export const WORLD_MERCATOR: Mercator = { radius: 6_378_137, equator: 0 };
