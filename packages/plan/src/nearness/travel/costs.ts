import type { Region } from "@tree/distances/internal";
import { cheapestOf, type Column, type ColumnSource } from "../cover/column.js";
import type { SiteFields } from "../site-fields.js";
import { toDigits, type TravelUnits } from "./units.js";

/** The sum of all users' greatest costs is counted in at most this many units. */
const MOST_UNITS = 2 ** 50;

/** The columns of the p-median: what each site saves each user. A plan's value is minus its travel. */
export class TravelCosts implements ColumnSource {
  readonly side: SiteFields;
  readonly base: number;
  readonly rowCount: number;
  readonly hasTwoLevels = false;
  readonly slopes: Float64Array;
  /** Two values are a multiple of this apart. */
  readonly step: number;
  /** Whether the costs have more digits than their sum can hold. They are then rounded down. */
  readonly isRounded: boolean;
  private readonly exact: TravelUnits;
  private readonly ceiling: number;
  private readonly scale: number;
  private readonly present: Float64Array;
  private readonly rows: Int32Array;
  private readonly amounts: Float64Array;

  constructor(side: SiteFields, exact: TravelUnits, ceiling: number) {
    const capped = side.standing.map((way, user) => Math.min(ceiling, exact.costOf(user, way)));
    const part = capped.reduce((sum, cost) => sum + cost / MOST_UNITS, 0);
    this.side = side;
    this.exact = exact;
    this.ceiling = Math.ceil(ceiling);
    this.scale = 2 ** Math.floor(-Math.log2(part || 1));
    this.step = Math.max(1, this.scale);
    this.isRounded = this.scale < 1;
    this.rowCount = capped.length;
    this.slopes = exact.weights;
    this.present = side.standing.map((way, user) => this.costOf(user, way));
    this.base = this.valueAt(side.standing);
    this.rows = new Int32Array(this.rowCount);
    this.amounts = new Float64Array(this.rowCount);
  }

  valueAt(field: Float64Array): number {
    this.side.tools.effort.spend(4 * field.length);
    return field.reduce((sum, way, user) => sum - this.costOf(user, way), 0);
  }

  leastTravel(value: number): number {
    const { step, scale, exact } = this;
    return toDigits(((step * Math.ceil(Math.max(0, -value) / step)) / scale) * exact.size);
  }

  columnOf(region: Region): Column {
    const { side, rows, amounts, present } = this;
    const { users, distances } = side.nearUsersOf(region);
    let count = 0;
    for (let entry = 0; entry < users.length; entry++) {
      const user = users[entry];
      rows[count] = user;
      amounts[count] = present[user] - this.costOf(user, distances[entry]);
      if (amounts[count] > 0) count++;
    }
    side.tools.effort.spend(8 * users.length);
    const member = cheapestOf(side, region);
    return { region, member, rows: rows.slice(0, count), amounts: amounts.slice(0, count) };
  }

  private costOf(user: number, distance: number): number {
    return Math.floor(this.scale * Math.min(this.ceiling, this.exact.costOf(user, distance)));
  }
}
