import type { NodeTip } from "../messages.js";
import { element } from "./elements.js";

const GAP = 14;

/** Shows what is known of a node above it, or below where there is no room. */
export function showTooltip(box: HTMLElement, tip: NodeTip | undefined): void {
  box.hidden = !tip;
  if (!tip) return;
  const lines = tip.lines.map((line) => element("div", {}, [line]));
  box.replaceChildren(element("strong", {}, [tip.name]), ...lines);
  const room = (box.parentElement?.clientWidth ?? 0) - box.offsetWidth;
  const above = tip.y - GAP - box.offsetHeight;
  box.style.left = `${Math.max(0, Math.min(room, tip.x - box.offsetWidth / 2))}px`;
  box.style.top = `${above >= 0 ? above : tip.y + GAP}px`;
}
