#!/usr/bin/env bash
# Builds target/app: the jars, the unpacked native code of OR-Tools and a class data archive.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
app=$root/target/app
. "$root/launcher/java.sh"
. "$root/launcher/stale.sh"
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

# Copies, so that a later Maven run cannot change a jar under the class data archive.
rm -rf "$app"
mkdir -p "$app/lib"
IFS=: read -r -a jars <<<"$(cat wherefore-cli/target/classpath.txt)"
natives=none
for jar in wherefore-cli/target/wherefore-cli-*.jar "${jars[@]}"; do
  case ${jar##*/} in
    ortools-java-*) cp "$jar" "$app/lib" ;;
    ortools-*) [[ $jar != */ortools-$(platform)-* ]] || natives=$jar ;;
    *) cp "$jar" "$app/lib" ;;
  esac
done
bash launcher/prepare.sh "$app/lib" "$natives" "$app"
mv target/build.started "$app/built"
