import type { Source } from "../options.js";
import type { Report } from "../report.js";
import { inflate, joined } from "./inflate.js";
import { limits } from "./limits.js";

const MAGIC = [0x1f, 0x8b, 8];
const SMALLEST = 18;

/** A file's name as it was before gzip packed it. */
export function withoutGz(name: string): string {
  return name.replace(/\.gz(ip)?$/i, "");
}

/** A source unpacked, if it is packed with gzip, whatever it is called. */
export async function gunzip(
  source: Source,
  report: Report,
  limit: number = limits.tableBytes,
): Promise<Source> {
  const { name, content } = source;
  if (typeof content === "string" || MAGIC.some((byte, i) => content[i] !== byte)) return source;
  const damaged = (): never => {
    throw report.fatal(
      "invalid-input",
      name,
      "the file is packed with gzip, but is damaged or cut short. Copy or download it again.",
    );
  };
  if (content.length < SMALLEST) damaged();

  // The last bytes state the size, unless the file is cut short. A good start tells the two apart.
  const stated = new DataView(content.buffer, content.byteOffset).getUint32(
    content.length - 4,
    true,
  );
  const most = stated > limit ? Math.min(limit, limits.otherBytes) : limit;
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of inflate([content], "gzip", damaged)) {
    pieces.push(piece);
    if ((size += piece.length) <= most) continue;
    throw report.fatal(
      "too-large",
      name,
      `the file unpacks to more than the limit of ${limit / 1e6} MB, or is cut short. Give a smaller part of the data, or download it again.`,
    );
  }
  return { ...source, content: await joined(pieces, size) };
}
