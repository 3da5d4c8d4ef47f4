import { spellOut, TreeError, type Wording } from "@tree/graph";
import type { Answer, Form, GeoJsonLook } from "../answer.js";
import { checkOptions, optionError } from "../options/check.js";
import { once } from "../once.js";
import type { Look, ReportLook } from "../options.js";
import { jsonPieces } from "./json-pieces.js";
import { mapLook, tipAt } from "./map.js";
import { briefNotes } from "./notes.js";
import { printable, printableJson } from "./printable.js";
import type { Provenance, Telling } from "./telling.js";
import { layOut } from "./text-layout.js";

type Pieces = Iterable<string>;
type AnyLook = Look & ReportLook & GeoJsonLook;
type Writer = (look: AnyLook) => Pieces | Promise<Pieces>;

/** Gives a telling all its forms. The drawing code is loaded when one of them needs it. */
export function answerOf<Result>(
  telling: Telling<Result>,
  provenance?: Provenance,
): Answer<Result> {
  const { input, result, map, svg, csv, allocation, byUser, geojson, catchments, report } = telling;
  const geometry = input.geometry ?? input.places?.users;
  const { notes, doubts } = telling.noted;
  const spelt = (messages: readonly (Wording | undefined)[]): string[] =>
    messages.flatMap((message) => (message ? spellOut(message, input.spellRemedy) : []));
  const warnings = spelt(telling.warnings);
  const account = once(telling.account);

  function* text(): Generator<string> {
    for (const line of telling.lines?.() ?? layOut(account())) yield `${printable(line)}\n`;
    for (const warning of warnings) yield `\n${printable(warning)}\n`;
  }

  const writers: Record<Form, Writer | undefined> = {
    text,
    *json() {
      yield* printableJson(jsonPieces(result));
      yield "\n";
    },
    svg:
      svg &&
      (async ({ title, width, height, theme, viewport, listSites }) => {
        const plots = await import("@tree/plot");
        const look = { title, width, height, theme, viewport, listSites };
        return [
          svg(plots, map ? mapLook(plots, map.input, look) : { ...look, titleAbove: title !== "" }),
        ];
      }),
    csv,
    allocation,
    geojson: geojson && geometry && (({ demandOnly }) => geojson(geometry, { demandOnly })),
    report:
      report &&
      (async ({ title, command }) => {
        const plots = await import("@tree/plot");
        const look = map ? mapLook(plots, map.input, { title }) : { title };
        const origin = provenance?.();
        const content = { ...look, ...origin, command: command ?? origin?.command };
        return [
          await report(plots, {
            ...content,
            notes: Array.from(new Set(notes)).filter((note) => !doubts.includes(note)),
            warnings: warnings.concat(briefNotes([], doubts)),
          }),
        ];
      }),
    byUser,
    catchments: catchments && geometry && (() => catchments(geometry)),
  };
  const forms = (Object.keys(writers) as Form[]).filter((form) => writers[form]);

  async function pieces(form: Form, look: AnyLook = {}): Promise<Pieces> {
    const writer = forms.includes(form) && writers[form];
    if (writer) return writer(look);
    if ((form === "geojson" || form === "catchments") && telling[form]) {
      const what = form === "geojson" ? "GeoJSON" : "A catchment";
      throw "table" in input && input.table ? noPlacesError(what) : noCoordinatesError(what);
    }
    throw optionError(`This answer has no form "${form}". It has ${forms.join(", ")}.`);
  }

  async function whole(form: Form, look: AnyLook = {}): Promise<string> {
    if (form === "svg" || form === "report" || form === "geojson") checkOptions(form, look);
    return Array.from(await pieces(form, look)).join("");
  }

  const answer: Answer<Result> = {
    ...{ result, notes, doubts, warnings, forms, pieces },
    text: () => whole("text"),
    svg: (look) => whole("svg", look),
    csv: () => whole("csv"),
    allocation: () => whole("allocation"),
    geojson: (look) => whole("geojson", look),
    report: (look) => whole("report", look),
    account: () =>
      Promise.resolve().then(() => ({ ...account(), remarks: spelt(account().remarks ?? []) })),
    async pointAt(pixel, look = {}) {
      if (!map) throw optionError("This answer's picture is no map, so it has no points.");
      const plots = await import("@tree/plot");
      return plots.pointAtPixel(map.input.graph, pixel, mapLook(plots, map.input, look));
    },
    tipAt: async (pixel, look = {}, options = {}) =>
      map && tipAt(await import("@tree/plot"), map, pixel, look, options),
  };
  return { ...answer, ...telling.extras?.(answer, provenance) };
}

function noPlacesError(what: string): TreeError {
  return new TreeError("invalid-input", [
    `${what} needs coordinates, and a distance table has none. Give the users in `,
    { option: "nodes" },
    " and the sites in their files the columns lon and lat, or x and y.",
  ]);
}

export function noCoordinatesError(what: Wording): TreeError {
  return new TreeError("invalid-input", [
    ...[what].flat(),
    " needs coordinates for every node, and the network has none. Give the nodes x and y, or lon and lat.",
  ]);
}
