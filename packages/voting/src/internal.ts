/**
 * What only the other packages of treeloc need. It may change in any release.
 *
 * @packageDocumentation
 */
export { choose } from "./parties.js";
export { preferenceMargin, prefers } from "./preference.js";
