import type { PlanAssessment } from "@tree/network";
import type { Parties } from "@tree/voting";
import type { MapPictureOptions } from "../map.js";
import type { PlanMapOptions } from "../plan-map.js";
import type { PlanWordOptions } from "../words/options.js";
import type { ReportContent } from "./page.js";

/**
 * What a report tells besides the result. The reading and the search's options can be spread into
 * this. A page is always light and shows the whole map, so it ignores the options for size and theme.
 *
 * @category Draw
 */
export interface ReportOptions extends MapPictureOptions, PlanMapOptions, PlanWordOptions {
  /** The page's heading. By default the decision is. */
  readonly title?: string | undefined;
  /** What was read, such as the file's name. */
  readonly name?: string | undefined;
  /** What was assumed and left out in reading. */
  readonly notes?: readonly string[] | undefined;
  /** What a reader must know before acting on the result. It stands at the top. */
  readonly warnings?: readonly string[] | undefined;
  /** The command that repeats the run. */
  readonly command?: string | undefined;
}

/**
 * What the report on one site takes.
 *
 * @category Draw
 */
export interface OutcomeReportOptions extends ReportOptions {
  /** Whether the leader's site is the best one. Otherwise it is called "your site". */
  readonly best?: boolean | undefined;
  /** The gain that the scores come from, or its name. Without it, their meaning is left unsaid. */
  readonly gain?: ReportOptions["gain"];
  /** Who goes where, as for `plotOutcome`. */
  readonly parties?: Parties | undefined;
  /**
   * Needed beside existing sites: `assessPlan` of `@tree/network` for those sites with no new one, on
   * the network without its directions.
   */
  readonly today?: PlanAssessment | undefined;
}

/** The parts of a report that come from its caller. */
export function givenContent(
  kind: string,
  { title, name, notes = [], warnings = [], command, credit }: ReportOptions,
): Pick<ReportContent, "subject" | "title" | "notes" | "warnings" | "command" | "credit"> {
  return {
    subject: name ? `${kind} for ${name}` : kind,
    title,
    notes,
    warnings,
    command,
    credit,
  };
}

/** The options for one of a report's pictures. */
export function figureOptions<Options extends ReportOptions>(
  options: Options,
  width: number,
): Options {
  return { ...options, width, title: "", theme: "light", height: undefined, viewport: undefined };
}
