# shellcheck shell=bash
# What the tests here share. Each runs in a folder of its own, with a space in its name. CMakeLists.txt sets BUILD,
# VERSION, LIBDIR, CC, CXX and LOCALIZED.
set -euo pipefail
export LC_ALL=C
unset DESTDIR LD_LIBRARY_PATH MAKEFLAGS
source=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d "${TMPDIR:-/tmp}/primefft test.XXXXXX")
prefix="$work/moved prefix"
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
  printf 'FAILED: %s\n' "$*" >&2
  exit 1
}

# Runs a command that must succeed, and shows its output only if it does not.
quietly() { "$@" >"$work/log" 2>&1 || fail "$* said:"$'\n'"$(cat "$work/log")"; }

# same WHAT EXPECTED FOUND
same() { [ "$2" = "$3" ] || fail "$1: expected '$2', found '$3'"; }

# contains WHAT TEXT PART
contains() { [[ $2 == *"$3"* ]] || fail "$1 lacks '$3'"; }

# Runs a command that installs, and puts back the build's record of the user's own installation.
installing() {
  local manifest=$BUILD/install_manifest.txt status=0
  if [ -f "$manifest" ]; then mv "$manifest" "$work/manifest"; fi
  (quietly "$@") || status=$?
  rm -f "$manifest"
  if [ -f "$work/manifest" ]; then mv "$work/manifest" "$manifest"; fi
  return "$status"
}

# Installs the build, and then moves the result to $prefix.
install_and_move() {
  installing cmake --install "$BUILD" --strip --prefix "$work/first prefix"
  mv "$work/first prefix" "$prefix"
  export PKG_CONFIG_PATH=$prefix/$LIBDIR/pkgconfig
}

# block FILE LANGUAGE NUMBER: that code block of a Markdown file, counting from 1; nothing if there is none.
block() {
  awk -v fence='```'"$2" -v wanted="$3" '/^```/ { inside = $0 == fence && ++count == wanted; next } inside' "$source/$1"
}

# The global symbols that a library defines: foreign_symbols [-D] FILE gives those that are not ours to export.
symbols() { nm --extern-only --defined-only "$@" | awk 'NF == 3 { print $3 }' | sort; }
foreign_symbols() { symbols "$@" | sed '/^primefft_/d'; }

# dynamic TAG FILE: the entries of that kind, such as NEEDED.
dynamic() { readelf --dynamic "$2" | sed -n "s/.*($1).*\[\(.*\)\]/\1/p"; }

# The commands that a program's --help lists.
commands_of() { "$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z-]*\) .*/\1/p'; }

# sweep_and_report PROGRAM: it finds every peer of the build that may be installed, its reference and its plot scripts.
sweep_and_report() {
  local backend backends=auto
  for backend in fftw kissfft; do
    if [ -f "$BUILD/peers/$backend.so" ]; then backends+=,$backend; fi
  done
  rm -rf sweep.* page
  quietly "$1" bench --sizes 5,17 --precision f32 --backends "$backends" --rounds 6 --out sweep.csv
  for backend in ${backends//,/ }; do
    same "rows of $backend that are ok" 2 "$(grep -c -E "^$backend,(5|17),f32,forward,1,ok," sweep.csv)"
  done
  quietly "$1" report sweep.csv --out page
  [ -s page/index.html ] || fail "the report has no page"
  [ -n "$(find page -name '*.svg' -size +1k)" ] || fail "the report has no plot"
}
