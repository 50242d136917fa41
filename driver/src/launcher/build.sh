# shellcheck shell=bash
# The part of the launcher that only a checkout needs. It reads $root, and keeps what it builds in $home.
# The launcher runs copies of the jars, so that another Maven build disturbs neither a run nor the class archive.

modules=(common executor driver)

# The stamp names the checkout that was built, and is as old as the start of that build.
is_built() {
  [[ -f $home/stamp && $(<"$home/stamp") == "$root" ]] || return 1
  local module jar jars sources=("$root/pom.xml")
  for module in "${modules[@]}"; do
    sources+=("$root/$module/pom.xml" "$root/$module/src/main")
  done
  # Folders count too: deleting a file changes only its folder.
  [[ -z $(find "${sources[@]}" "$root/conf" -newer "$home/stamp" -print -quit 2>/dev/null) ]] || return 1
  IFS=: read -r -a jars <"$home/classpath"
  for jar in "${jars[@]}"; do
    [[ -f $jar ]] || return 1
  done
}

build() {
  command -v mvn >/dev/null || fail "Maven was not found. Install it: Tailswap builds itself on first use."
  echo "Building Tailswap. This happens once after each change to its sources." >&2
  rm -f "$home/stamp" "$home/archived"
  echo "$root" >"$home/stamp.new"
  if ! (cd "$root" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl driver -am package) \
    </dev/null >"$home/build.log" 2>&1; then
    cat "$home/build.log" >&2
    fail "The build failed: see Maven's messages above."
  fi
  local module classpath=
  for module in "${modules[@]}"; do
    cp "$root/$module/target/tailswap-$module.jar" "$home/copy"
    mv "$home/copy" "$home/$module.jar"
    classpath+=$home/$module.jar:
  done
  echo "$classpath$(<"$root/driver/target/libraries.classpath")" >"$home/classpath"
  mv "$home/stamp.new" "$home/stamp"
}
