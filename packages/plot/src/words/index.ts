// Nothing in this folder imports the drawing code, so a bundle can have the words without it.
export type { Answer, PlottedSites } from "./answer.js";
export type { Fact, FactOptions } from "./facts.js";
export type { Phrases, WordOptions } from "./phrases.js";
export type { TiedNodes, TiedSites } from "./ties.js";
export type { Warnings } from "./warnings.js";
export { wordsFor, type Words } from "./words-for.js";
