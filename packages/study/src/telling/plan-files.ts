import { writeAllocationCsv } from "@tree/formats";
import {
  writeByUserCsv,
  writeCatchments,
  writePlanGeoJson,
  writeSitesCsv,
} from "@tree/formats/internal";
import type { ListedUsers, ToldSite } from "@tree/formats/internal";
import { usersOf } from "@tree/graph";
import type { PlanAssessment } from "@tree/plan";
import type { PlanWords } from "@tree/plot/words";
import type { PlanResult } from "../answer.js";
import { listIds, siteIdsOf, usersIn, type Input } from "../input/input.js";
import { once } from "../once.js";
import type { PlanProblem } from "../questions/plan-problem.js";
import type { Telling } from "./telling.js";

type Files = Pick<Telling<unknown>, "csv" | "allocation" | "byUser" | "geojson" | "catchments">;

/** The forms of a plan that are for a spreadsheet or a GIS. */
export function planFiles(
  problem: PlanProblem,
  result: PlanResult,
  assessment: PlanAssessment,
  words: PlanWords,
): Files {
  const { input, source } = problem;
  const { labels, credit, places } = input;
  const { allocation } = assessment;
  const sitePlaces = input.geometry ?? places?.sites;
  const named = assessment.sites.map((site, at) => ({
    ...site,
    place: words.sites[at].place.streets,
  }));
  const sites = once(() =>
    named.map((site, at): ToldSite => {
      const node = siteIdsOf(input).indexOf(site.node);
      return {
        ...site,
        name: result.sites[at].name,
        position:
          sitePlaces && Number.isFinite(sitePlaces.x[node])
            ? [sitePlaces.x[node], sitePlaces.y[node]]
            : undefined,
        columns: problem.siteColumns(assessment.sites[at]),
      };
    }),
  );
  return {
    csv: () => writeSitesCsv(sites(), credit),
    allocation: () => writeAllocationCsv(source, allocation, { sites: named, labels, credit }),
    byUser: () =>
      writeByUserCsv(input.userRows?.() ?? everyUser(input), allocation, {
        ...{ sites: result.sites, credit },
        sharesOfSite: result.gravity && allocation.sharesOfSite,
      }),
    geojson(users, look) {
      const { score, bound } = result;
      const plan = { ...look, score, bound, sites: named, allocation, labels, credit };
      return writePlanGeoJson(source, { users, sites: sitePlaces ?? users }, plan);
    },
    async catchments(geometry) {
      const { catchmentPolygons } = await import("@tree/plot/internal");
      const shapes = catchmentPolygons(source, result, assessment, { geometry, places });
      return writeCatchments(sites(), shapes, geometry, credit);
    },
  };
}

/** Without a file of users, the nodes are the rows. */
function everyUser(input: Input): ListedUsers {
  const { ids, demand } = usersOf(usersIn(input));
  return {
    idName: input.table ? "user" : "node",
    ids: listIds(ids),
    nodes: new Int32Array(ids.count).map((_, node) => node),
    demands: demand.leader.ofNode.map((units) => demand.unit.fromUnits(units)),
  };
}
