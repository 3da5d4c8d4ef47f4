import { spellOut, type Wording } from "@tree/graph";
import type { SitedInput } from "../input/sited-input.js";
import type { SiteEntry } from "./entries.js";
import { shown } from "../options/check.js";

/** The notes of a reading, with those that a question adds. */
export class Remarks {
  readonly notes: string[];
  /** Those of the notes that cast doubt. */
  readonly warnings: string[];
  private readonly spell: SitedInput["input"]["spellRemedy"];

  constructor({ input, notes, warnings }: SitedInput) {
    this.notes = [...notes];
    this.warnings = [...warnings];
    this.spell = input.spellRemedy;
  }

  note(message: Wording): void {
    const text = spellOut(message, this.spell);
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  warn(message: Wording): void {
    this.note(message);
    this.warnings.push(spellOut(message, this.spell));
  }
}

/** A site in a message. */
export function called({ name, id }: SiteEntry): string {
  return shown(name ?? id);
}
