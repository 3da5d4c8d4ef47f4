"""Writes src/crs/epsg/{datums,zones,state-planes,grids}.ts and the control points of their test.

Run it in packages/maps, with a Python that has GDAL's bindings (Debian: python3-gdal). To ship
another system, add its code to GRIDS and its datum to DATUMS. Every code on those datums that has
one of the chosen projections comes along.
"""
import math, os, re, sqlite3, textwrap
from collections import defaultdict
from osgeo import osr


def codes(text):
    ranges = (word.split("-") for word in text.split())
    return [code for ends in ranges for code in range(int(ends[0]), int(ends[-1]) + 1)]


DATUMS = codes("""4326 4322 4324 4258 4171 9777 9782 4619 6706 4670 4765 4761 4661 4669 4180 4173
  4659 5324 8086 4081 5013 5252 7798 8685 9702 5561 4023 4121 4747 4230 4277 4299 4300 4275 4289
  4313 4314 4312 3906 4149 4150 4156 4237 4265 4123 4124 4181 4207 4274 4284 4179 4178 4200 7683
  4269 4152 4759 6318 6322 6325 4617 8237 8240 8246 8252 8255 4267 4135 4139 6365 4483 4674 4170
  4686 5340 4694 4190 5360 9153 5373 4189 5354 5381 4618 4248 4225 4221 4218 4627 4624 5489 4470
  4283 7844 4202 4203 4167 4272 4612 6668 4301 4490 4214 4610 4611 4737 3824 4755 9470 4756 4757
  4742 4683 4240 4141 4204 4148 4222 4210 4209 4263 4201 4229 4261 4613 4211 4257
  6783 5527 8949 9148 20041 8818 9333 7373 4687 4307 4223""")
# The same datums, with longitudes that count from Paris, Ferro, Rome or Jakarta.
OTHER_MERIDIANS = {4807: 4275, 4805: 4312, 4818: 4156, 4806: 4265, 4820: 4613, 4813: 4211, 4804: 4257}
# Datums that span a continent have several shifts, the smaller regions first. Others get the one
# that EPSG gives for the widest area, unless it is named here.
SHIFTS = {4230: [1989, 1631, 1635, 1633, 1784, 1133], 4267: [15978, 1171, 1176, 1173, 1187, 1172],
          4269: [1188], 4277: [1314], 4156: [1623, 4836], 4284: [15865], 4179: [1645, 15995], 4149: [1766]}
# A value such as -183+6z is that of zone z.
ZONES = ["tmerc 0 -183+6z 500000 0 0.9996", "tmerc 0 -183+6z 500000 10000000 0.9996",
         "tmerc 0 -3+6z 500000+1000000z 0 1", "tmerc 0 0+3z 500000+1000000z 0 1",
         "tmerc 0 0+3z 500000 0 1", "tmerc 0 0+1z 500000+1000000z 0 1",
         "tmerc 58 0.5+1z 100000 1000000 1", "tmerc 0 -49.5-3z 304800 0 0.9999",
         "tmerc 0 11.25+0.75z 150000 0 1", "tmerc -90 -75+3z 500000+1000000z 0 1",
         "tmerc 0 9+2z 0 0 1", "lcc 41+1z 3 1700000 200000+1000000z 1 41.75+1z 40.25+1z"]
GRIDS = codes("""3857 3035 3034 6933 54009 3031 3413 27700 29902 2157 2154 27561-27564 27571-27574
  28992 31370 3812 2169 2056 21781 31254-31259 31287 3416 5514 23700 3844 2180 2176-2179 3794 3765
  3003 3004 7794 6875 6876 3763 27493 2100 3301 3059 3346 3021 3057 5325 8088 7801 4026 4839
  5243 6669-6687 5179 5185-5188 3826 3825 2326 3414 3375 3376 3121-3125 2039 22991-22993 26191
  26192 2193 27200 3111 3112 3308 3577 5070 3310 3338 3083 3081 3005 3347 3978 3400 3161 32198 2953
  32181 32182 6372 5880 3114-3118 9377 6247 2391-2394 4647 5649 5650 4093-4096 5181
  7755 3107 2991 3070 3086 3798 102003 102008 4087 54008 8857 102005""")
KEYS = {"tmerc": "k_0", "sterea": "k_0", "somerc": "k_0", "krovak": "k_0", "merc": "k_0",
        "lcc": "k_0 lat_1 lat_2", "aea": "lat_1 lat_2", "stere": "k_0 lat_ts", "cea": "lat_ts",
        "omerc": "k_0 alpha gamma", "hotine": "k_0 alpha gamma", "col_urban": "h_0",
        "laea": "", "cass": "", "poly": "", "nzmg": "", "moll": "",
        "sinu": "", "eqearth": "", "aeqd": "", "eqc": "lat_ts", "eqdc": "lat_1 lat_2"}
# One of each method, meridian and kind of unit, to be written out in every dialect for the tests.
SPELT_OUT = codes("""2048 2056 2222 2263 3001 3031 3035 3375 3857 3994 5070 5514 5880 21781 23030
  26931 27200 27572 27700 28992 31370 31467 54009 6933 4087 54008 102005""")
UNITS = {1: "", 0.3048: "ft", 0.30480061: "us", -1: "sw"}

osr.UseExceptions()
folders = osr.GetPROJSearchPaths()
db = sqlite3.connect(next(p for p in (f + "/proj.db" for f in folders) if os.path.exists(p)))
VERSION, = db.execute("select value from metadata where key = 'EPSG.VERSION'").fetchone()


def short(value, digits=8):
    return f"{round(value, digits) + 0.0:.{digits}f}".rstrip("0").rstrip(".")


def system(code):
    crs = osr.SpatialReference()
    crs.SetFromUserInput(f"{'ESRI' if code > 33000 else 'EPSG'}:{code}")
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def projection_of(crs):
    """The head of a row, and the unit's suffix."""
    try:
        given = dict((word[1:] + "=").split("=")[:2] for word in crs.ExportToProj4().split())
    except RuntimeError:
        return None
    method = "hotine" if "no_uoff" in given else given.get("proj")
    if method == "utm":
        method = "tmerc"
        given.update(lon_0=6 * int(given["zone"]) - 183, k=0.9996, x_0=5e5, y_0=1e7 * ("south" in given))
    turned = {None: 1, "wsu": -1}.get(given.get("axis"), 0)
    unit = UNITS.get(round(crs.GetLinearUnits(), 8) * turned)
    is_web = given.get("nadgrids") == "@null"
    if method not in KEYS or unit is None:
        return None
    value = lambda *keys, otherwise=0: float(next((given[k] for k in keys if k in given), otherwise))
    values = {key: value(key) for key in "lat_0 x_0 y_0 lat_ts alpha gamma h_0".split()}
    values["k_0"] = value("k_0", "k", otherwise=1)
    values["lon_0"] = value("lon_0", "lonc") + float(crs.GetAttrValue("PRIMEM", 1))
    values["lat_2"], values["lat_1"] = sorted([value("lat_1"), value("lat_2", "lat_1")])
    if method == "merc":
        f, parallel = 0 if is_web else 1 / crs.GetInvFlattening(), math.radians(value("lat_ts"))
        values["k_0"] *= math.cos(parallel) / math.sqrt(1 - f * (2 - f) * math.sin(parallel) ** 2)
    digits = lambda key: {"x_0": 2, "y_0": 2, "k_0": 10}.get(key, 8)
    words = [short(values[key], digits(key)) for key in f"lat_0 lon_0 x_0 y_0 {KEYS[method]}".split()]
    return " ".join(["webmerc" if is_web else method] + words), unit


def area_of(table, code):
    west, south, east, north = db.execute(
        """select west_lon, south_lat, east_lon, north_lat from usage u join extent e on e.code =
        extent_code and e.auth_name = extent_auth_name where object_table_name = ? and object_code = ?
        and object_auth_name in ('EPSG', 'ESRI')""", (table, code)).fetchone()
    return west, south, east + 360 * (east < west), north


def place_in(area):
    """Off the middle, where a wrong scale or parallel would not show."""
    west, south, east, north = area
    return round((west + 0.7 * (east - west) + 180) % 360 - 180, 2), round(south + 0.3 * (north - south), 2)


def shifts_of(datum):
    found = {}
    factor = lambda unit: db.execute("select conv_factor from unit_of_measure where code = ?", (unit,)).fetchone()[0]
    for code, method, error, *numbers, step, turn, scale in db.execute(
            """select code, method_code, accuracy, tx, ty, tz, rx, ry, rz, scale_difference,
            translation_uom_code, rotation_uom_code, scale_difference_uom_code from helmert_transformation
            where auth_name = 'EPSG' and source_crs_code = ? and target_crs_code = 4326 and not deprecated and
            method_code in (9603, 9606, 9607) and accuracy < 100""", (datum,)).fetchall():
        numbers[:3] = [n * factor(step) for n in numbers[:3]]
        if int(method) != 9603:
            seconds = math.degrees(factor(turn)) * 3600 * (-1 if int(method) == 9607 else 1)
            numbers[3:] = [n * seconds for n in numbers[3:6]] + [numbers[6] * factor(scale) * 1e6]
        numbers = [n for n in numbers if n is not None] if any(numbers) else []
        found[int(code)] = (int(code), max(1, math.ceil(error)), numbers, area_of("helmert_transformation", code))
    if datum in SHIFTS or not found:
        return [found[code] for code in SHIFTS.get(datum, [])]
    size = lambda shift: (shift[3][2] - shift[3][0]) * (shift[3][3] - shift[3][1])
    wide = [shift for shift in found.values() if size(shift) >= 0.8 * max(map(size, found.values()))]
    return [min(wide, key=lambda shift: (shift[1], -shift[0]))]


def name_key(name):
    return re.sub(r"^(d|gcs)_|\bensemble|[^a-z\d+]", "", name.lower())


def write(name, about, rows):
    lines = [textwrap.fill(row, 100, subsequent_indent="  ", break_on_hyphens=False) for row in rows]
    with open(f"src/crs/epsg/{name}.ts", "w") as file:
        file.write(f"// From IOGP's EPSG dataset {VERSION}, by scripts/epsg-tables.py. Do not edit.\n\n/** {about} */\n"
                   f"export const {name.upper().replace('-', '_')}: string = `\n" + "\n".join(lines) + "`;\n")


def row_of(head, members):
    """Codes that count up with their zones, or that have none, make a range."""
    runs = []
    for datum, code, unit, zone in sorted(members, key=lambda m: (DATUMS.index(m[0]), m[1])):
        last = runs[-1] if runs else [None] * 5
        if (last[0], last[2], last[3]) == (datum, code - 1, unit) and last[4] == (zone and zone - code + last[1]):
            last[2] = code
        else:
            runs.append([datum, code, code, unit, zone])
    words = []
    for i, (datum, first, last, unit, zone) in enumerate(runs):
        words.append(f"{datum}:" * (i == 0 or runs[i - 1][0] != datum) + str(first) + f"-{last}" * (last > first)
                     + unit + f"/{zone}" * bool(zone))
    return f"{head} | {' '.join(words)}"


points, datum_rows = [], []
for datum in DATUMS:
    crs, shifts = system(datum), shifts_of(datum)
    esri = re.findall(r'(?:GEOGCS|DATUM)\["(.*?)"', crs.ExportToWkt(["FORMAT=WKT1_ESRI"]))
    ogc = re.findall(r'(?:DATUM|ENSEMBLE)\["(.*?)"', crs.ExportToWkt() + crs.ExportToWkt(["FORMAT=WKT2_2019"]))
    aliases = sorted({name_key(name) for name in esri + ogc} - {name_key(crs.GetName())})
    parts = [f"{datum} {crs.GetName()}", " ".join(aliases), f"{short(crs.GetSemiMajor(), 3)} {short(crs.GetInvFlattening(), 7)}"]
    for code, error, numbers, area in shifts:
        region = " in " + " ".join(short(n) for n in area) if numbers else ""
        parts.append(" ".join([f"±{error}"] + [short(n, 5) for n in numbers]) + region)
        options = osr.CoordinateTransformationOptions()
        options.SetOperation(f"urn:ogc:def:coordinateOperation:EPSG::{code}")
        lon, lat = {1187: (-99.1, 19.4), 1172: (-113.5, 53.5), 1133: (11.6, 48.1)}.get(code) or place_in(area)
        north, east, _ = osr.CoordinateTransformation(None, None, options).TransformPoint(lat, lon)
        points.append(f"{datum} 4326 {lon} {lat} {east:.8f} {north:.8f}")
    datum_rows.append(" | ".join(parts + ["±0"] * (datum == 4326)))
write("datums", "The datums that have a name here. `datums.ts` reads the rows.", datum_rows)

zone_of = {}
for family in ZONES:
    for zone in range(1, 121 if "0+3z" in family else 61):
        at = lambda match: short(float(match[1]) + zone * float(match[2]))
        words = re.sub(r"(-?[\d.]+)([-+][\d.]+)z", at, family).split()
        words[2] = short(float(words[2]) - 360 * (float(words[2]) > 180))
        zone_of.setdefault(" ".join(words), (family, zone))

systems, tables = {}, {}
for code, base, name in db.execute(
        """select p.code, geodetic_crs_code, c.name from projected_crs p left join conversion c on c.code =
        conversion_code and c.auth_name = conversion_auth_name where p.auth_name = 'EPSG' and (not
        p.deprecated or p.code in (3349, 3752, 2934, 21100, 25700, 25838, 31465)) or p.auth_name = 'ESRI' and (p.code in
        (54004, 54008, 54009, 102003, 102005, 102008, 102067) or p.code between 102629 and 102798) order by p.code""").fetchall():
    code, datum = int(code), OTHER_MERIDIANS.get(int(base), int(base))
    found = datum in DATUMS and projection_of(system(code))
    if not found:
        continue
    systems[code] = (datum, *found)
    if found[0] in zone_of:
        continue
    if re.search(r"^SPCS83|CS27\b", name or ""):
        tables[found[0]] = "state-planes"
    elif code in GRIDS or found[0].split()[0] in ("merc", "webmerc"):
        tables.setdefault(found[0], "grids")

# A system with heights is, seen from above, its horizontal part.
with_heights = defaultdict(list)
for code, flat in db.execute(
        """select code, horiz_crs_code from compound_crs where auth_name = 'EPSG' and not deprecated union
        select a.code, b.code from geodetic_crs a join geodetic_crs b using (auth_name, datum_code, name)
        where auth_name = 'EPSG' and a.type = 'geographic 3D' and b.type = 'geographic 2D' and not a.deprecated"""):
    with_heights[int(flat)].append(int(code))
tables["longlat 0 0 0 0"] = "grids"
systems.update({datum: (datum, "longlat 0 0 0 0", "") for datum in DATUMS})

members = defaultdict(list)
for code, (datum, head, unit) in systems.items():
    row, zone = zone_of.get(head, (head, None))
    if zone or head in tables:
        lon, lat = (10, 50) if code == datum else place_in(area_of("projected_crs", code))
        # A datum's own code needs no row.
        for each in [code] * (code != datum) + with_heights[code]:
            members[row].append((datum, each, unit, zone))
            flat = system(each)
            flat.DemoteTo2D()
            x, y, _ = osr.CoordinateTransformation(system(datum), flat).TransformPoint(lon, lat)
            points.append(f"{datum} {each} {lon} {lat} {x:.2f} {y:.2f}")
missing = set(GRIDS) - {member[1] for row in members.values() for member in row}
assert not missing, f"These have a datum, a method or a unit that is not known here: {missing}"

write("zones", "UTM, Gauss-Krüger and other families of zones. `from-code.ts` reads the rows.", [row_of(family, members[family]) for family in ZONES])
for name, about in [("state-planes", "The state planes of the United States, of 1927 and of 1983."), ("grids", "National grids, and maps of a continent or the world.")]:
    write(name, f"{about} `from-code.ts` reads the rows.", [row_of(head, members[head]) for head in tables if tables[head] == name])
with open("test/fixtures/control-points.txt", "w") as file:
    file.write(f"# What PROJ {osr.GetPROJVersionMajor()}.{osr.GetPROJVersionMinor()} gives, by scripts/epsg-tables.py: from, to, x and y before, x and y after.\n" + "\n".join(points) + "\n")
with open("test/fixtures/definitions.txt", "w") as file:
    file.write("# As GDAL writes them, less their codes, by scripts/epsg-tables.py: code, dialect, text.\n")
    for code in SPELT_OUT:
        for dialect in ["WKT1_ESRI", "WKT1_GDAL", "WKT2_2019"]:
            text = system(code).ExportToWkt([f"FORMAT={dialect}"])
            text = re.sub(r",(AUTHORITY|ID|MEMBER)\[.*?\]|,USAGE\[.*\](?=\]$)", "", text)
            file.write(f"{code}\t{dialect}\t{text}\n")
        file.write(f"{code}\tPROJ\t{system(code).ExportToProj4()}\n")
