import type { Geometry, Network } from "@tree/graph";

/**
 * What the words may tell besides the result. A reading of `@tree/formats` has the names and units,
 * and the options of a solver have the rules, so both can be spread into this.
 *
 * @category Draw
 */
export interface WordOptions {
  /** The name of each node by its number, or an empty text. */
  readonly labels?: readonly string[] | undefined;
  /** The name of each edge's street by the edge's number, or an empty text. */
  readonly edgeNames?: readonly string[] | undefined;
  /** The list of edges that `edgeNames` follows. A tree has none of its own, so it needs this. */
  readonly network?: Network | undefined;
  /** The coordinates. The facts of a single site give them only in degrees, or with `fromMap`. */
  readonly geometry?: Geometry | undefined;
  /** Whether the nodes were made from lines or points, so that ids say nothing of where they are. */
  readonly fromMap?: boolean | undefined;
  /** The units of the lengths and of the demands, such as `m` and `kW`. */
  readonly units?:
    { readonly length?: string | undefined; readonly demand?: string | undefined } | undefined;
  /** The gain that the scores come from, or its name. Without it, their meaning is left unsaid. */
  readonly gain?: string | { readonly name: string } | undefined;
  /** Whether the leader's site is the best one. Otherwise it is called "your site". */
  readonly best?: boolean | undefined;
  /** Whether the follower had to keep more than α away. */
  readonly apart?: boolean | undefined;
  /** Whether both sides had to stand on nodes. */
  readonly discrete?: boolean | undefined;
  /** The ids of the nodes that the leader could choose from. */
  readonly candidates?: readonly (string | number)[] | undefined;
}

/**
 * What the words for a plan may tell besides. The reading and the plan's options can be spread into
 * this.
 *
 * @category Draw
 */
export interface PlanWordOptions extends WordOptions {
  /** The gain that the plan was made with, or its name. `stackelberg` by default. */
  readonly gain?: WordOptions["gain"];
  /** `false` for sites that were chosen by hand. No claim is then made that they are the best. */
  readonly best?: boolean | undefined;
  /** The ids of the nodes that the follower could choose from. */
  readonly rivalCandidates?: readonly (string | number)[] | undefined;
  /** The name of each site of a distance table by its number, or an empty text. */
  readonly siteLabels?: readonly string[] | undefined;
  /** What the plan is called, such as "Alternative 2". By default "Best plan" or "Your plan". */
  readonly planName?: string | undefined;
  /** How the users travel, where the lengths are minutes. */
  readonly travel?: "drive" | "walk" | "bike" | undefined;
}
