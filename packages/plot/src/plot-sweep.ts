import { scaleLinear } from "d3-scale";
import { element, figure, pixels, svgDocument, text, textWidth } from "./svg.js";
import { DEFAULT_WIDTH, MARGIN, themes, type PictureOptions } from "./theme.js";

/**
 * An SVG of the optimal score against α. Infinite scores are left out. O(points).
 *
 * @param sweep - What `sweep` of `@tree/solver` returns.
 */
export function plotSweep(
  { optima }: { readonly optima: readonly { readonly alpha: number; readonly score: number }[] },
  {
    title = "The optimal score as the tolerance grows",
    width = DEFAULT_WIDTH,
    theme: themeName = "light",
  }: PictureOptions = {},
): string {
  const theme = themes[themeName];
  const height = Math.round(0.55 * width);
  const points = optima.filter(({ score }) => Number.isFinite(score));
  const least = points.reduce((value, { score }) => Math.min(value, score), 0);
  const most = points.reduce((value, { score }) => Math.max(value, score), 0);
  const [top, bottom] = [70, height - 56];
  const y = scaleLinear([least, most > least ? most : least + 1], [bottom, top]).nice(6);
  const left =
    MARGIN + 10 + y.ticks(6).reduce((widest, tick) => Math.max(widest, textWidth(figure(tick))), 0);
  const right = width - 2 * MARGIN;
  const x = scaleLinear([points.at(0)?.alpha ?? 0, points.at(-1)?.alpha ?? 1], [left, right]);

  const faint = { fill: theme.faintInk };
  const rows = y.ticks(6).map(
    (tick) =>
      element("path", {
        d: `M${pixels(left)} ${pixels(y(tick))}H${right}`,
        stroke: tick === 0 ? theme.faintInk : theme.rule,
      }) + text(figure(tick), left - 8, y(tick) + 4, { ...faint, "text-anchor": "end" }),
  );
  const columns = x
    .ticks(width / 100)
    .map(
      (tick) =>
        element("path", { d: `M${pixels(x(tick))} ${bottom}v5`, stroke: theme.faintInk }) +
        text(figure(tick), x(tick), bottom + 20, { ...faint, "text-anchor": "middle" }),
    );
  const curve = points.map(
    ({ alpha, score }, i) => `${i > 0 ? "L" : "M"}${pixels(x(alpha))} ${pixels(y(score))}`,
  );
  const r = points.length > 100 ? 1.5 : 3.5;
  return svgDocument({ width, height }, title, theme, [
    text(title, MARGIN, 28, { "font-size": 15, "font-weight": "bold" }),
    text("optimal score", MARGIN, top - 16, faint),
    text("tolerance α", (left + right) / 2, height - 14, { ...faint, "text-anchor": "middle" }),
    rows.concat(columns).join("\n"),
    element("path", { d: curve.join(""), fill: "none", stroke: theme.leader, "stroke-width": 1.8 }),
    points
      .map(({ alpha, score }) =>
        element("circle", { cx: x(alpha), cy: y(score), r, fill: theme.leader }),
      )
      .join(""),
  ]);
}
