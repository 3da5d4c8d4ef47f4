import type { Wording } from "@tree/graph";
import type { Stage } from "@tree/plot/words";
import type { ToldPlan } from "../../messages.js";
import { element, type Elements } from "../elements.js";
import { withButtons } from "./remedy-buttons.js";

const rounded = (fraction: number): number => Math.round(1000 * fraction) / 1000;
const percent = (fraction: number): string => `${Math.round(1000 * fraction) / 10}%`;
const lastStage = ({ stages }: ToldPlan): Stage => stages[stages.length - 1];
const yourShare = (plan: ToldPlan): number => lastStage(plan).parts[0].fraction;
const newSites = ({ sites }: ToldPlan): number =>
  sites.filter(({ side, isNew }) => side === "leader" && isNew).length;
const counted = (count: number): string => `${count} ${count === 1 ? "site" : "sites"}`;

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

/** Sets the user's own plan beside the best one. Either is missing until its search has a result. */
export function showComparison(
  page: Elements,
  [own, best]: readonly (ToldPlan | undefined)[],
): void {
  const rows = [
    ["own", own, "Your choice"],
    ["best", best, best && !best.proven ? "Best plan so far" : "Best plan"],
  ] as const;
  for (const [name, plan, title] of rows) {
    page.say(`${name}-title`, plan ? `${title}, ${counted(newSites(plan))}` : title);
    page.fill(`${name}-share`, plan?.stages, () => (plan ? [bar(lastStage(plan))] : []));
  }
  const text = own && best ? difference(own, best) : "";
  page.fill("difference", text, () => (text ? withButtons(page, text) : []));
}

function difference(own: ToldPlan, best: ToldPlan): Wording {
  const [count, bestCount] = [own, best].map(newSites);
  if (count === 0) return "Add a new site of yours.";
  const gap = yourShare(best) - yourShare(own);
  // The difference is that of the numbers on the bars.
  const shown = Math.abs(rounded(yourShare(best)) - rounded(yourShare(own)));
  const amount = `${shown > 0 ? percent(shown) : "less than 0.1%"} of the market`;
  const verdict =
    gap === 0
      ? "Both leave you the same share."
      : `Your choice leaves you ${gap > 0 ? "behind" : "ahead"} by ${amount}.`;
  if (count !== bestCount)
    return [`${verdict} Set `, { option: "sites", value: count }, " to compare like with like."];
  if (!own.proven) return `${verdict} The rival may have a better reply to it.`;
  if (own.score === best.score && best.proven) return "Your choice is as good as the best plan.";
  return gap < 0 && best.proven ? `${verdict} The best plan serves your aim better.` : verdict;
}
