import type { Answer, Finding, Listing, PlanAnswer } from "@tree/study";
import type { Table, Told, ToldPlan } from "../messages.js";
import { withRemedies } from "./remedy-marks.js";

const RANKS_LISTED = 20;

/** An answer's words as plain data. A step of the algorithm has no finding. */
export async function tell(answer: Answer, finding?: Finding): Promise<Told> {
  const { headline, facts, table, remarks = [] } = await answer.account();
  return {
    headline,
    facts: facts.map(([label, text]) => [label, withRemedies(text)]),
    remarks: remarks.concat(answer.warnings).map(withRemedies),
    doubts: answer.doubts.map(withRemedies),
    notes: answer.notes.filter((note) => !answer.doubts.includes(note)).map(withRemedies),
    forms: answer.forms,
    table: table && finding && tableOf(table, finding),
    plan: finding?.question === "plan" ? await planOf(answer as PlanAnswer) : undefined,
  };
}

async function planOf(answer: PlanAnswer): Promise<ToldPlan> {
  const { stages, sites } = await answer.words();
  return { stages, sites, score: answer.result.score, proven: answer.result.proven };
}

function tableOf({ header, count, row }: Listing, { result }: Finding): Table | undefined {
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
