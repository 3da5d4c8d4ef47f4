import { scaleLinear } from "d3-scale";
import { notesBlock, stack, titleBlock, type Block } from "./legend.js";
import { element, pixels, svgDocument, text, textWidth } from "./svg.js";
import { DEFAULT_WIDTH, MARGIN, NARROW, themeOf, type PictureOptions } from "./theme.js";
import { isUnproven } from "./words/answer.js";
import { sweepHeadline } from "./words/headline.js";
import { scoreNote, scoreUnit } from "./words/score.js";

type Optima = Parameters<typeof plotSweep>[0]["optima"];

/**
 * An SVG of the optimal score against α. Infinite scores are left out. O(points).
 *
 * @param sweep - What `sweep` or `sweepNetwork` returns.
 * @category Draw
 */
export function plotSweep(
  sweep: {
    readonly optima: readonly {
      readonly alpha: number;
      readonly score: number;
      readonly bound?: number | undefined;
      readonly replyProven?: false | undefined;
    }[];
    readonly complete?: boolean | undefined;
  },
  options: PictureOptions = {},
): string {
  const points = sweep.optima.filter(({ score }) => Number.isFinite(score));
  const headline = sweepHeadline(options, points);
  const { title = headline, width = DEFAULT_WIDTH } = options;
  const notes = [
    sweep.complete === false ? "The search was stopped early." : [],
    points.some(isUnproven) ? "The hollow point is not proven." : [],
    scoreNote(options),
    "Users are undecided while their two distances differ by at most α.",
    "Only the dots were computed: between them the score moves in steps.",
  ];
  const page = stack([
    titleBlock(title, width),
    drawChart(points, width, options),
    notesBlock(notes.flat(), width, options),
  ]);
  return svgDocument({ width, height: page.height }, title || headline, options, [page.svg]);
}

function drawChart(points: Optima, width: number, options: PictureOptions): Block {
  const theme = themeOf(options);
  const height = Math.round((width < NARROW ? 0.8 : 0.48) * width);
  const least = points.reduce((value, { score }) => Math.min(value, score), 0);
  const most = points.reduce((value, { score }) => Math.max(value, score), 0);
  const [top, bottom] = [36, height - 50];
  const y = scaleLinear([least, most > least ? most : least + 1], [bottom, top]).nice(6);
  const left =
    MARGIN + 8 + y.ticks(6).reduce((widest, tick) => Math.max(widest, textWidth(String(tick))), 0);
  const right = width - 1.5 * MARGIN;
  const x = scaleLinear([points.at(0)?.alpha ?? 0, points.at(-1)?.alpha ?? 1], [left, right]);

  const faint = { fill: theme.faintInk };
  const middle = { "text-anchor": "middle" };
  const rows = y.ticks(6).map(
    (tick) =>
      element("path", {
        d: `M${pixels(left)} ${pixels(y(tick))}H${right}`,
        stroke: tick === 0 ? theme.faintInk : theme.rule,
      }) + text(String(tick), left - 8, y(tick) + 4, { ...faint, "text-anchor": "end" }),
  );
  const columns = x
    .ticks(width / 100)
    .map(
      (tick) =>
        element("path", { d: `M${pixels(x(tick))} ${bottom}v5`, stroke: theme.faintInk }) +
        text(String(tick), x(tick), bottom + 20, { ...faint, ...middle }),
    );
  const curve = points.map(
    ({ alpha, score }, i) => `${i > 0 ? "L" : "M"}${pixels(x(alpha))} ${pixels(y(score))}`,
  );
  const r = points.length > width / 9 ? 1.5 : 3.5;
  const dots = points.map((point) =>
    element("circle", {
      cx: x(point.alpha),
      cy: y(point.score),
      r,
      ...(isUnproven(point) ? { fill: theme.paper, stroke: theme.leader } : { fill: theme.leader }),
    }),
  );
  const named = (axis: string, unit?: string): string => (unit ? `${axis} (${unit})` : axis);
  const parts = [
    text(named("best score", scoreUnit(options)), MARGIN, top - 16),
    text(named("tolerance α", options.units?.length), (left + right) / 2, height - 8, middle),
    rows.concat(columns).join("\n"),
    element("path", { d: curve.join(""), fill: "none", stroke: theme.leader, "stroke-width": 1.8 }),
    dots.join(""),
  ];
  return { svg: parts.join("\n"), height };
}
