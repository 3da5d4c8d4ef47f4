import { spellOut, type Remedy, type Wording } from "@tree/graph";

/** An option that a message offers as a way out. */
export function option(name: string, value?: Remedy["value"]): Remedy {
  return value === undefined ? { option: name } : { option: name, value };
}

/** A template whose {@link option}s stay data, so that each front end can name them in its own way. */
export function say(
  texts: TemplateStringsArray,
  ...inserts: readonly (Wording | Remedy | number)[]
): Wording {
  return texts.flatMap((text, index) => {
    const insert = inserts[index] ?? [];
    return [text as string | Remedy].concat(typeof insert === "number" ? String(insert) : insert);
  });
}

/** How a program that calls this library would take a remedy. */
export function asLibraryCall(remedy: Remedy): string {
  return remedy.option === "keepCycles" ? "`readNetwork`" : spellOut([remedy]);
}
