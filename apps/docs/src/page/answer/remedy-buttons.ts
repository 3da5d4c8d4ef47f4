import type { Remedy, Wording } from "@tree/graph";
import { DECAYS } from "../../asking/question-of.js";
import { button, labelOf, type Elements } from "../elements.js";
import type { Folds } from "../folds.js";

const FILES: Partial<Record<string, string>> = {
  nodes: "Users file",
  yours: "File of your sites",
  theirs: "File of the rival's sites",
  existing: "This file",
  candidates: "Candidates file",
  rivalCandidates: "File of the rival's candidates",
};
/** The options that the page has no field for, as it calls them. */
const PHRASES: Partial<Record<string, string>> = {
  site: "Not placed",
  leader: "Your choice",
  open: "Your fixed sites",
  keep: "The sites that you keep",
};

/** A value that only shows the form of one. */
const PATTERN = /^[A-Z]+=(VALUE|KMH)$/;

/** Makes buttons of the remedies in a message. The page's fields have the names of the options. */
export class RemedyButtons {
  private readonly page: Elements;
  private readonly folds: Folds;

  constructor(page: Elements, folds: Folds) {
    this.page = page;
    this.folds = folds;
  }

  spell(wording: Wording): (Node | string)[] {
    if (typeof wording === "string") return [wording];
    return wording.map((piece) => (typeof piece === "string" ? piece : this.buttonFor(piece)));
  }

  private buttonFor({ option, value }: Remedy): Node | string {
    const { page } = this;
    if (option === "reply") return this.buttonFor({ option: "noReply", value: !value });
    if (option === "goal") return this.buttonFor({ option: "gain", value });
    if (option === "distances")
      return button("Distance table", () => {
        this.pointAt(page.part("layers").querySelector("select") ?? page.part("open"));
      });
    const file = FILES[option];
    if (file) return this.fileButton(file);
    const field = page.root.querySelector<HTMLInputElement>(`[name="${option}"]`);
    const flag = option.replace(/[A-Z]/g, "-$&").toLowerCase();
    if (!field || option in PHRASES) return PHRASES[option] ?? `the command's --${flag}`;

    if (typeof value === "string" && PATTERN.test(value)) return this.buttonFor({ option });

    const isOff = DECAYS.includes(option) && field.closest("[hidden]") !== null;
    const label = isOff ? "Choice by gravity" : labelOf(field);
    const choice = Array.from(field.querySelectorAll("option")).find((one) => one.value === value);
    const text =
      value === undefined || typeof value === "boolean" || isOff
        ? label
        : `${label}: ${choice?.text ?? value}`;
    const made = button(text, () => {
      if (value !== undefined && !holds(field, value)) apply(field, value);
      else if (DECAYS.includes(option) && field.closest("[hidden]"))
        this.pointAt(page.part("choice"));
      else this.pointAt(field);
    });
    if (value !== undefined && !holds(field, value)) made.className = "applies";
    return made;
  }

  /** The users and the sites come in files. One that is open but not used is likely to be the one. */
  private fileButton(text: string): HTMLElement {
    return button(text, () => {
      const unused = this.page.part("layers").querySelector<HTMLElement>(".unused select");
      if (unused) this.pointAt(unused);
      else this.page.part("add").click();
    });
  }

  private pointAt(field: HTMLElement): void {
    this.folds.openAround(field);
    field.focus();
  }
}

function holds(field: HTMLInputElement, value: NonNullable<Remedy["value"]>): boolean {
  if (field.type === "checkbox") return field.checked === value;
  return field.value.split("\n").includes(String(value));
}

/** As if the user had typed it. */
function apply(field: HTMLInputElement, value: NonNullable<Remedy["value"]>): void {
  if (field.type === "checkbox") field.checked = value === true;
  else if (field.type === "textarea") field.value = `${field.value}\n${String(value)}`.trim();
  else field.value = String(value);
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}
