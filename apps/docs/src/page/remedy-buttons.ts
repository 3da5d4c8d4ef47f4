import type { Remedy, Wording } from "@tree/graph";
import { button, labelOf, type Elements } from "./elements.js";

/** A message whose remedies are buttons. The page's fields have the names of the options. */
export function withButtons(page: Elements, wording: Wording): (Node | string)[] {
  if (typeof wording === "string") return [wording];
  return wording.map((piece) => (typeof piece === "string" ? piece : remedyButton(page, piece)));
}

function remedyButton(page: Elements, { option, value }: Remedy): HTMLElement {
  const field = page.root.querySelector<HTMLInputElement>(`[name="${option}"]`);
  if (!field) return fileButton(page, option === "nodes" ? "Users file" : "Sites file");
  const label = labelOf(field);
  const text = value === undefined || value === true ? label : `${label}: ${String(value)}`;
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
    if (unused) unused.focus();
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

function pointAt(field: HTMLInputElement): void {
  field.closest("details")?.setAttribute("open", "");
  field.focus();
}
