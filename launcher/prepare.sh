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

# A few runs show which classes to archive.
# The archive is a static one, because a dynamic archive cannot hold picocli's old class files.
list_classes() {
  (
    cd "$root/examples"
    prepared= class_list=$folder/classes.run JAVA_TOOL_OPTIONS="-Djava.library.path='$folder/native'"
    export JAVA_TOOL_OPTIONS
    run_wherefore "$@"
  ) >/dev/null 2>&1 || true
  # Newer JDKs number the classes, and the numbers of several runs would clash.
  sed 's/ id: [0-9]*$//' classes.run >>classes.all
}
list_classes abduce car.abd --verify
list_classes abduce car.why
list_classes steps bicycle.why --format jsonl
list_classes abduce greenhouse.atms --all --format jsonl
list_classes solve set-cover depots.sets --algorithm mip
list_classes solve coalitions teams.mcnet --format jsonl
list_classes qall pump.why --min-unsat --format jsonl
list_classes abduce car.why --observations - <<<no_start
list_classes mus laptop.gcnf --optimal
list_classes mus laptop.gcnf --all
list_classes justify bakery.ofn --axiom 'Croissant SubClassOf Treat'
list_classes justify bakery.owl --unsatisfiable --count --format jsonl
list_classes explain -i bakery.owl -M unsatisfiability -u root
list_classes justify zoo.ofn --fix --reasoner hermit
list_classes maxsat - < <(xz -c "$root/examples/meeting.wcnf" 2>/dev/null || cat "$root/examples/meeting.wcnf")
awk '!seen[$0]++' classes.all >classes.list
"$java" -Xshare:dump -XX:SharedClassListFile=classes.list --enable-native-access=ALL-UNNAMED \
  -XX:SharedArchiveFile=classes.jsa -cp "$lib/*" >/dev/null 2>&1 || true
rm classes.run classes.all classes.list
touch ready
