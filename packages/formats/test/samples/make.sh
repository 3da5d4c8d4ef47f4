#!/bin/sh
# Writes the samples in this folder with osmium and GDAL, so that the readers are held against files
# that others wrote. All the data is invented. The tests need only the results.
set -e
cd "$(dirname "$0")"
tmp=$(mktemp -d)
rm -f ./*.pbf ./*.gpkg ./*.zip ./*.geojsons

osmium cat town.osm -o town.osm.pbf
osmium cat town.osm -o plain.osm.pbf -f pbf,pbf_dense_nodes=false,pbf_compression=none
osmium cat town.osm -o unpacked.osm.pbf -f pbf,pbf_compression=none,add_metadata=false
osmium cat town.osm -o lz4.osm.pbf -f pbf,pbf_compression=lz4
osmium cat town.osm -o history.osh.pbf
osmium add-locations-to-ways town.osm --ignore-missing-nodes -o located.osm.pbf
osmium cat town.osm -t way -o "$tmp/ways.pbf"
osmium cat town.osm -t node -o "$tmp/nodes.pbf"
osmium cat "$tmp/ways.pbf" "$tmp/nodes.pbf" "$tmp/ways.pbf" -o unsorted.osm.pbf
sed -E 's/ (id|ref)="/&-/g' town.osm | osmium cat -F osm -o negative.osm.pbf

# layer FILE NAME [OPTIONS]: adds the rows on standard input, whose first column is the geometry.
layer() {
  file=$1 name=$2
  shift 2
  cat >"$tmp/$name.csv"
  [ -e "$file" ] && set -- -update "$@"
  ogr2ogr "$file" "$tmp/$name.csv" -oo KEEP_GEOM_COLUMNS=NO -oo AUTODETECT_TYPE=YES "$@"
}
grid="-a_srs EPSG:25832 -lco SPATIAL_INDEX=NO"
streets='WKT,Straße,osm_id
"LINESTRING (500000 5400000,500300 5400000,500400 5400000)",Hauptstraße,9007199254740993
"LINESTRING (500300 5400000,500300 5400090)",Mühlweg,9007199254740992'
homes='WKT,name,demand
"POINT (500000 5400001)",West,2
"POINT (500300 5400091)",Brücke,3.5'

echo "$streets" | layer town.gpkg streets $grid -nlt LINESTRING
echo "$homes" | layer town.gpkg homes $grid -nlt POINT
ogr2ogr homes.gpkg town.gpkg homes -lco SPATIAL_INDEX=NO

echo "$streets" | layer kinds.gpkg zm $grid -nlt MULTILINESTRING -dim XYZM
echo "$streets" | layer kinds.gpkg m $grid -dim XYM
echo "$streets" | layer kinds.gpkg nowhere -lco SPATIAL_INDEX=NO
layer kinds.gpkg curves $grid <<'ROWS'
WKT,name
"CIRCULARSTRING (500000 5400000,500100 5400100,500200 5400000)",half
"COMPOUNDCURVE ((500200 5400000,500300 5400000),CIRCULARSTRING (500300 5400000,500400 5400100,500400 5399900))",hook
"MULTICURVE (CIRCULARSTRING (499900 5400000,499950 5400000,500000 5400000))",straight
"LINESTRING EMPTY",empty
,none
ROWS
layer kinds.gpkg blocks $grid <<'ROWS'
WKT,name,demand
"POLYGON ((500000 5400010,500060 5400010,500060 5400030,500000 5400030,500000 5400010),(500035 5400015,500035 5400025,500055 5400025,500055 5400015,500035 5400015))",holed,1
"MULTIPOLYGON (((500100 5400010,500110 5400010,500110 5400020,500100 5400020,500100 5400010)),((500130 5400010,500140 5400010,500140 5400020,500130 5400020,500130 5400010)))",pair,2
"CURVEPOLYGON (CIRCULARSTRING (500190 5400020,500210 5400020,500190 5400020))",round,4
"GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (POINT (500250 5400005)),POINT EMPTY)",nested,8
ROWS
printf 'from,to,length\na,b,1.5\nb,c,2\n' | layer kinds.gpkg pipes

mkdir "$tmp/shp"
ogr2ogr "$tmp/shp/streets.shp" town.gpkg streets -dim XYZM -lco ENCODING=UTF-8
ogr2ogr "$tmp/shp/homes.shp" town.gpkg homes -nlt MULTIPOINT -lco ENCODING=UTF-8
ogr2ogr "$tmp/shp/blocks.shp" kinds.gpkg blocks -where "demand < 4" -nlt MULTIPOLYGON
ogr2ogr shapefiles.shp.zip "$tmp/shp" -lco ENCODING=CP850
ogr2ogr streets.geojsons town.gpkg streets -lco RS=YES -lco COORDINATE_PRECISION=9
rm -r "$tmp"
