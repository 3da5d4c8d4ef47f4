/**
 * Coordinate systems, and measuring, splitting, joining and snapping on lines.
 *
 * @packageDocumentation
 */
export {};
