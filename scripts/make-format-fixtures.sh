#!/bin/sh
# Has GDAL (ogr2ogr, gdaltransform, gdalsrsinfo) and LibreOffice write fixtures/formats from the made-up data in its
# sources folder. Run from the project's root. The tests need neither program.
set -eu
cd fixtures/formats
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
rm -f ./*.xls* ./*.ods ./*.xml ./*.html ./*.gpkg* ./*.km? ./*.zip

for format in xlsx xls ods 'xml:MS Excel 2003 XML' html; do
  soffice "-env:UserInstallation=file://$work/office" --headless --convert-to "$format" sources/register.fods >/dev/null
done
for format in xlsx xls ods; do
  soffice "-env:UserInstallation=file://$work/office" --headless --convert-to $format sources/marked.fods >/dev/null
done

stands=sources/stands.geojson
package=$work/layers.gpkg
add() { ogr2ogr -update -lco SPATIAL_INDEX=NO "$package" "$@"; }
ogr2ogr -lco SPATIAL_INDEX=NO "$package" $stands -nln rodales -t_srs EPSG:25829 -dim XYZM
add $stands -nln pins -dialect sqlite -sql 'SELECT rodal, ST_Centroid(geometry) FROM stands'
add $stands -nln table -nlt NONE
add sources/curves.csv -nln curves -a_srs EPSG:3763 -oo KEEP_GEOM_COLUMNS=NO
gzip -9nc "$package" >layers.gpkg.gz

ogr2ogr -f KML stands.kml $stands
ogr2ogr -f LIBKML stands.kmz $stands

ogr2ogr "$work/stands.shp" $stands -t_srs EPSG:20790 -dim XYZ
ogr2ogr "$work/pins.shp" "$package" pins
ogr2ogr "$work/edited.shp" $stands -t_srs EPSG:25829
# Stand 1 outgrows its record and moves to the end, stand 2 shrinks in place, and stand 3 is deleted.
python3 - "$work/edited.shp" <<'PYTHON'
import sys
from osgeo import gdal
source = gdal.OpenEx(sys.argv[1], gdal.OF_UPDATE, open_options=["AUTO_REPACK=NO"])
layer = source.GetLayer()
first, second = layer.GetFeature(0), layer.GetFeature(1)
first.SetGeometry(first.GetGeometryRef().Buffer(10))
second.SetGeometry(second.GetGeometryRef().GetGeometryRef(0).ConvexHull())
layer.SetFeature(first)
layer.SetFeature(second)
layer.DeleteFeature(2)
source = None
PYTHON
ogr2ogr -f CSV /vsistdout/ "$work/edited.shp" -sql 'SELECT rodal, OGR_GEOM_AREA AS m2 FROM edited' >edited-areas.csv
for page in CP1250 CP1253 CP1254 ISO-8859-2 CP437 CP852 CP860 LDID/200 LDID/203 LDID/2 LDID/36; do
  case $page in *1253 | */203) text=Πεύκη ;; *1254) text=Fıstıkçamı ;; *1250 | *-2 | *852 | */200) text=Šumarija-Čiovo ;; *860 | */36) text=Grândola-São ;; *) text=Cañada-León ;; esac
  ogr2ogr "$work/text-$(echo $page | tr / -).dbf" $stands -f 'ESRI Shapefile' -nlt NONE -a_srs None -lco ENCODING=$page -limit 1 -sql "SELECT '$text' AS text FROM stands"
done
(cd "$work" && python3 -m zipfile -c shapefiles.zip stands.* pins.* edited.* text-*)
mv "$work/shapefiles.zip" .

# A code, a place in its system, where GDAL puts that on WGS 84, and the .prj file that it writes.
while read -r code place; do
  projected=$(echo "$place" | gdaltransform -s_srs EPSG:4326 -t_srs "EPSG:$code" -output_xy)
  printf '%s\t%s\t%s\t%s\n' "$code" "$projected" "$place" "$(gdalsrsinfo --single-line -o wkt_esri "EPSG:$code" | grep PROJCS)"
done <sources/places.txt >projections.tsv
