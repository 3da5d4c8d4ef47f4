import type { OptionRow } from "@tree/study/internal";
import { controlOf } from "../asking/options.js";
import type { Values } from "../state/state.js";
import { element } from "./elements.js";

/** Stands for what a number field holds but will not tell, such as "1e". */
const NO_NUMBER = "?";
const CHOICE_NAMES: Partial<Record<string, string>> = {
  drive: "by car",
  walk: "on foot",
  bike: "by bicycle",
};

/** An option's field with its label. Its help shows below a tick, and else on pointing. */
export function labelledField(row: OptionRow): HTMLElement {
  const [title, field] = [element("span", {}, [row.label ?? row.name]), fieldFor(row)];
  const { help = "" } = row;
  if (controlOf(row) === "tick")
    return element("label", { className: "tick" }, [field, title, element("small", {}, [help])]);
  return element("label", { title: help }, [title, field, element("output")]);
}

function fieldFor(row: OptionRow): HTMLElement {
  const { name, kind, choices = [] } = row;
  const placeholder = String(row.default ?? "");
  switch (controlOf(row)) {
    case "tick":
      return element("input", { name, type: "checkbox" });
    case "lines":
      return element("textarea", { name, rows: 2, placeholder: row.value ?? "" });
    case "number": {
      const step = kind === "whole" || kind === "count" ? "1" : "any";
      const min = kind === "number" ? "" : "0";
      const none = kind === "amount" || kind === "whole" ? "none" : "";
      return element("input", {
        name,
        type: "number",
        min,
        step,
        placeholder: placeholder || none,
      });
    }
    case "choice": {
      // The default is no option, so that it cannot clash with a file that it does not apply to.
      const others = choices.filter((choice) => choice !== row.default);
      return element("select", { name }, [
        new Option(CHOICE_NAMES[placeholder] ?? placeholder, ""),
        ...others.map((choice) => new Option(CHOICE_NAMES[choice] ?? choice, choice)),
      ]);
    }
    default:
      return element("input", { name, type: "text", placeholder });
  }
}

/** What a field holds, as the state keeps it. */
export function readField(field: HTMLInputElement): Values[string] {
  if (field.type === "checkbox") return field.checked || undefined;
  return field.validity.badInput ? NO_NUMBER : field.value;
}

/** Leaves a field alone if it holds the value already, so that its cursor stays where it is. */
export function writeField(field: HTMLInputElement, value: Values[string]): void {
  if (field.type === "checkbox") field.checked = value === true;
  else if (readField(field) !== (value ?? "")) field.value = String(value ?? "");
}

/** A field's label, with all that stands in it. */
export function rowOf(field: HTMLElement): HTMLElement {
  return field.closest("label") ?? field;
}
