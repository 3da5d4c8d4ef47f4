/**
 * An option that would settle a problem, so that each front end can offer it in its own way.
 *
 * @category Errors
 */
export interface Remedy {
  /** The option's name in the library, such as `spanningTree`. */
  readonly option: string;
  /** The value to give it, where one is known. It is `true` for an option that is only turned on. */
  readonly value?: string | number | boolean;
}

/**
 * A message, which may name remedies between its pieces of text.
 *
 * @category Errors
 */
export type Wording = string | readonly (string | Remedy)[];

function asOption({ option, value }: Remedy): string {
  return value === undefined ? `\`${option}\`` : `\`${option}: ${JSON.stringify(value)}\``;
}

/**
 * A message as text. Without `spell`, its remedies are written as library options. O(length).
 *
 * @category Errors
 */
export function spellOut(wording: Wording, spell: (remedy: Remedy) => string = asOption): string {
  if (typeof wording === "string") return wording;
  return wording.map((piece) => (typeof piece === "string" ? piece : spell(piece))).join("");
}
