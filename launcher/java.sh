# How Java is started, in a checkout and in an archive.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

need_java() {
  command -v "$java" >/dev/null || {
    echo "wherefore: needs Java 17 or later, but $java was not found" >&2
    exit 70
  }
}

# As OR-Tools names it.
platform() {
  case $(uname -sm) in
    "Linux x86_64") echo linux-x86-64 ;;
    "Linux aarch64") echo linux-aarch64 ;;
    "Darwin x86_64") echo darwin-x86-64 ;;
    "Darwin arm64") echo darwin-aarch64 ;;
    *) echo none ;;
  esac
}

# Sets $class_path to the jars in $lib. Ours come first, as Java opens each jar before the one it needs.
set_class_path() {
  local jar ours= others=
  for jar in "$lib"/*.jar; do
    case $jar in "$lib"/wherefore-*) ours+=:$jar ;; *) others+=:$jar ;; esac
  done
  class_path=${ours#:}$others
}

# Replaces this process, so that signals reach Java. $lib holds the jars, $prepared what
# prepare.sh made, if anything, and $native_jar OR-Tools' native code, if that is not unpacked.
run_wherefore() {
  # JVM warnings go to standard output by default, where they would spoil the results.
  local flags=(-Xms128m -XX:-UsePerfData -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr)
  # Java 24 and later warn of what JNA, OR-Tools and their libraries do.
  flags+=(--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow)
  case "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) flags+=(-XX:+UseSerialGC) ;;
  esac
  # Propagation jumps all over the heap, and runs about a sixth faster on large pages.
  if [ -r /sys/kernel/mm/transparent_hugepage/enabled ]; then flags+=(-XX:+UseTransparentHugePages); fi
  if [ -n "$prepared" ]; then
    flags+=(-XX:SharedArchiveFile="$prepared/classes.jsa" -Djava.library.path="$prepared/native")
    # Moving the archive to a random address would rewrite all of it on every start.
    flags+=(-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
  fi
  if [ -n "${class_list:-}" ]; then flags+=(-XX:DumpLoadedClassList="$class_list"); fi
  # Most runs on ontologies end before the optimising compiler pays back what its profiling costs.
  case ${1:-} in justify | explain) flags+=(-XX:TieredStopAtLevel=1) ;; esac
  # Both cores search here, and these halve what the optimising compiler takes from them.
  case "${1:-} ${2:-}" in
    "solve sat") flags+=(-XX:LoopUnrollLimit=0 -XX:FreqInlineSize=100 -XX:InlineSmallCode=1000) ;;
  esac
  if [ -t 2 ]; then flags+=(-Dwherefore.terminal=true); fi
  set_class_path
  exec "$java" "${flags[@]}" ${JAVA_OPTS:-} -cp "$class_path${native_jar:+:$native_jar}" \
    "dev.wherefore.cli.${main_class:-Main}" "$@"
}
