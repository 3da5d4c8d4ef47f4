import type { Plan, PlanAssessment } from "@tree/plan";
import { frameOf, type Frame, type MapOptions } from "../frame.js";
import { planMapOf, type PlanMapOptions } from "../plan-map.js";
import type { PlanSource } from "../words/kinds.js";
import { ringsOf, type Ring } from "./outlines.js";
import { groundOf, NOWHERE, renumbered, smoothed, type Raster } from "./raster.js";

type Position = [x: number, y: number];
/** The outer ring and then the holes, each closed, and wound as RFC 7946 asks. */
export type Polygon = Position[][];

export interface Catchment {
  readonly polygons: Polygon[];
  /** Whether it is only a speck at the site, which is nobody's main one. A GIS takes no shape for a fault. */
  readonly isToken: boolean;
}

/** The polygons are those of a map of the usual width, with this many times as many cells across. */
const FINENESS = 3;

/**
 * The catchment of each of the assessment's sites, in the coordinates of the map. They are not
 * smoothed as the drawn ones are, so that no ring can touch another. Two overlap only where users
 * are undecided between them. O(vertices + cells).
 */
export function catchmentPolygons(
  source: PlanSource,
  plan: Plan,
  assessment: PlanAssessment,
  options: Pick<MapOptions, "geometry"> & PlanMapOptions,
): Catchment[] {
  const polygons = assessment.sites.map((): Polygon[] => []);
  const map = planMapOf(source, plan, assessment, options);
  if (!map) return polygons.map((none) => ({ polygons: none, isToken: true }));
  const geometry = map.look.geometry ?? options.geometry;
  const usual = frameOf(map.graph, { geometry });
  const large = { geometry, width: FINENESS * usual.width, height: FINENESS * usual.height };
  // The same view, with its empty rim enlarged too.
  const zoom = (FINENESS * usual.scale) / frameOf(map.graph, large).scale;
  const fine = {
    ...frameOf(map.graph, { ...large, viewport: { zoom, x: 0, y: 0 } }),
    zoom: FINENESS,
  };

  const { areas, areaOf } = map.catchments;
  const raster = smoothed(renumbered(groundOf(fine, areaOf.length), (node) => areaOf[node]));
  for (const side of ["leader", "follower"] as const) {
    const sites = renumbered(raster, (area) => areas[area].sites[side]);
    const patches = patchesOf(sites);
    const ofPatch = new Map<number, Polygon>();
    // From the top down, a patch's outer ring comes before its holes.
    for (const ring of ringsOf(sites)) {
      const polygon = ofPatch.get(patches[ring.cell]) ?? [];
      if (polygon.length === 0) polygons[sites.cells[ring.cell]].push(polygon);
      polygon.push(positionsOf(ring, fine));
      ofPatch.set(patches[ring.cell], polygon);
    }
  }
  return polygons.map((own, site) => {
    const id = map.nodeOf(assessment.sites[site].node);
    if (own.length > 0 || id === undefined) return { polygons: own, isToken: own.length === 0 };
    const [x, y] = [fine.x, fine.y].map((values) => values[map.graph.ids.indexOf(id)]);
    const speck = { xs: [x, x + 1, x, x - 1], ys: [y - 1, y, y + 1, y] };
    return { polygons: [[positionsOf(speck, fine)]], isToken: true };
  });
}

/** Gives the same number to the cells of an area that hang together by their sides. */
function patchesOf({ columns, cells }: Raster): Int32Array {
  const patches = new Int32Array(cells.length).fill(NOWHERE);
  const steps = [-columns, -1, 1, columns];
  cells.forEach((area, first) => {
    if (area === NOWHERE || patches[first] !== NOWHERE) return;
    patches[first] = first;
    const open = [first];
    for (const cell of open) {
      for (const step of steps) {
        if (cells[cell + step] !== area || patches[cell + step] !== NOWHERE) continue;
        patches[cell + step] = first;
        open.push(cell + step);
      }
    }
  });
  return patches;
}

/** A ring's corners, back in the map's coordinates, with the area on the left. */
function positionsOf({ xs, ys }: Omit<Ring, "cell">, frame: Frame): Position[] {
  const { width, height, scale, squeeze, bounds } = frame;
  const [west, east, south, north] = bounds;
  // A thousandth of a pixel.
  const decimals = Math.min(20, Math.max(0, Math.ceil(Math.log10(1000 * scale))));
  const short = (value: number): number => Number(value.toFixed(decimals));
  const corners = xs.flatMap((x, i): Position[] => {
    const [before, after] = [(i + xs.length - 1) % xs.length, (i + 1) % xs.length];
    const isStraight =
      (x - xs[before]) * (ys[after] - ys[i]) === (xs[after] - x) * (ys[i] - ys[before]);
    if (isStraight) return [];
    const across = (x - width / 2) / (squeeze * scale);
    return [
      [
        short((west + east) / 2 + across),
        short((south + north) / 2 - (ys[i] - height / 2) / scale),
      ],
    ];
  });
  return [corners[0]].concat(corners.reverse());
}
