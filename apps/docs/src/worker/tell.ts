import type { Plan } from "@tree/network";
import type { Answer, Finding, Listing, PlanAnswer } from "@tree/study";
import type { Scene, Shown, Table, Told } from "../messages.js";
import type { Placing } from "./placing.js";
import { withRemedies } from "./remedy-marks.js";

const RANKS_LISTED = 20;

/**
 * An answer's words as plain data. A step of the algorithm has no finding.
 *
 * @param ofFiles - The reading's notes. A doubt that is not among them is about this question.
 */
export async function tell(
  answer: Answer,
  ofFiles: readonly string[],
  finding?: Finding,
): Promise<Told> {
  const { headline, facts, table, remarks = [] } = await answer.account();
  return {
    headline,
    facts: facts.map(([label, text]) => [label, withRemedies(text)]),
    remarks: remarks
      .concat(
        answer.warnings,
        answer.doubts.filter((doubt) => !ofFiles.includes(doubt)),
      )
      .map(withRemedies),
    doubts: answer.doubts.filter((doubt) => ofFiles.includes(doubt)).map(withRemedies),
    notes: answer.notes.filter((note) => !answer.doubts.includes(note)).map(withRemedies),
    forms: answer.forms,
    table: table && finding && finding.question !== "plan" ? tableOf(table, finding) : undefined,
  };
}

/** What the page shows of a plan besides, and the answer that the map is of. */
export async function tellPlan(
  { optimum, alternatives = [] }: Plan,
  wanted: Scene["variant"],
  answerOf: (variant: Scene["variant"]) => Promise<PlanAnswer>,
  placing: Placing,
): Promise<Pick<Shown, "plan" | "comparison" | "alternativeCount"> & { picture: PlanAnswer }> {
  const isThere = wanted === "optimum" ? optimum : wanted !== undefined && alternatives.at(wanted);
  const picture = await answerOf(isThere ? wanted : undefined);
  const [words, own] = [await picture.words(), await (await answerOf(undefined)).words()];
  const best = optimum && (await (await answerOf("optimum")).words());
  const markets = (await picture.assessment()).sites;
  const sites = await Promise.all(
    words.sites.map(async (row, at) => {
      const target = row.isNew ? "leader" : row.side === "leader" ? "yours" : "theirs";
      return { ...row, site: await placing.siteAt(target, row.id, markets[at]) };
    }),
  );
  // The tables that lead from one plan to another stay, whichever is on the map.
  const leads = ({ kind }: { kind: string }): boolean => /comparison|alternatives/.test(kind);
  const tables = own.tables.filter(leads).concat(words.tables.filter((table) => !leads(table)));
  const comparison = {
    own: own.stages.at(-1),
    best: best?.stages.at(-1),
    isBestProven: optimum?.proven === true,
  };
  return {
    picture,
    plan: { stages: words.stages, status: words.status, sites, tables },
    comparison: placing.hasOwnPlan ? comparison : undefined,
    alternativeCount: alternatives.length,
  };
}

function tableOf(
  { header, count, row }: Listing,
  { result }: Exclude<Finding, { question: "plan" }>,
): Table | undefined {
  if ("optima" in result) {
    const rows = result.optima.map(({ alpha }, i) => ({ cells: row(i), leadsTo: { alpha } }));
    return { header, rows, linked: 0 };
  }
  if (!("sites" in result)) return undefined;
  const rows = result.sites
    .slice(0, RANKS_LISTED)
    .map(({ node }, i) => ({ cells: row(i), leadsTo: { leader: { node } } }));
  const caption =
    count > rows.length ? `The best ${rows.length}. The CSV has ${count}.` : undefined;
  return { header, rows, caption, linked: header.length - 1 };
}
