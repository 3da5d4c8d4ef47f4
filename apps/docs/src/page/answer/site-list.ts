import type { SiteRow } from "@tree/plot/words";
import { button, element } from "../elements.js";
import { listOf, type SiteList } from "../question/plan-edits.js";

export type OnRemove = (list: SiteList, node: string) => void;

/** The new sites of both sides, and those of today folded away below them. */
export function siteList(
  sites: readonly SiteRow[],
  isOpen: boolean,
  onRemove: OnRemove,
): HTMLElement[] {
  const list = (isNew: boolean): HTMLElement => {
    const rows = element("ul");
    for (const site of sites) if (site.isNew === isNew) rows.append(row(site, onRemove));
    return rows;
  };
  const standing = sites.filter(({ isNew }) => !isNew).length;
  const summary = element("summary", {}, [`Sites that stand today (${standing})`]);
  return [
    list(true),
    element("details", { open: isOpen, hidden: standing === 0 }, [summary, list(false)]),
  ];
}

function row(site: SiteRow, onRemove: OnRemove): HTMLElement {
  const { mark, side, isNew, title, id, place, served, fromOwnSites } = site;
  const list = listOf(site);
  const takesOwn = side === "leader" && fromOwnSites !== undefined && !/^0( |$)/.test(fromOwnSites);
  const taken = takesOwn ? `, of which ${fromOwnSites} from your own sites` : "";
  const className = isNew ? "mark new" : "mark";
  const remove = (): void => {
    if (list) onRemove(list, id);
  };
  return element("li", { className: side }, [
    element("span", { className, role: "img", ariaLabel: title, title }, [mark]),
    element("span", { title: place.coordinates ?? "" }, [
      place.name,
      element("small", {}, [served + taken]),
    ]),
    ...(list ? [button("×", remove, `Remove ${place.name}`)] : []),
  ]);
}
