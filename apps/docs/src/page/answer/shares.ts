import type { Stage } from "@tree/plot/words";
import type { Comparison } from "../../messages.js";
import { element, type Elements } from "../elements.js";

const percent = (fraction: number): string => `${Math.round(1000 * fraction) / 10}%`;

/** The market at each stage of a plan. */
export function stageBars(stages: readonly Stage[]): HTMLElement[] {
  return stages.map((stage) =>
    element("div", {}, [element("span", {}, [stage.title]), bar(stage)]),
  );
}

function bar({ parts }: Stage): HTMLElement {
  const label = parts.map(({ name, text }) => `${name}: ${text}`).join(", ");
  const pieces = parts
    .filter(({ fraction }) => fraction > 0)
    .map(({ party, fraction, name }) => {
      const text = party === "unreached" ? `${percent(fraction)} ${name}` : percent(fraction);
      const piece = element("span", { className: party }, [element("b", {}, [text])]);
      piece.style.flexGrow = String(100 * fraction);
      return piece;
    });
  return element("span", { className: "bar", role: "img", ariaLabel: label, title: label }, pieces);
}

/** Sets the user's own plan beside the best one. */
export function showComparison(page: Elements, comparison?: Comparison): void {
  page.reveal({ comparison: comparison !== undefined });
  if (!comparison) return;
  const { own, best, isBestProven } = comparison;
  page.say("best-title", isBestProven ? "Best plan" : "Best plan so far");
  for (const [name, stage] of Object.entries({ own, best }))
    page.fill(`${name}-share`, stage, () => (stage ? [bar(stage)] : []));
}
