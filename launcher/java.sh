# What the launcher and its build share. Needs $root and $app.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Directories count too: deleting a source file changes the time of its directory.
is_stale() {
  [ ! -f "$app/built" ] ||
    [ -n "$(find "$root"/pom.xml "$root"/launcher "$root"/wherefore-*/pom.xml \
      "$root"/wherefore-{core,mip,ipasir,owl,cli}/src/main -newer "$app/built" -print -quit)" ]
}

# Replaces this process, so that signals reach Java. The array $flags holds further JVM flags.
run_wherefore() {
  local options="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" collector=-XX:+UseSerialGC
  case $options in *-XX:+Use*GC*) collector= ;; esac
  # JVM warnings go to standard output by default, where they would spoil the results.
  exec "$java" $collector -Xms128m -XX:-UsePerfData -Xshare:auto -Xlog:disable \
    -XX:+DisplayVMOutputToStderr -Djava.library.path="$app/native" "${flags[@]}" ${JAVA_OPTS:-} \
    -cp "$app/lib/*" dev.wherefore.cli.Main "$@"
}
