import { spellOut, TreeError, type Geometry, type Point } from "@tree/graph";
import { oncePer } from "../once.js";
import type { Input, NetworkInput } from "./input.js";

/** A point, and a note on how it was found if that is not plain. */
export interface Located {
  readonly point: Point;
  /** For coordinates, the nearer end of the point's edge. */
  readonly node?: string;
  readonly note?: string;
  /** Whether the note casts doubt on the point. */
  readonly isDoubtful?: boolean;
}

const finderOf = oncePer(async (input: NetworkInput & { geometry: Geometry }) => {
  const { graph, network, geometry, noStopping, droppedLines } = input;
  const { describeCrs, groundIfStretched, groundUnder, placeFinder } = await import("@tree/maps");
  const { distanceFinder, lostBeyond, unitOf } = await import("@tree/maps/internal");
  const { x, y, crs } = geometry;
  const system = crs === undefined ? undefined : describeCrs(crs);
  const xy = new Float64Array(2 * x.length).map((_, at) => (at % 2 ? y : x)[at >> 1]);
  const ground =
    (system && (await groundIfStretched(system, xy))) ?? groundUnder(network, geometry);
  const unit = unitOf({ ground, system });
  return {
    find: placeFinder(
      noStopping ? network : graph,
      geometry,
      (edge) => !noStopping?.[edge],
      ground,
    ),
    toDropped: droppedLines && distanceFinder(droppedLines, ground),
    farthest: input.maxSnap ?? lostBeyond(geometry, ground, unit),
    show: (distance: number) => [Number(distance.toPrecision(4)), unit].join(" ").trim(),
  };
});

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
  const { find, toDropped, farthest, show } = await finderOf(input);
  const { point, node, distance } = find(x, y);
  const projected = await fromDegrees(input.geometry, x, y);
  if (projected && find(projected.x, projected.y).distance < distance) {
    const found = await atCoordinates(input, option, projected.x, projected.y);
    const how = `: ${x},${y} was taken as longitude and latitude (WGS 84), and transformed to the network's ${JSON.stringify(projected.system)}.`;
    return {
      ...found,
      note: `${spellOut([{ option }, how], input.spellRemedy)} ${found.note ?? ""}`.trim(),
    };
  }
  if (distance === 0) return { point, node };
  const way = show(distance);
  const hint = hintIfFar(input.geometry, x, y);
  if (distance > farthest) {
    throw new TreeError("invalid-point", [
      ...[
        { option },
        `: ${x},${y} is ${way} from the nearest line, which is ${input.maxSnap === undefined ? "too far without" : "more than"} `,
        { option: "maxSnap" },
      ],
      `.${hint || " Check the coordinates."}`,
    ]);
  }
  const nearer = toDropped?.(x, y) ?? Infinity;
  const doubt =
    nearer < distance
      ? ` The nearest line, ${show(nearer)} away, is in a part that was dropped, so the site may have crossed water or a wall. Give a map in which that part is connected, or another place.`
      : hint;
  const note = [
    { option },
    `: ${x},${y} was moved by ${way} to the nearest place on the network.${doubt}`,
  ];
  return { point, node, note: spellOut(note, input.spellRemedy), isDoubtful: doubt !== "" };
}

/** Where numbers that can be degrees would lie on a projected map. */
async function fromDegrees(
  { crs, geographic }: Geometry,
  x: number,
  y: number,
): Promise<{ x: number; y: number; system: string } | undefined> {
  const { describeCrs, findTransformation, fitsDegrees } = await import("@tree/maps");
  if (geographic || crs === undefined || !fitsDegrees([x], [y])) return undefined;
  const system = describeCrs(crs);
  const place = (await findTransformation(describeCrs("WGS 84"), system))?.apply(x, y);
  if (!place || Number.isNaN(place.x) || fitsDegrees([place.x], [place.y])) return undefined;
  return { x: Number(place.x.toFixed(2)), y: Number(place.y.toFixed(2)), system: system.title };
}

/** Coordinates that miss the map by more than its own size are most likely in another order or system. */
function hintIfFar(geometry: Geometry, x: number, y: number): string {
  const [[west, east], [south, north]] = [geometry.x, geometry.y].map((values) => {
    const sorted = Float64Array.from(values).sort();
    return [sorted[0], sorted[sorted.length - 1]];
  });
  const size = Math.max(east - west, north - south);
  const isNear = (x: number, y: number): boolean =>
    Math.max(west - x, x - east, south - y, y - north) <= size;
  if (isNear(x, y)) return "";
  if (isNear(y, x))
    return ` That is far off the map: ${geometry.geographic ? "the longitude" : "x"} comes first, as in ${y},${x}.`;
  return ` That is far off the map: give coordinates in the network's own system, such as ${geometry.x[0]},${geometry.y[0]}.`;
}

function isDrawn(input: Input): input is NetworkInput & { geometry: Geometry } {
  return !input.table && input.geometry !== undefined;
}
