import { element, escape } from "../svg.js";

/** An element that holds plain text. */
export function tag(name: string, text: string, style?: string): string {
  return element(name, { class: style }, escape(text));
}
