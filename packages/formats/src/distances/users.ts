import type { DemandArrays } from "@tree/graph";
import { IdHints } from "../columns/id-hints.js";
import { saysTotals } from "../columns/stray-rows.js";
import type { Context } from "../context.js";
import { readLoadTable, type Loads } from "../network/load-table.js";
import { option, say } from "../remedies.js";
import type { IdTable } from "../table/id-table.js";
import { counted, quote, quoteAll } from "../words.js";
import type { Entries } from "./entries.js";
import type { UserList } from "./user-list.js";

/** The users of a table of distances. */
export interface Users {
  /** Those of the table, and then those that only the users' file has. */
  readonly ids: IdTable;
  readonly demands: DemandArrays;
  readonly unit?: string;
  /** The rows of the users' file, if there is one. */
  readonly rows?: Loads;
}

/** Says which side the users are, and reads their demands from the users' file or from the table. */
export function readUsers(entries: Entries, list: UserList | undefined, context: Context): Users {
  const { table, users, sites, reason, swap, values } = entries;
  const { options, report } = context;
  const { ids } = users;
  const other = swap ? say` If it is the other way round, give ${swap}.` : "";
  report.note(
    say`${table.name} has ${counted(ids.count, "user")} ${users.where}${reason}, and ${counted(sites.ids.count, "site")} ${sites.where}.${other}`,
  );
  if (list) return fromList(entries, list, context);

  const forUsers = Object.values(options.sites ?? {}).some(Boolean)
    ? (["id"] as const)
    : (["id", "label"] as const);
  const unused = forUsers.find((key) => options[key] !== undefined);
  if (unused)
    throw report.fatal(
      "invalid-option",
      table.name,
      say`${option(unused)} names a column of the users' file. Give that file with ${option("nodes")}.`,
    );
  const demands = values?.finish(ids.count) ?? {};
  if (!demands.demand && !demands.leaderDemand && !options.unitDemands) {
    const numbers = values?.otherNumbers().numbers ?? [];
    const remark = numbers.length > 0 ? ` The table also has numbers in ${quoteAll(numbers)}.` : "";
    report.note(
      say`No demands are given, so each user counts 1.${remark} Name them with ${option("nodes")} or ${option("demand")}.`,
    );
  }
  return { ids, demands, unit: values?.unit };
}

function fromList({ table, users, sites }: Entries, list: UserList, context: Context): Users {
  const { report } = context;
  const { ids } = users;
  const { name, columns, fixed } = list.table;
  const match = list.match(ids);
  if (!match)
    throw report.fatal(
      "invalid-input",
      name,
      `no column has the users' ids. Add those of ${table.name}, such as ${quote(ids.idOf(0))}.`,
    );
  const hints = new IdHints(match.ids);
  if (match.found === 0 && match.ids.count > 0) {
    const [user, site, listed] = [ids, sites.ids, match.ids].map((all) => all.idOf(0));
    throw report.fatal(
      "unknown-node",
      table.name,
      `none of the ids ${users.where}, such as ${quote(user)}, is in ${name}, which has ${quote(listed)} in ${quote(columns[match.column])}. Those ${sites.where} are like ${quote(site)}. ${hints.remedy(user, "Write the users' ids alike in both files.")}`,
    );
  }
  for (let user = 0; user < ids.count; user++) {
    const id = ids.idOf(user);
    if (match.ids.indexOf(id) >= 0) continue;
    report.problem(
      "unknown-node",
      // To find a place takes a search, and only the first problems are shown.
      report.isFull ? table.name : users.placeOf(user),
      `the user ${quote(id)} is not in the column ${quote(columns[match.column])} of ${name}. ${hints.remedy(id, "Write the ids alike in both files, or add this user there, if need be with the demand 0.")}`,
    );
  }
  if (report.hasProblems) throw report.toError();

  // Routing tools leave out a user who reaches nothing.
  for (let user = 0; user < match.ids.count; user++)
    if (!saysTotals(match.ids.idOf(user))) ids.intern(match.ids.idOf(user));
  const withId = { ...list.table, fixed: { ...fixed, id: columns[match.column] } };
  const loads = readLoadTable(withId, { ids }, context);
  return {
    ids,
    demands: loads.values.finish(ids.count),
    unit: loads.values.unit,
    rows: loads,
  };
}
