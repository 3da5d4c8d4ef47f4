declare module "shpjs" {
  /** Each record's geometry, or null. Given no projection, it leaves the coordinates as they are. */
  export function parseShp(shp: Uint8Array): unknown[];
}
