/** What only our own packages need. It is no part of the promise that a release keeps working. */
export { lostBeyond } from "./lost-points.js";
export { alongCurve } from "./curve-order.js";
export { METRES, unitOf } from "./crs/ground-unit.js";
export { distanceFinder } from "./distance-finder.js";
