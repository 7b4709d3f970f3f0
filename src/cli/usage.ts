import { CRITERIA } from '../forest/settings';

/** Bad input, already put into words. */
export class InputError extends Error {}

export const EXIT = { ok: 0, failed: 1, badInput: 2, infeasible: 3, timeout: 4 } as const;

export const USAGE = `Pinea Planner: harvest plans for stone pine forests

  pinea [--port N]            serve the app on this computer, and print its address
  pinea solve FOREST [--scenario NAME] [--lambda X | --optimise CRITERION [--strict] | --classic] [--out DIR]
  pinea compare FOREST [--lambda X | --optimise CRITERION [--strict]] [--classic] [--out DIR]
  pinea payoff FOREST [--scenario NAME] [--out DIR]
  pinea adopt FOREST [solve's flags] --out DIR
  pinea progress --project FILE [--work FILE] [--year YEAR] --out DIR
  pinea revise --project FILE [--work FILE] [--start-year YEAR] [--stands FILE] [--settings FILE] [--afresh] --out DIR

FOREST is --project FILE, or:
  --stands FILE               CSV, xlsx, xls, ods, GeoJSON, GeoPackage, KML, KMZ, or a shapefile
  --yields FILE               your own yield table; without it, the built-in models of stone pine and maritime pine
  --grow-rest                 the built-in models grow their species, and the yield table is for the others
  --settings FILE             JSON; without it, the defaults
  --shapes FILE               polygons, joined to the stands by id

Harvest records, which calibrate the cone crop:
  --cone-records FILE         year and cones_kg or cones_kg_ha, for the forest or by stand or block
  --cone-records-of NAME      which of several forests in that file is this one
  --cone-years FIRST-LAST     the years that give the level (default: the last 15 on record)

What to solve:
  --scenario NAME             a silviculture such as T or PN, or MX for any of them (default MX)
  --lambda X                  from 0, the most balanced plan, to 1, the best overall (default 0.5)
  --optimise CRITERION        ${CRITERIA.join(', ')}
  --strict                    with even flow, equal age classes and unchanged stock
  --classic                   the plan without an optimiser: equal areas, the oldest first; compare adds it to the others
  --stop-at-stall             stop once better plans stop coming, as the page does, without waiting for a proof

Living with a plan:
  --work FILE                 work done: a table, the programme's own file filled in, or another copy of the project
  --year YEAR                 the year that it now is; undone jobs of earlier years are carried forward (default: this one)
  --afresh                    revise without keeping to the adopted programme
  In a revision, --stands replaces the stands that it has, and --settings the keys that it has.

Where a file is ambiguous. For the other tables, write --yields-decimal, --shapes-crs, --cone-records-unit and so on:
  --decimal MARK              point, comma or apostrophe
  --column OURS=HEADER        which header holds one of our columns; OURS= for none (repeatable)
                              Any HEADER may be a place instead: age=#5 is the fifth column
  --ignore-column HEADER      a column that is to be neither read nor asked about (repeatable)
  --id-column HEADER          a column of an id that is made of several (repeatable)
  --unit OURS=UNIT            such as area_ha=m2 or age=months; or ha, stand or plot for trees, basal area and volume (repeatable)
  --rows KIND                 what rows that share a stand are: parts, samples, classes, surveys or equal-parts
  --struck-rows read|skip, --hidden-rows read|skip
  --sheet NAME, --layer NAME  the sheet of a workbook, or the layer of a GIS file
  --header-row N              the row that holds the headers
  --encoding NAME             utf-8, windows-1252, macintosh or cp850
  --crs EPSG                  the projection of a GIS file, such as 25830
  --cone-records-rows KIND    for several rows of one harvest: parts adds them, samples takes their mean, surveys the last
  --yields-curve SITE|all     the site that a yield table of one curve is for
  --ask-again                 do not use the answers that the project has kept about an earlier copy of the file

What the stand table means:
  --site-class CLASS=METRES   the site index of a class, such as II=16 (repeatable)
  --default-site SITE         for stands without one; with a dominant height it also gives their age
  --site-base-age YEARS       the age at which the site indexes are heights (default 100, and 80 for maritime pine)
  --when HEADER=VALUE:MEANING plan, no-cut, leave-out, stone-pine, other-species or a species' name (repeatable)
  --deduct-column HEADER      an area within each stand that is not to be planned (repeatable)
  --share-column HEADER       the share of the species that the header names (repeatable)
  --class-column HEADER       the trees of the diameter class that the header names, in cm (repeatable)
  --split-mixed               a stand with stated shares becomes a part for each species
  --least-share PERCENT, --least-part-ha HECTARES   a species with less goes with the main one (default 15 and 1)
  --grow-forward              grow the stands from their inventory_year to the plan's first year
  --all-sheets                each sheet with stands is a block
  --age-class-years N         the width of the age classes I, II, III
  --zero-trees bare|unmeasured
  --stone-pine NAME           a name in the species column that is stone pine (repeatable)
  --other-species NAME        one that is not (repeatable)
  --leave-out ID              land not to plan (repeatable)
  --bring-in ID               land to plan that would be left out (repeatable)
  --skip ID                   a row that is a total, and no land (repeatable)

What to write:
  --out DIR                   the folder for summary.json and the CSV files
  --csv plain|excel-en|excel-es
  --also xlsx|geojson|mps     further files (repeatable)
  --cap NAME=AMOUNT           the most volume_m3, area_ha or cost in a year of programme.csv (repeatable)
  --language en|es            of the workbook
  --start-year YEAR           the plan's first year, to which years of planting are counted (default: this year)

Exit status: 0 with a plan, 1 if the solver failed, 2 for bad input, 3 if no plan exists, 4 if time ran out.
`;
