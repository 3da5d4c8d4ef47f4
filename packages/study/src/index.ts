/**
 * From a planner's files to the best sites, as data, words and pictures.
 *
 * @packageDocumentation
 */
export {};
