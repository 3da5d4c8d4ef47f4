/**
 * Definition 1.1, the relaxed preference: a user prefers one site to another if it is nearer by more
 * than α. All three are in whole units. A finite distance beats an infinite one.
 */
export function prefers(toSite: number, toOther: number, tolerance: number): boolean {
  return toSite < toOther - tolerance;
}

/** The same rule for a scan: a user prefers a site whose distance is at most the other's plus this. */
export function preferenceMargin(tolerance: number): number {
  return -tolerance - 1;
}
