import type { SiteMarket, Trips } from "@tree/plan";
import { counted, percent } from "../numbers.js";
import { PARTY_NAMES } from "../phrases.js";
import type { PlanCase } from "./case.js";
import type { SiteRow } from "./site-rows.js";
import { figures, filled, words, type ColumnOf, type PlanTable } from "./table.js";

type Site = SiteRow & { readonly market: SiteMarket };

const MOST_CHANGES = 5;
const MOST_BRANDS = 12;

/** When a figure holds, as the end of a heading. "From your old sites" depends on it. */
export function whenServed({ plan, moves, replySites, hasRival }: PlanCase): string {
  if (replySites > 0) return moves ? " (after the reply)" : " (after the attack)";
  if (!moves) return "";
  return plan.replyGuessed
    ? " (before any reply)"
    : hasRival
      ? " (with no reply)"
      : " (with the plan)";
}

/** Whether a new site of the leader's was given or chosen, where there are both kinds. */
export function originOf({ plan, isSought }: PlanCase): (site: SiteRow) => string | undefined {
  const isMixed = isSought && Boolean(plan.open?.length);
  return ({ side, isNew, isGiven }) =>
    isMixed && isNew && side === "leader" ? (isGiven ? "given" : "chosen") : undefined;
}

const figure = <Row>(name: string, cellOf: ColumnOf<Row>[1]): ColumnOf<Row> => [
  figures(name)[0],
  cellOf,
];

/** The sites that open and close, and what that does to the others. */
export function siteTables(planCase: PlanCase, rows: readonly SiteRow[]): PlanTable[] {
  const { speaker, assessment, moves, replySites, hasRival } = planCase;
  const sites = rows.map((row, index): Site => ({ ...row, market: assessment.sites[index] }));
  const when = whenServed(planCase);
  const table = (
    about: Omit<PlanTable, "columns" | "rows">,
    shown: readonly Site[],
    columns: readonly ColumnOf<Site>[],
  ): PlanTable[] => (shown.length > 0 ? [{ ...about, ...filled(shown, columns) }] : []);
  const title: ColumnOf<Site> = [words("Site"), (site) => site.title];
  const name: ColumnOf<Site> = [words("Site"), (site) => site.place.name];
  const brand: ColumnOf<Site> = [words("Brand"), (site) => site.brand];
  const size = figure<Site>("Size", (site) => site.size);
  const served = figure<Site>(`Serves${when}`, (site) => site.served);
  const where: ColumnOf<Site> = [words("Where"), (site) => speaker.whereIs(site.market)];
  if (!moves && replySites === 0) {
    const about = { kind: "standing", title: "The sites that stand today" } as const;
    const ranked = sites.toSorted(
      (a, b) =>
        Number(b.side === "leader") - Number(a.side === "leader") ||
        b.market.served - a.market.served,
    );
    return table(about, ranked, [title, brand, size, served, where]);
  }

  const shift = ({ market }: Site): number => Math.abs(market.served - market.today);
  const changed = sites
    .filter((site) => !site.isNew && !site.isClosed && site.change !== "none")
    .sort((a, b) => shift(b) - shift(a));
  const mostOfYours = changed.find(({ side }) => side === "leader");
  const most = changed.filter((site, rank) => rank < MOST_CHANGES || site === mostOfYours);
  const others = changed.length - most.length;
  return [
    table(
      { kind: "new", title: "The new sites" },
      sites.filter((site) => site.isNew),
      [
        ...[
          title,
          [words("How"), originOf(planCase)] as const,
          size,
          figure<Site>("Cost", (site) => site.cost),
        ],
        ...[served, figure<Site>(`From your old sites${when}`, (site) => site.fromOwnSites), where],
      ],
    ),
    table(
      { kind: "closed", title: "The sites that close" },
      sites.filter((site) => site.isClosed),
      [
        name,
        size,
        figure("Serves today", (site) => site.today),
        figure(
          `Kept by your other sites${replySites > 0 ? " (before the reply)" : ""}`,
          ({ market }) =>
            `${speaker.demand(market.kept ?? 0)} (${percent(market.kept ?? 0, market.today)} of it)`,
        ),
      ],
    ),
    table(
      {
        kind: "changes",
        title: "The existing sites that change most",
        caption:
          others > 0
            ? `${counted(others, "other")} change${others === 1 ? "s" : ""} less.`
            : undefined,
      },
      most,
      [
        name,
        [words("Whose"), (site) => (hasRival ? PARTY_NAMES[site.side] : undefined)],
        figure("Today", (site) => site.today),
        served,
        figure("Change", (site) => site.change),
      ],
    ),
  ].flat();
}

export function brandsTable(planCase: PlanCase): PlanTable | undefined {
  const { speaker, assessment, moves, replySites } = planCase;
  const { brands, sites } = assessment;
  if (brands.length < 2) return undefined;
  const sum = (
    all: readonly { today: number; served: number }[],
    key: "today" | "served",
  ): number => all.reduce((total, each) => total + each[key], 0);
  const shown = brands.slice(0, MOST_BRANDS);
  // Shares under gravity do not sum exactly, so what is left counts only if it shows.
  const [today, served] = (["today", "served"] as const).map((key) => {
    const left = sum(sites, key) - sum(shown, key);
    return speaker.change(0, left, "leader") === "none" ? 0 : left;
  });
  const names = new Set<string | undefined>(shown.map(({ name }) => name));
  const own = sites.filter(({ side }) => side === "leader");
  const ownNames = new Set(own.flatMap(({ brand }) => brand ?? []));
  // A new site without a brand counts for that of its side, if the side has only one.
  const inherited = ownNames.size === 1 ? Array.from(ownNames)[0] : undefined;
  const isRestRivals = own.every(({ brand, isNew }) =>
    names.has(brand ?? (isNew ? inherited : undefined)),
  );
  const newcomers = isRestRivals ? "The rival's new sites" : "New sites with no brand";
  const rest = { name: today === 0 ? newcomers : "Others", today, served };
  const sideOf = (brand: Brand): SiteMarket["side"] =>
    (brand === rest ? isRestRivals : !ownNames.has(brand.name)) ? "follower" : "leader";
  const changes = moves || replySites > 0;
  type Brand = typeof rest;
  return {
    kind: "brands",
    title: "The brands",
    ...filled<Brand>(today + served === 0 ? shown : [...shown, rest], [
      [words("Brand"), (brand) => brand.name],
      figure("Today", (brand) => speaker.share(brand.today, sideOf(brand))),
      figure(`Serves${whenServed(planCase)}`, (brand) =>
        changes ? speaker.share(brand.served, sideOf(brand)) : undefined,
      ),
      figure("Change", (brand) =>
        changes ? speaker.change(brand.today, brand.served, sideOf(brand)) : undefined,
      ),
    ]),
  };
}

/** How far the users go, where that is the goal or there is no rival. */
export function tripsTable(planCase: PlanCase): PlanTable | undefined {
  const { speaker, assessment, measure, hasRival, moves } = planCase;
  const { trips } = assessment;
  if ((hasRival && measure !== "distance") || !trips || !moves || trips.today.reached === 0)
    return undefined;
  const row = (title: string, { mean, longest }: Trips): string[] => [
    title,
    speaker.trip(mean),
    speaker.trip(longest),
  ];
  return {
    kind: "trips",
    title: `The trips${speaker.byWay}`,
    caption:
      Math.min(trips.today.reached, trips.built.reached) < assessment.total.leader
        ? "Only those who reach a site count."
        : undefined,
    columns: [words("When"), ...figures("Mean trip", "Longest trip")],
    rows: [row("Today", trips.today), row("With the plan", trips.built)],
  };
}
