// For this project's own packages. No part of the promise.
export { catchmentPolygons } from "./catchments/polygons.js";
export { plotSites } from "./plot-sites.js";
