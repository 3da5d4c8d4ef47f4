import type { ToldSite } from "../../messages.js";
import { isOn, type Target } from "../../state/hand.js";
import type { Hand } from "../../state/state.js";
import { button, element } from "../elements.js";
import { fold } from "../folds.js";
import type { SiteTools } from "../question/site-tools.js";

/** What decides which controls a site has. */
export interface Editing {
  readonly hand: Hand;
  /** Whether the best plan is shown in place of the user's own, so that its new sites are not theirs. */
  readonly showsBest: boolean;
  readonly needsSizes: boolean;
}

/** The new sites of both sides, and those of today folded away below them. */
export function siteList(
  sites: readonly ToldSite[],
  editing: Editing,
  tools: SiteTools,
): HTMLElement[] {
  const list = (isNew: boolean): HTMLElement => {
    const rows = element("ul");
    for (const site of sites) if (site.isNew === isNew) rows.append(row(site, editing, tools));
    return rows;
  };
  const standing = sites.filter(({ isNew }) => !isNew).length;
  const title = `Sites that stand today (${standing})`;
  return standing > 0 ? [list(true), fold("today", title, list(false))] : [list(true)];
}

function row(told: ToldSite, editing: Editing, tools: SiteTools): HTMLElement {
  const { mark, side, isNew, isClosed, title, place, served } = told;
  const className = isNew ? "mark new" : "mark";
  return element("li", { className: side }, [
    element("span", { className, role: "img", ariaLabel: title, title }, [mark]),
    element("span", { title: place.coordinates ?? "" }, [
      place.name,
      element("small", {}, [isClosed ? "closes" : served]),
    ]),
    ...controls(told, editing, tools),
  ]);
}

function controls(told: ToldSite, editing: Editing, tools: SiteTools): HTMLElement[] {
  const { side, isNew, place, site } = told;
  const { hand, showsBest, needsSizes } = editing;
  if (isNew && (side === "follower" || showsBest)) return [];
  const list = isNew ? "leader" : side === "leader" ? "yours" : "theirs";
  const toggle = (text: string, target: Target): HTMLElement => {
    const flip = tools.set.bind(tools, target, site, undefined);
    const made = button(text, flip, `${text} ${place.name}`);
    made.ariaPressed = String(isOn(hand, target, site));
    return made;
  };
  const size = element("input", { type: "number", min: "0", step: "any", placeholder: "size" });
  Object.assign(size, { value: site.size ?? "", ariaLabel: `Size of ${place.name}` });
  size.onchange = () => {
    if (size.reportValidity()) tools.setSize(site, size.value);
  };
  const isByHand = !site.row && (isOn(hand, list, site) || isOn(hand, "open", site));
  return [
    needsSizes && isByHand && size,
    isNew && !hand.leader && toggle("Fix", "open"),
    list === "yours" && toggle("Close", "closed"),
    button("×", tools.set.bind(tools, list, site, false), `Remove ${place.name}`),
  ].filter((control) => control !== false);
}
