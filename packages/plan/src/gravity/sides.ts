import type { Side } from "../rules/model.js";

export type BySide<Value> = Readonly<Record<Side, Value>>;

export function bothSides<Value>(of: (side: Side) => Value): BySide<Value> {
  return { leader: of("leader"), follower: of("follower") };
}
