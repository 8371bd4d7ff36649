#!/usr/bin/env bash
# prepare.sh LIB NATIVE_JAR FOLDER: puts in FOLDER what makes a start quick. Wherefore runs without it too.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
lib=$1 jar=$2 folder=$3
. "$root/launcher/java.sh"
unset JAVA_OPTS
cd "$folder"

# Unpacked once here; OR-Tools itself would unpack 70 MB on every run.
if "${java%java}jar" xf "$jar" 2>/dev/null || unzip -q "$jar" 2>/dev/null; then
  mv ortools-* native
  rm -rf META-INF
fi

# A rehearsal of the usual calls shows which classes and lambdas to archive.
calls=()
call() { calls+=("$@" ';'); }
in_both_formats() {
  call "$@"
  call "$@" --format jsonl
}
mkdir -p scratch
echo no_start >scratch/cases
printf 'p cnf 3 6\n1 2 0\n1 -2 0\n-1 2 3 0\n-1 -2 0\n-3 0\n2 3 0\n' >scratch/plain.cnf
gzip -c scratch/plain.cnf >scratch/gzip 2>/dev/null || true
xz -c scratch/plain.cnf >scratch/xz 2>/dev/null || true
plain=$folder/scratch/plain.cnf

call --help
call mus --help
call mus --no-such-flag
for file in car.abd car.why greenhouse.atms; do
  in_both_formats abduce $file
  call abduce $file --all --verify
done
in_both_formats abduce cooling.why --all --optimal
in_both_formats abduce cooling.why --count
call mus laptop.gcnf --count
call mcs laptop.gcnf --count
call abduce car.why --observations "$folder/scratch/cases"
for file in laptop.gcnf roster.why kiln.xml grants.opb "$plain"; do
  for command in mus mcs; do
    in_both_formats $command "$file"
    call $command "$file" --optimal --verify
    call $command "$file" --all --max 5 --format dimacs
  done
done
call mus laptop.gcnf --all --format html --output "$folder/scratch/page" --stats --time-limit 60
for file in meeting.wcnf roster.why "$plain" "$folder/scratch/gzip" "$folder/scratch/xz"; do
  in_both_formats maxsat "$file"
done
call maxsat meeting.wcnf --format dimacs
call mus ward.why
call maxsat ward.why
in_both_formats mus theatre.mzn --data theatre.dzn
call mcs theatre.mzn --data theatre.dzn --optimal --verify
in_both_formats steps bicycle.why
call steps sudoku.txt --max 1
in_both_formats anomalies espresso.uvl
call configure espresso.uvl
in_both_formats solve set-cover depots.sets
call solve coalitions teams.mcnet
call solve sat "$plain"
in_both_formats qall pump.why
call qall pump.why --min-unsat
call qall pump.why --algorithm clauses
in_both_formats cutsets cooling.xml --mission-time 24
call cutsets cooling.xml --all --max-order 2 --cut-off 1e-6 --verify
call cutsets brakes.dft
# An OBO file with an import in Turtle, which a catalog finds.
printf '%s\n' 'ontology: x' 'idspace: Y urn:y#' 'import: http://example.org/y' \
  'owl-axioms: Ontology(DisjointClasses(<urn:y#1> <urn:y#2>))' \
  '[Term]' 'id: X:1' 'name: one' 'def: "" []' 'is_a: Y:1 {source="s"}' 'intersection_of: Y:2' \
  'intersection_of: r Y:1' '[Typedef]' 'id: r' 'xref: X:2' 'is_transitive: true' >scratch/x.obo
printf '%s\n' '@prefix : <urn:y#> . :p owl:inverseOf :q . :d a owl:DatatypeProperty . :a :d 1, true .' \
  ':1 rdfs:subClassOf [ owl:onProperty :p; owl:allValuesFrom [ owl:unionOf (:2 :3) ] ],' \
  '[ owl:onProperty :p; owl:maxCardinality 1 ] . [] a owl:AllDisjointProperties; owl:members (:p :q) .' >scratch/y.ttl
echo '<catalog><uri name="http://example.org/y" uri="y.ttl"/></catalog>' >scratch/catalog-v001.xml
echo '{"graphs": [{"edges": [{"sub": "X:1", "pred": "is_a", "obj": "owl:Nothing"}]}]}' >scratch/x.json
call justify "$folder/scratch/x.obo" --unsatisfiable
call justify "$folder/scratch/x.json" --unsatisfiable
for file in bakery.ofn bakery.owl; do
  in_both_formats justify $file --axiom 'Croissant SubClassOf Treat'
  in_both_formats justify $file --unsatisfiable
done
call justify bakery.ofn --unsatisfiable --all --count
call justify bakery.ofn --unsatisfiable --repairs
call justify zoo.ofn --fix
in_both_formats justify garden.ofn --since garden-release.ofn
call justify garden.ofn --since garden-release.ofn --fix --format markdown
in_both_formats justify garden.ofn --why-not 'Lavender SubClassOf BeePlant'
call justify garden.ofn --why-not 'Lavender SubClassOf BeePlant' --candidates garden-release.ofn
call justify zoo.ofn --fix --reasoner hermit
call explain -i bakery.owl -M unsatisfiability -u root
call explain -i bakery.ofn --axiom 'Croissant SubClassOf Treat'
(
  cd "$root/examples"
  export JAVA_TOOL_OPTIONS="-Djava.library.path='$folder/native' -XX:TieredStopAtLevel=1"
  prepared= class_list=$folder/classes.list main_class=Rehearsal
  # Native code comes last, so that all else is archived even if it fails.
  run_wherefore "${calls[@]}" solve set-cover depots.sets --algorithm mip
) >rehearsal.log 2>&1 || true

# The archive is a static one, because a dynamic archive cannot hold picocli's old class files.
set_class_path
"$java" -Xshare:dump -XX:SharedClassListFile=classes.list --enable-native-access=ALL-UNNAMED \
  -XX:SharedArchiveFile=classes.jsa -cp "$class_path" >/dev/null 2>&1 || true
rm -rf scratch classes.list
touch ready
