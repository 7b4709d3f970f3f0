"""Writes src/files/grid/gis/crs-table.json from the EPSG dataset and Esri's datum names, as PROJ ships them.

Needs GDAL's Python bindings (Debian: python3-gdal). From the project's root:

    python3 scripts/make-crs-table.py && npx prettier --write src/files/grid/gis/crs-table.json
"""

import json
import math
import re
import sqlite3
from collections import defaultdict
from pathlib import Path

from osgeo import gdal, osr

gdal.UseExceptions()
osr.UseExceptions()
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")

# From the Azores to the Caucasus, and from the Canaries to the North Cape.
WEST, SOUTH, EAST, NORTH = -32, 27, 46, 72
WGS84_DATUM = ("EPSG", 6326)
LONGITUDE_ROTATION = 9601
COORDINATE_FRAME_METHODS = {9607, 9636}
HELMERT_METHODS = {9603, 9606} | COORDINATE_FRAME_METHODS
# Plate carrée and two Austrian cadastral grids of 1817, which proj4js places kilometres from where PROJ does.
LEFT_OUT = {4087, 32662, 32663, 8044, 8045}
ARC_SECOND = math.radians(1 / 3600)

database = sqlite3.connect(next(p for d in osr.GetPROJSearchPaths() if (p := Path(d, "proj.db")).exists()))
database.row_factory = sqlite3.Row
query = lambda sql: database.execute(sql).fetchall()
key = lambda row, prefix="": (row[f"{prefix}auth_name"], row[f"{prefix}code"])

units = {key(row): row["conv_factor"] for row in query("select * from unit_of_measure")}
datum_of = {key(row): key(row, "datum_") for row in query("select * from geodetic_crs")}
extents = {
    (row["object_table_name"], *key(row, "object_")): [row[side] for side in ("west_lon", "south_lat", "east_lon", "north_lat")]
    for row in query("select * from usage join extent e on e.auth_name = extent_auth_name and e.code = extent_code where west_lon is not null")
}

# A datum counted from Lisbon, Paris or Rome shares the shifts of its twin counted from Greenwich.
twins = {
    datum_of[key(row, "source_crs_")]: datum_of[key(row, "target_crs_")]
    for row in query(f"select * from other_transformation where method_code = {LONGITUDE_ROTATION} and not deprecated order by code desc")
}
from_greenwich = lambda datum: twins.get(datum, datum)


def in_region(extent):
    if not extent:
        return False
    west, south, east, north = extent
    return south < NORTH and north > SOUTH and west < EAST and (east > WEST or east < west)


def towgs84(row):
    """In PROJ's convention: metres, position-vector arc seconds about the Earth's centre, and parts per million."""
    measures = lambda names, unit: [(row[name] or 0) * units.get(key(row, f"{unit}_uom_"), 0) for name in names]
    sign = -1 if row["method_code"] in COORDINATE_FRAME_METHODS else 1
    rx, ry, rz = (sign * angle for angle in measures(["rx", "ry", "rz"], "rotation"))
    (scale,) = measures(["scale_difference"], "scale_difference")
    px, py, pz = measures(["px", "py", "pz"], "pivot")
    at_pivot = [scale * px - rz * py + ry * pz, rz * px + scale * py - rx * pz, -ry * px + rx * py + scale * pz]
    metres = [shift - moved for shift, moved in zip(measures(["tx", "ty", "tz"], "translation"), at_pivot)]
    rest = [rx / ARC_SECOND, ry / ARC_SECOND, rz / ARC_SECOND, scale * 1e6]
    return ",".join(f"{round(value, 5) + 0:.10g}" for value in metres + (rest if any(rest) else []))


def merit(row):
    west, south, east, north = extents["helmert_transformation", *key(row)]
    return (row["auth_name"] != "EPSG", row["accuracy"] or 999, ((east - west) % 360 or 360) * (north - south))


helmerts = [
    row
    for row in query("select * from helmert_transformation where auth_name in ('EPSG', 'ESRI') and not deprecated")
    if row["method_code"] in HELMERT_METHODS
]
ends = lambda row: (datum_of[key(row, "source_crs_")], datum_of[key(row, "target_crs_")])
# ETRS89 and its like anywhere in the world, which are within a metre or so of WGS 84.
modern = {WGS84_DATUM} | {ends(row)[0] for row in helmerts if ends(row)[1] == WGS84_DATUM and towgs84(row) == "0,0,0"}
modern |= {key(row) for row in query("select * from geodetic_datum where auth_name = 'EPSG' and frame_reference_epoch >= 1988")}
modern |= {key(row, "member_") for row in query("select * from geodetic_datum_ensemble_member")}

regional = [row for row in helmerts if in_region(extents.get(("helmert_transformation", *key(row))))]
shifts = defaultdict(list, {datum: [[-180, -90, 180, 90, "0,0,0"]] for datum in modern})
for row in sorted(regional, key=merit):
    source, target = ends(row)
    shift = [*extents["helmert_transformation", *key(row)], towgs84(row)]
    is_outdone = any(better[:4] == shift[:4] for better in shifts[source])
    if target in modern and source not in modern and not is_outdone:
        shifts[source].append(shift)

# In the Balkans, older codes and Esri's files give Austria's MGI for what EPSG has since named MGI 1901.
shifts["EPSG", 6312] += shifts["EPSG", 1031]

systems = defaultdict(dict)
for table, condition, base in [("geodetic_crs", "type = 'geographic 2D'", ""), ("projected_crs", "true", "geodetic_crs_")]:
    for row in query(f"select * from {table} where auth_name = 'EPSG' and {condition} order by code"):
        if row["code"] in LEFT_OUT or not in_region(extents.get((table, *key(row)))):
            continue
        system = osr.SpatialReference()
        system.ImportFromEPSG(row["code"])
        try:
            definition = re.sub(r" \+(no_defs|units=m\b|towgs84=\S+|[xy]_0=0(?!\S)|lat_0=0(?!\S))", "", system.ExportToProj4())
        except RuntimeError:
            continue  # PROJ itself lacks the method.
        # A PROJ string cannot say that its angles are in grads.
        if system.IsProjected() or system.GetAngularUnitsName().startswith("degree"):
            systems[from_greenwich(datum_of[key(row, base)])][row["code"]] = definition

names = defaultdict(list)
for row in query(
    "select auth_name, code, name from geodetic_datum"
    " union all select auth_name, code, alt_name from alias_name where table_name = 'geodetic_datum'"
):
    names[from_greenwich(key(row))].append(row["name"])

version = dict(query("select key, value from metadata"))
table = {
    "credit": f"Derived from the EPSG Geodetic Parameter Dataset {version['EPSG.VERSION']} (IOGP) and Esri's"
    f" projection engine data (Apache 2.0), as in PROJ {version['PROJ.VERSION']}, by scripts/make-crs-table.py.",
    "datums": [
        {
            "names": list(dict.fromkeys(names[datum])),
            "shifts": [{"bounds": shift[:4], "towgs84": shift[4]} for shift in shifts[datum]],
            "systems": [f"{code} {definition}" for code, definition in systems[datum].items()],
        }
        for datum in sorted({*systems, *shifts})
        if systems[datum] or shifts[datum]
    ],
}
Path("src/files/grid/gis/crs-table.json").write_text(json.dumps(table, ensure_ascii=False), encoding="utf-8")
