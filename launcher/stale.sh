# Tells whether $app is older than the sources under $root.
# Directories count too: deleting a source file changes the time of its directory.
is_stale() {
  [ ! -f "$app/built" ] ||
    [ -n "$(find "$root"/pom.xml "$root"/launcher "$root"/wherefore-*/pom.xml \
      "$root"/wherefore-{core,mip,ipasir,owl,models,cli}/src/main -newer "$app/built" -print -quit)" ]
}
