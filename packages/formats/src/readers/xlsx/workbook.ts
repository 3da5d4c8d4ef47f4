import { checkBytes, limits } from "../../open/limits.js";
import { Zip, type ZipEntry } from "../../open/zip.js";
import type { Report } from "../../report.js";
import { quote } from "../../words.js";
import { NumberStyles } from "./number-styles.js";
import { Sheet, type SheetSetting } from "./sheet.js";
import { TextPool } from "./text-pool.js";
import { codeOf, scanXml, type Tag, type XmlHandler } from "../xml-scanner.js";

/** A workbook's sheet of cells, not yet unpacked. */
export interface Tab {
  readonly name: string;
  readonly isHidden: boolean;
  /** Unpacks the sheet, and may stop once it has this many filled rows. */
  read(mostRows: number): Promise<Sheet>;
}

interface Relation {
  readonly id: string;
  /** The last word of its type, such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

const MOST_RELATIONS = 100_000;

/** Lists a workbook's sheets, without its charts, and reads what their cells refer to. */
export async function openWorkbook(
  name: string,
  bytes: Uint8Array,
  report: Report,
): Promise<Tab[]> {
  const parts = new Parts(name, bytes, report);
  const [main = "xl/workbook.xml"] = pathsOf(await parts.relationsOf(""), "officeDocument");
  const listed: { name: string; id: string; isHidden: boolean }[] = [];
  const flags = { countsFrom1904: false, wantsCalculation: false };
  await parts.scan(main, {
    open(element, tag) {
      if (element === codeOf("workbookPr")) flags.countsFrom1904 ||= tag.isSet(codeOf("date1904"));
      if (element === codeOf("calcPr"))
        flags.wantsCalculation = tag.isSet(codeOf("fullCalcOnLoad"));
      // A module of macros is listed as a sheet that points nowhere.
      if (element !== codeOf("sheet") || tag.text("id") === "") return;
      const isHidden = /hidden/i.test(tag.text("state"));
      if (
        listed.push({ name: tag.text("name").normalize(), id: tag.text("id"), isHidden }) >
        MOST_RELATIONS
      )
        parts.damaged("it lists sheets without end");
    },
  });
  const relations = await parts.relationsOf(main);
  const byId = new Map(relations.map((relation) => [relation.id, relation]));
  const sheets = listed.flatMap((sheet) => {
    const { type, path } =
      byId.get(sheet.id) ?? parts.damaged(`the sheet ${quote(sheet.name)} is missing`);
    return type === "worksheet" ? [{ ...sheet, path }] : [];
  });
  const unpacked = sheets.reduce((sum, { path }) => sum + parts.entry(path).size, 0);
  checkBytes(report, name, "the sheets unpack to", unpacked, limits.sheetBytes);

  const texts = new TextPool();
  const styles = new NumberStyles();
  for (const [type, handler] of [
    ["sharedStrings", sharedStrings(texts)],
    ["styles", styles],
  ] as const) {
    const [path = `xl/${type}.xml`] = pathsOf(relations, type);
    if (parts.has(path)) await parts.scan(path, handler);
  }
  const setting: SheetSetting = {
    ...flags,
    texts,
    sharedCount: texts.count,
    styles,
    refuse(code, text) {
      throw report.fatal(code, name, text);
    },
  };
  return sheets.map(({ name, isHidden, path }) => ({
    name,
    isHidden,
    read: (mostRows) => parts.scan(path, new Sheet(setting, mostRows), limits.sheetBytes),
  }));
}

function pathsOf(relations: readonly Relation[], wanted: string): (string | undefined)[] {
  return relations.filter(({ type }) => type === wanted).map(({ path }) => path);
}

function sharedStrings(texts: TextPool): XmlHandler {
  const item = codeOf("si");
  return {
    open: (name) => {
      texts.passTag(name, true);
    },
    text: (bytes, start, stop) => {
      texts.append(bytes, start, stop);
    },
    close(name) {
      texts.passTag(name, false);
      if (name !== item) return;
      texts.tidyText();
      texts.keep();
    },
  };
}

/** The XML files of a workbook, by paths in any letter case. */
class Parts {
  private readonly name: string;
  private readonly report: Report;
  private readonly zip: Zip;
  private readonly entries: Map<string, ZipEntry>;

  constructor(name: string, bytes: Uint8Array, report: Report) {
    this.name = name;
    this.report = report;
    this.zip = new Zip(name, bytes, report);
    this.entries = new Map(this.zip.entries.map((entry) => [resolve("", entry.path), entry]));
    const strings = this.entries.get("xl/sharedstrings.xml");
    if (strings) this.checkSize(strings, limits.otherBytes);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  entry(path: string): ZipEntry {
    return this.entries.get(path.toLowerCase()) ?? this.damaged(`${quote(path)} is missing`);
  }

  async scan<Handler extends XmlHandler>(
    path: string,
    handler: Handler,
    limit: number = limits.otherBytes,
  ): Promise<Handler> {
    const entry = this.entry(path);
    this.checkSize(entry, limit);
    const isWhole = await scanXml(this.zip.stream(entry), handler);
    return isWhole ? handler : this.damaged(`${quote(path)} is not well-formed XML`);
  }

  /** The parts that a part points to. The empty path stands for the whole file. */
  async relationsOf(path: string): Promise<Relation[]> {
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
    const relations: Relation[] = [];
    const open = (name: number, tag: Tag): void => {
      if (name !== codeOf("Relationship")) return;
      const type = tag.text("Type").split("/").at(-1) ?? "";
      const relation = { id: tag.text("Id"), type, path: resolve(folder, tag.text("Target")) };
      if (relations.push(relation) > MOST_RELATIONS) this.damaged("it lists parts without end");
    };
    if (this.has(list)) await this.scan(list, { open });
    return relations;
  }

  damaged(fault: string): never {
    throw this.report.fatal(
      "invalid-input",
      this.name,
      `the workbook is damaged: ${fault}. Save it again as .xlsx, or as CSV.`,
    );
  }

  private checkSize({ path, size }: ZipEntry, limit: number): void {
    checkBytes(this.report, this.name, `its part ${quote(path)} unpacks to`, size, limit);
  }
}

/** A path from the top of the zip, in small letters. */
function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (/^[/\\]/.test(target) ? target : folder + target).split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/").replaceAll("%20", " ").toLowerCase();
}
