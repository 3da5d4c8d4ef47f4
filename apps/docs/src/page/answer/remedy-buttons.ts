import type { Remedy, Wording } from "@tree/graph";
import { button, labelOf, type Elements } from "../elements.js";

const FILES: Partial<Record<string, string>> = {
  nodes: "Users file",
  yours: "File of your sites",
  theirs: "File of the rival's sites",
  candidates: "Candidates file",
  rivalCandidates: "File of the rival's candidates",
};

/** A message whose remedies are buttons. The page's fields have the names of the options. */
export function withButtons(page: Elements, wording: Wording): (Node | string)[] {
  if (typeof wording === "string") return [wording];
  return wording.map((piece) => (typeof piece === "string" ? piece : remedyButton(page, piece)));
}

function remedyButton(page: Elements, { option, value }: Remedy): Node | string {
  if (option === "reply") return remedyButton(page, { option: "noReply", value: !value });
  if (option === "distances")
    return button("Distance table", () => {
      pointAt(page.part("layers").querySelector("select") ?? page.part("open"));
    });
  const file = FILES[option];
  if (file) return fileButton(page, file);
  const field = page.root.querySelector<HTMLInputElement>(`[name="${option}"]`);
  if (!field) return `the command's --${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;
  const label = labelOf(field);
  const choice = Array.from(field.querySelectorAll("option")).find((item) => item.value === value);
  const text =
    value === undefined || typeof value === "boolean"
      ? label
      : `${label}: ${choice?.text ?? value}`;
  const made = button(text, () => {
    if (value === undefined || holds(field, value)) pointAt(field);
    else apply(field, value);
  });
  if (value !== undefined && !holds(field, value)) made.className = "applies";
  return made;
}

/** The users and the sites come in files. One that is open but not used is likely to be the one. */
function fileButton(page: Elements, text: string): HTMLElement {
  return button(text, () => {
    const unused = page.part("layers").querySelector<HTMLElement>(".unused select");
    if (unused) pointAt(unused);
    else page.part("add").click();
  });
}

function holds(field: HTMLInputElement, value: NonNullable<Remedy["value"]>): boolean {
  if (field.type === "checkbox") return field.checked === value;
  return field.value.split("\n").includes(String(value));
}

function apply(field: HTMLInputElement, value: NonNullable<Remedy["value"]>): void {
  if (field.type === "checkbox") field.checked = value === true;
  else if (field.type === "textarea") field.value = `${field.value}\n${String(value)}`.trim();
  else field.value = String(value);
  for (const type of ["input", "change"]) field.dispatchEvent(new Event(type, { bubbles: true }));
}

function pointAt(field: HTMLElement): void {
  for (let around = field.parentElement; around; around = around.parentElement)
    if (around instanceof HTMLDetailsElement) around.open = true;
  field.focus();
}
