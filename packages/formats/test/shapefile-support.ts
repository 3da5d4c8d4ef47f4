const int = (value, isBig) => {
  const buffer = Buffer.alloc(4);
  buffer[isBig ? "writeInt32BE" : "writeInt32LE"](value);
  return buffer;
};
const doubles = (values) => Buffer.from(Float64Array.from(values).buffer);
const join = (pieces) => new Uint8Array(Buffer.concat(pieces));

/** A .shp of points (type 1) or lines (type 3). Each record is a list of parts, each as x, y, x, y … */
export function shp(type, records) {
  const body = records.flatMap((parts, index) => {
    const starts = parts.map((_, part) => int(parts.slice(0, part).flat().length / 2));
    const counts = [
      doubles([0, 0, 0, 0]),
      int(parts.length),
      int(parts.flat().length / 2),
      ...starts,
    ];
    const content = join([int(type), ...(type === 1 ? [] : counts), doubles(parts.flat())]);
    return [int(index + 1, true), int(content.length / 2, true), content];
  });
  const words = (100 + join(body).length) / 2;
  return join([
    int(9994, true),
    Buffer.alloc(20),
    int(words, true),
    int(1000),
    int(type),
    Buffer.alloc(64),
    ...body,
  ]);
}

const WIDTH = 20;

/** A .dbf. `fields` maps names to types, and each sign of a cell is one byte. */
export function dbf(fields, rows, deleted = []) {
  const count = Object.keys(fields).length;
  const header = Buffer.concat(
    [int(3), int(rows.length), int(33 + 32 * count + ((1 + WIDTH * count) << 16))],
    32,
  );
  const descriptors = Object.entries(fields).map(([name, type]) =>
    `${name.padEnd(11, "\0")}${type}\0\0\0\0${String.fromCharCode(WIDTH)}`.padEnd(32, "\0"),
  );
  const records = rows.map(
    (cells, row) =>
      (deleted.includes(row) ? "*" : " ") + cells.map((cell) => cell.padStart(WIDTH)).join(""),
  );
  return join([header, Buffer.from(`${descriptors.join("")}\r${records.join("")}\x1a`, "latin1")]);
}

/** An invented coordinate system. */
export const inFeet = new TextEncoder().encode(
  'PROJCS["Town_Grid",GEOGCS["GCS_North_American_1983",DATUM["D",SPHEROID["GRS_1980",6378137.0,298.257222101]],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["Central_Meridian",-111.0],UNIT["Foot_US",0.3048006096012192]]',
);

export const shapefile = (stem, { shp, ...sides }) => ({
  name: `${stem}.shp`,
  content: shp,
  sideFiles: Object.entries(sides).map(([extension, content]) => ({
    name: `${stem}.${extension}`,
    content,
  })),
});
