import { readNetwork } from "@tree/formats";

export const UTM = "EPSG:25832";

const pairs = (flat) =>
  Array.from({ length: flat.length / 2 }, (_, i) => flat.slice(2 * i, 2 * i + 2));
export const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
/** A line from x, y, x, y … */
export const line = (flat, properties) => feature("LineString", pairs(flat), properties);
export const point = (x, y, properties) => feature("Point", [x, y], properties);

/** A GeoJSON file. A `crs` of null names no system. */
export const layer = (features, crs = UTM, name = "map.geojson") => ({
  name,
  content: JSON.stringify({
    type: "FeatureCollection",
    features,
    crs: crs ? { type: "name", properties: { name: crs } } : undefined,
  }),
});
export const readMap = (features, options, crs) => readNetwork(layer(features, crs), options);

export const sum = (values) => Array.from(values).reduce((a, b) => a + b, 0);
export const lengthOf = ({ network }) => sum(network.length);
export const idsOf = ({ network: { ids } }) =>
  Array.from({ length: ids.count }, (_, node) => ids.idOf(node));
export const edgesOf = ({ network: { ids, from, to, length } }) =>
  Array.from(
    length,
    (own, edge) =>
      `${[from[edge], to[edge]]
        .map((node) => ids.idOf(node))
        .sort()
        .join("-")}:${Number(own.toPrecision(9))}`,
  ).sort();
/** The demands that are not 0, by id. */
export const demandsOf = (reading) =>
  Object.fromEntries(
    idsOf(reading)
      .map((id, node) => [id, reading.network.demand[node]])
      .filter(([, demand]) => demand > 0),
  );
