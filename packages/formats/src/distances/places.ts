import type { Geometry } from "@tree/graph";
import type { Context } from "../context.js";
import type { Layer } from "../map/layer.js";
import type { Table } from "../table/table.js";
import { Columns } from "../columns/columns.js";
import { Report } from "../report.js";

/** The coordinates that the files beside a table of distances give, all in the system of the first. */
export class PlaceList {
  private system?: Pick<Geometry, "crs" | "geographic">;
  private readonly context: Context;

  constructor(context: Context) {
    this.context = context;
  }

  /** The first point of each row, and NaN where it has none. A file without points gives nothing. */
  async byRow(file: Table | Layer): Promise<Record<"x" | "y", Float64Array> | undefined> {
    const layer = "columns" in file ? await this.asLayer(file) : file;
    if (!layer?.points || layer.points.x.length === 0) return undefined;
    const { table, origin, ...own } = layer.points;
    const { describeCrs, findTransformation, fitsDegrees } = await import("@tree/maps");
    const { crs } = layer;
    const geographic =
      crs === undefined
        ? layer.impliesDegrees === true && fitsDegrees(own.x, own.y)
        : describeCrs(crs).surface === "degrees";
    this.system ??= { crs, geographic };
    const [from, to] = [{ crs, geographic }, this.system].map(
      ({ crs, geographic }) => crs ?? (geographic ? "WGS 84" : undefined),
    );
    const way =
      from && to ? await findTransformation(describeCrs(from), describeCrs(to)) : undefined;
    if (!way && (geographic !== this.system.geographic || (from && to))) {
      this.context.report.note(
        `The coordinates of ${layer.name} are in another system than the other files', so they are not drawn. Save all in one system.`,
      );
      return undefined;
    }
    const [x, y] = [0, 1].map(() => new Float64Array(table.rowLimit).fill(NaN));
    for (let point = origin.length - 1; point >= 0; point--) {
      const place = way?.apply(own.x[point], own.y[point]) ?? { x: own.x[point], y: own.y[point] };
      [x[origin[point]], y[origin[point]]] = [place.x, place.y];
    }
    return { x, y };
  }

  /** Places for some users or sites, all unknown as yet. */
  blank(count: number): (Geometry & Record<"x" | "y", Float64Array>) | undefined {
    const [x, y] = [0, 1].map(() => new Float64Array(count).fill(NaN));
    return this.system && { x, y, ...this.system };
  }

  private async asLayer(table: Table): Promise<Layer | undefined> {
    // The distances do not rest on these columns, so nothing in them is a fault.
    const context = { ...this.context, report: new Report() };
    const columns = new Columns(table, context, []);
    if (columns.find("geometry") < 0 && columns.find("x") < 0) return undefined;
    try {
      return (await import("../map/table-layer.js")).tableAsLayer(table, context);
    } catch (error) {
      if (context.report.hasProblems) return undefined;
      throw error;
    }
  }
}
