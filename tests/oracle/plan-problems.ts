import fc from "fast-check";

const list = (length, make) => Array.from({ length }, (_, i) => make(i));

/** Gives a function that draws a whole number from 0 up to its argument. */
function dice(seed) {
  let state = seed;
  return (most) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * (most + 1));
  };
}

/** A problem that its seed decides: users and sites are points in a plane, or joined by random edges. */
export function planProblem(seed, { maxUsers, maxSites, maxCount, maxRivalCount = maxCount }) {
  const upTo = dice(seed);
  const names = [
    "simpson",
    "security",
    "stackelberg",
    "nash",
    "cautious",
    "ratio",
    "steps",
    "lopsided",
  ];
  const gain = names[(upTo(9), upTo(names.length - 1))];
  const isPlain = upTo(1) === 0;
  const user = (id) => {
    const demand = upTo(4) === 0 ? 0 : upTo(20);
    if (isPlain) return { id, demand };
    return gain === "stackelberg" || gain === "nash"
      ? { id, demand, followerShare: upTo(4) / 4 }
      : { id, leaderDemand: demand, followerDemand: upTo(20) };
  };

  const sites = list(1 + Math.max(upTo(maxSites - 1), upTo(maxSites - 1)), (i) => `s${i}`);
  const span = 3 + upTo(27);
  const table = () => {
    const users = list(1 + upTo(maxUsers - 1), (i) => user(`u${i}`));
    const places = sites.map(() => [upTo(span), upTo(span)]);
    const [noise, gaps] = [upTo(1) * span, upTo(1)];
    const row = (x, y) =>
      places.map(([a, b]) =>
        gaps && upTo(3) === 0 ? null : Math.abs(a - x) + Math.abs(b - y) + upTo(noise),
      );
    return { table: { users, sites, distances: users.map(() => row(upTo(span), upTo(span))) } };
  };
  const network = () => {
    const hasDirections = upTo(2) > 0;
    const direction = () =>
      hasDirections ? [{}, {}, { oneWay: true }, { reverseLength: upTo(span) }][upTo(3)] : {};
    const edge = (...ends) => {
      const [from, to] = (upTo(1) ? ends : ends.reverse()).map((end) => sites[end]);
      return { from, to, length: upTo(span), ...direction() };
    };
    const tree = list(sites.length - 1, (i) => edge(i + 1, upTo(i)));
    const more = list(upTo(sites.length), () =>
      edge(upTo(sites.length - 1), upTo(sites.length - 1)),
    );
    return { network: { nodes: sites.map(user), edges: [...tree, ...more] } };
  };

  const some = (most) => list(upTo(most), () => sites[upTo(sites.length - 1)]);
  const allowed = () => (upTo(2) ? undefined : [sites[0], ...some(2 * sites.length)]);
  const [candidates, rivalCandidates] = [allowed(), allowed()];
  const count = (among, most) =>
    Math.min(new Set(among ?? sites).size, upTo(7) === 0 ? 0 : 1 + upTo(most - 1));
  const rules = {
    sites: count(candidates, maxCount),
    rivalSites: count(rivalCandidates, maxRivalCount),
    candidates,
    rivalCandidates,
    alpha: upTo(1) * upTo(span >> 1),
    reach: upTo(2) ? undefined : upTo(2 * span),
    yours: some(2 * upTo(1)),
    theirs: some(2 * upTo(1)),
  };
  if (
    rules.rivalSites + rules.theirs.length === 0 &&
    (rules.reach === undefined || !/^s[et][ca]|nash/.test(gain))
  )
    rules.theirs = [sites[0]];
  return { gain, rules, ...(upTo(1) ? table() : network()) };
}

/**
 * The same with any of the what-if rules, in a combination that is not refused. Of the `kinds`,
 * "nearness" has a gain, "market" and "distance" are the goals, and "steep" is gravity with extreme
 * decays and sizes.
 */
export function whatIfProblem(seed, { kinds = ["nearness", "market", "distance"], ...sizes }) {
  const { gain, rules: plain, ...input } = planProblem(seed, sizes);
  const upTo = dice(Math.imul(seed, 2654435761));
  const oneOf = (options) => options[upTo(options.length - 1)];
  const kind = (upTo(9), oneOf(kinds));
  const hasGravity = kind === "gravity" || kind === "steep";
  const all = input.table?.sites ?? input.network.nodes.map(({ id }) => id);
  const { sites, rivalSites, alpha, reach } = plain;
  const rules = { sites, rivalSites, reach };

  if (hasGravity) {
    const isSteep = kind === "steep";
    const decay = upTo(1)
      ? {
          power: oneOf(isSteep ? [8, 40, 400] : [0, 1, 1.5, 2, 3]),
          minDistance: oneOf([0.5, 1, 3]),
        }
      : { halving: oneOf(isSteep ? [0.001, 0.02, 0.2] : [1, 2.5, 10]), minDistance: oneOf([0, 2]) };
    const [sizePower, newSize] = [oneOf([undefined, 0.5, 2]), oneOf([undefined, undefined, 3])];
    rules.gravity = { ...decay, sizePower, newSize };
  } else if (kind === "distance") Object.assign(rules, { goal: kind, rivalSites: 0 });
  else Object.assign(rules, { alpha, goal: kind === "market" ? kind : undefined });
  if (kind !== "nearness") {
    for (const user of input.table?.users ?? input.network.nodes) {
      user.demand ??= user.leaderDemand;
      delete user.leaderDemand;
      delete user.followerDemand;
      if (kind !== "market") delete user.followerShare;
    }
  }

  const hasBudget = upTo(2) === 0;
  const sizeRange = kind === "steep" ? [0, 0.001, 1, 1, 1000, 1e6] : [1, 2, 3.5, 8];
  let named = 0;
  const record = (id) => ({
    id,
    name: `site ${named++}`,
    ...(hasGravity && upTo(5) > 0 && { size: oneOf(sizeRange) }),
    ...(hasBudget && { cost: upTo(12) / oneOf([1, 1, 10]) }),
  });
  const hasFormats = upTo(3) === 0;
  const lots = (ids) =>
    [...new Set(ids)].flatMap((id) => list(hasFormats ? 1 + upTo(1) : 1, () => record(id)));
  if (hasBudget || plain.candidates || upTo(1)) rules.candidates = lots(plain.candidates ?? all);
  if (plain.rivalCandidates) rules.rivalCandidates = lots(plain.rivalCandidates);

  const closes = upTo(2) === 0;
  const yours = [...plain.yours, ...list(closes ? 1 + upTo(3) : 0, () => oneOf(all))];
  rules.yours = yours.map(record);
  if (kind !== "distance") {
    const isAlone = rivalSites + plain.theirs.length === 0 && reach === undefined;
    rules.theirs = (isAlone ? [all[0]] : plain.theirs).map(record);
  }
  if (closes) {
    rules.keep = upTo(1) ? [] : [oneOf(yours)];
    rules.close = upTo(yours.filter((id) => !rules.keep.includes(id)).length);
  }
  if (upTo(3) === 0) {
    rules.open = [...new Set(list(upTo(sites), () => oneOf(all)))].map(record);
  }
  if (hasBudget) {
    const spent = (rules.open ?? []).reduce((total, { cost }) => total + 10 * cost, 0);
    rules.budget = Math.round(spent + upTo(80 * sites)) / 10;
    if (all.length <= 8 && upTo(1)) delete rules.sites;
  }
  if (upTo(1) && kind !== "distance") rules.exclusive = true;
  if (upTo(2) === 0) rules.alternatives = 1 + upTo(4);
  return { gain: kind === "nearness" ? gain : undefined, rules, ...input };
}

const seeds = fc.noBias(fc.integer({ min: 1, max: 2 ** 30 }));
export const planProblems = (sizes) => seeds.map((seed) => planProblem(seed, sizes));
export const whatIfProblems = (sizes) => seeds.map((seed) => whatIfProblem(seed, sizes));
