import { spellOut, TreeError, type Geometry, type Point } from "@tree/graph";
import { oncePer } from "../once.js";
import type { Input, NetworkInput } from "./input.js";

/** A point, and a note on how it was found if that is not plain. */
export interface Located {
  readonly point: Point;
  /** For coordinates, the nearer end of the point's edge. */
  readonly node?: string;
  readonly note?: string;
}

/** Coordinates that fit this much better the other way round were most likely given so. */
const SUSPICIOUS_RATIO = 100;

const finderOf = oncePer(async ({ graph, geometry }: NetworkInput & { geometry: Geometry }) =>
  (await import("@tree/maps")).placeFinder(graph, geometry),
);

/** The place on the network that is nearest to some coordinates. */
export async function atCoordinates(
  input: Input,
  option: string,
  x: number,
  y: number,
): Promise<Located> {
  if (!isDrawn(input)) {
    throw new TreeError("unknown-node", [
      { option },
      `: no site has the id "${x},${y}", and the input has no coordinates to look for that place. Give an id.`,
    ]);
  }
  const find = await finderOf(input);
  const { point, node, distance } = find(x, y);
  if (distance === 0) return { point, node };
  const way = `${Number(distance.toPrecision(4))}${input.geometry.geographic ? " m" : ""}`;
  const order =
    find(y, x).distance * SUSPICIOUS_RATIO < distance
      ? ` The two numbers may be the wrong way round: ${input.geometry.geographic ? "the longitude" : "x"} comes first, as in ${y},${x}.`
      : "";
  if (distance > (input.maxSnap ?? Infinity)) {
    throw new TreeError("invalid-point", [
      ...[
        { option },
        `: ${x},${y} is ${way} from the nearest line, which is more than `,
        { option: "maxSnap" },
      ],
      `.${order || " Check the coordinates."}`,
    ]);
  }
  const note = [
    { option },
    `: ${x},${y} was moved by ${way} to the nearest place on the network.${order}`,
  ];
  return { point, node, note: spellOut(note, input.spellRemedy) };
}

function isDrawn(input: Input): input is NetworkInput & { geometry: Geometry } {
  return !input.table && input.geometry !== undefined;
}
