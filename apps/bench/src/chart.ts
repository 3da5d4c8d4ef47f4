export interface Series {
  readonly name: string;
  readonly values: readonly number[];
}

const COLOURS = ["#0072b2", "#d55e00", "#009e73"];
const [PANEL, TOP, BOTTOM] = [400, 50, 250];

/** Time per node against size, in one panel for each kind of work. */
export function chartOf(
  exponents: readonly number[],
  panels: Record<string, readonly Series[]>,
): string {
  const width = PANEL * Object.keys(panels).length;
  const parts = Object.entries(panels).map(
    ([title, series], index) =>
      `<g transform="translate(${index * PANEL})">${panelOf(title, exponents, series)}</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} 330" width="${width}" height="330" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">
<rect width="${width}" height="330" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}

function panelOf(title: string, exponents: readonly number[], series: readonly Series[]): string {
  const most = series.flatMap(({ values }) => values).reduce((a, b) => Math.max(a, b));
  const step = [5, 10, 20, 50, 100, 200].find((step) => 5 * step >= most) ?? 500;
  const ticks = Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
  const x = (i: number): number => 60 + (i * (PANEL - 90)) / (exponents.length - 1);
  const y = (value: number): number =>
    Math.round(BOTTOM - ((BOTTOM - TOP) * value) / ticks[ticks.length - 1]);
  return [
    `<text x="20" y="26" font-weight="bold">${title}: nanoseconds per node</text>`,
    ticks.map(
      (tick) =>
        `<path d="M60 ${y(tick)}H${PANEL - 30}" stroke="#d9dde2"/><text x="50" y="${y(tick) + 4}" text-anchor="end">${tick}</text>`,
    ),
    exponents.map(
      (exponent, i) =>
        `<text x="${x(i)}" y="${BOTTOM + 22}" text-anchor="middle">10<tspan dy="-5" font-size="10">${exponent}</tspan></text>`,
    ),
    `<text x="${PANEL / 2 + 15}" y="${BOTTOM + 42}" text-anchor="middle">nodes</text>`,
    series.map(
      ({ name, values }, i) =>
        `<path d="M${values.map((value, j) => `${x(j)} ${y(value)}`).join("L")}M${60 + 110 * i} 312h18" fill="none" stroke="${COLOURS[i]}" stroke-width="2.5"/><text x="${84 + 110 * i}" y="316">${name}</text>`,
    ),
  ]
    .flat()
    .join("\n");
}
