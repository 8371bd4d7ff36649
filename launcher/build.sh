#!/usr/bin/env bash
# Builds target/app: the jars, the unpacked native code of OR-Tools and a class data archive.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
app=$root/target/app
. "$root/launcher/java.sh"
cd "$root"

for tool in "$java" mvn; do
  command -v "$tool" >/dev/null || {
    echo "wherefore: building needs a JDK (17 or later) and Maven, but $tool was not found"
    exit 1
  }
done

# Runs that start together must not build together. The link names the process that holds it.
mkdir -p target
lock=target/build.lock
until ln -s $$ $lock 2>/dev/null; do
  [ -w target ] || { echo "wherefore: cannot build, as $root/target is not writable"; exit 1; }
  holder=$(readlink $lock || true)
  if [ -n "$holder" ] && ! kill -0 "$holder" 2>/dev/null; then rm -f $lock; fi
  sleep 0.2
done
trap 'rm -f "$root/$lock"' EXIT
is_stale || exit 0

echo "wherefore: building (on first use and after a change of the sources)"
touch target/build.started
mvn --batch-mode --quiet -Dstyle.color=never -Dquick -Dmaven.test.skip -pl wherefore-cli -am package 2>&1 |
  sed $'s/\033\\[0m//g' # Maven resets the colour even when it uses none.

case $(uname -s)-$(uname -m) in
  Linux-x86_64) platform=linux-x86-64 ;;
  Linux-aarch64) platform=linux-aarch64 ;;
  Darwin-x86_64) platform=darwin-x86-64 ;;
  Darwin-arm64) platform=darwin-aarch64 ;;
  *) platform=none ;;
esac

# Copies, so that a later Maven run cannot change a jar under the class data archive.
rm -rf "$app"
mkdir -p "$app/lib"
IFS=: read -r -a jars <<<"$(cat wherefore-cli/target/classpath.txt)"
for jar in wherefore-cli/target/wherefore-cli-*.jar "${jars[@]}"; do
  case ${jar##*/} in
    # Unpacked once here; OR-Tools itself would unpack 70 MB on every run.
    ortools-$platform-*) (cd "$app" && "${java%java}jar" xf "$jar" && mv "ortools-$platform" native) ;;
    ortools-linux-* | ortools-darwin-* | ortools-win32-*) ;;
    *) cp "$jar" "$app/lib" ;;
  esac
done

# A few runs show which classes to archive. Without an archive the JVM only starts more slowly.
# It is a static one, because a dynamic archive cannot hold picocli's old class files.
list_classes() {
  local list=$app/classes.$((++runs))
  (
    flags=(-XX:DumpLoadedClassList="$list")
    run_wherefore "$@"
  ) >/dev/null || true
  # Newer JDKs number the classes, and the numbers of several runs would clash.
  sed 's/ id: [0-9]*$//' "$list" >>"$app/classes.all" && rm "$list"
}
runs=0
list_classes abduce examples/car.abd --verify
list_classes abduce examples/car.why
list_classes steps examples/bicycle.why --format jsonl
list_classes abduce examples/greenhouse.atms --all --format jsonl
list_classes solve set-cover examples/depots.sets --algorithm mip
list_classes solve coalitions examples/teams.mcnet --format jsonl
list_classes qall examples/pump.why --min-unsat --format jsonl
list_classes abduce examples/car.why --observations - <<<no_start
list_classes mus examples/laptop.gcnf --optimal
list_classes mus examples/laptop.gcnf --all
list_classes justify examples/bakery.ofn --axiom 'Croissant SubClassOf Treat'
list_classes justify examples/bakery.owl --unsatisfiable --count --format jsonl
list_classes explain -i examples/bakery.owl -M unsatisfiability -u root
list_classes justify examples/zoo.ofn --fix --reasoner hermit
list_classes maxsat - < <(xz -c examples/meeting.wcnf 2>/dev/null || cat examples/meeting.wcnf)
awk '!seen[$0]++' "$app/classes.all" >"$app/classes.list"
"$java" -Xshare:dump -XX:SharedClassListFile="$app/classes.list" \
  -XX:SharedArchiveFile="$app/classes.jsa" -cp "$app/lib/*" >/dev/null 2>&1 || true
mv target/build.started "$app/built"
