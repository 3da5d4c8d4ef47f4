import type { Tip } from "@tree/study";
import { element, type Elements } from "../elements.js";

const GAP = 18;

/**
 * Shows what is known of a node above it, or below where there is no room.
 *
 * @param offer - What a click would do there. The node then gets a ring.
 */
export function showTooltip(page: Elements, tip?: Tip, offer?: string): void {
  const box = page.part("tip");
  box.hidden = !tip;
  page.place("ring", offer ? tip : undefined);
  if (!tip) return;
  page.fill("tip", [tip.name, tip.lines, offer], () => [
    element("strong", {}, [tip.name]),
    ...tip.lines.map((line) => element("div", {}, [line])),
    ...(offer ? [element("em", {}, [offer])] : []),
  ]);
  const room = (box.parentElement?.clientWidth ?? 0) - box.offsetWidth;
  const above = tip.y - GAP - box.offsetHeight;
  box.style.left = `${Math.max(0, Math.min(room, tip.x - box.offsetWidth / 2))}px`;
  box.style.top = `${above >= 0 ? above : tip.y + GAP}px`;
}
