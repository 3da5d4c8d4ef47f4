import { median } from "@tree/maps";
import { METRES } from "@tree/maps/internal";

/** Each line's length twice: as a column gives it, and as it is drawn. */
export interface LineLengths {
  readonly given: Float64Array;
  readonly drawn: Float64Array;
}

/** The units that a column may be in without saying so. */
const UNSAID_UNITS = ["m", "km", "ft", "mi"];

/** Slopes, simplified bends and the shape of the Earth account for this part of a line's length. */
const TOLERANCE = 0.05;
/** No difference counts that is less than this part of the usual line's length. */
const TRIFLE = 0.02;

/**
 * How many lines differ from their drawing, and which one by the most.
 *
 * @param scale - What a drawn length is multiplied by to be in the column's unit.
 */
export function agreement(
  { given, drawn }: LineLengths,
  scale: number,
  tolerance = TOLERANCE,
): { count: number; worst: number } {
  const trifle = TRIFLE * scale * median(drawn);
  const rounding = lastDigitOf(given) / 2;
  let [count, worst, most] = [0, 0, 0];
  given.forEach((length, line) => {
    const expected = scale * drawn[line];
    const difference = Math.abs(length - expected);
    // A line that is rounded to 0 is lost as a distance, however coarse the column is.
    if (difference <= Math.max(tolerance * expected + (length > 0 ? rounding : 0), trifle)) return;
    count++;
    if (difference > most) [worst, most] = [line, difference];
  });
  return { count, worst };
}

/** The step that all lengths are rounded to, from 1 down to a thousandth, or else 0. */
function lastDigitOf(lengths: Float64Array): number {
  const isWhole = (value: number): boolean => Number.isInteger(Number(value.toPrecision(10)));
  const steps = [1, 10, 100, 1000].find((steps) => lengths.every((own) => isWhole(own * steps)));
  return steps ? 1 / steps : 0;
}

/**
 * What a drawn length is multiplied by to be in the column's unit. There is none for a column that
 * seems to hold something else, or for a drawing that is not to scale.
 *
 * @param isLength - Whether the column's name or unit says that it holds lengths.
 */
export function scaleOf(
  lines: LineLengths,
  givenUnit: string | undefined,
  drawnUnit: string | undefined,
  isLength: boolean,
): number | undefined {
  const { given, drawn } = lines;
  if (givenUnit && drawnUnit) return METRES[drawnUnit] / METRES[givenUnit];
  const scales = (drawnUnit ? [drawnUnit] : ["m", "ft"])
    .flatMap((own) =>
      (givenUnit ? [givenUnit] : UNSAID_UNITS).map((unit) => METRES[own] / METRES[unit]),
    )
    .sort((a, b) => Math.abs(Math.log(a)) - Math.abs(Math.log(b)));
  const sum = (lengths: Float64Array): number => lengths.reduce((a, b) => a + b, 0);
  const overall = sum(given) / sum(drawn);
  const usual = median(given.map((own, line) => own / drawn[line]).filter(Number.isFinite));
  const isNear = (a: number, b: number): boolean => Math.abs(a / b - 1) < 0.25;
  const fitting = scales.find(
    (scale) =>
      (isNear(usual, scale) || isNear(overall, scale)) &&
      2 * agreement(lines, scale).count <= given.length,
  );
  if (fitting !== undefined || !isLength) return fitting;
  // A column in the wrong order still has the right sum.
  const bySum = scales.find((scale) => Math.abs(overall / scale - 1) < TOLERANCE);
  return bySum ?? (drawnUnit && usual > 0.2 && usual < 5 ? 1 : undefined);
}
