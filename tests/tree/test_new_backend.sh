#!/bin/sh
# Usage: test_new_backend.sh BUILD CMAKE [OPTION...]
# Adds a backend to a copy of the tree, by one file and one line, and checks that nothing else has to change. The copy
# takes its other objects from BUILD, which must be up to date.
set -eu
here=$(cd "$(dirname "$0")" && pwd -P)
work=$(cd "$(mktemp -d)" && pwd -P)
trap 'rm -rf "$work"' EXIT
OLD_SOURCE=$(cd "$here/../.." && pwd -P) OLD_BUILD=$1 NEW_SOURCE=$work/source NEW_BUILD=$work/build
export OLD_SOURCE OLD_BUILD NEW_SOURCE NEW_BUILD
cmake=$2 program=$NEW_BUILD/primefft
shift 2

fail() {
  cat "$work/log" >&2
  echo "FAILED: $1" >&2
  exit 1
}
run() { "$@" >"$work/log" 2>&1 || fail "$*"; }
# expect PATTERN [FILE], by default in the output of the last command
expect() { grep -Eq -- "$1" "${2:-$work/log}" || fail "nothing like '$1' in ${2:-that output}"; }

mkdir "$NEW_SOURCE"
(cd "$OLD_SOURCE" && cp -R CMakeLists.txt README.md algorithms docs harness plots scripts tests "$NEW_SOURCE")
cd "$work"

# The file is naive.c under another name, with its own kernel. It takes only powers of two, unlike any other backend.
backends=$NEW_SOURCE/algorithms/backends
sed 's/naive/newcomer/g' "$backends/naive.c" | awk '{ print } /^static primefft_status plan[(]/ {
  print "  if (planner->problem->n & (planner->problem->n - 1)) return pf_unsupported(planner, \"powers of two only\");"
}' >"$backends/newcomer.c"
awk '/end of the list/ { print "  X(newcomer) \\" } { print }' "$OLD_SOURCE/algorithms/backends/list.c" >"$backends/list.c"

tests="library/test_library_interface library/test_library_properties harness/test_harness_explain"
[ ! -x "$OLD_BUILD/tests/harness/test_harness_default_rows" ] || tests="$tests harness/test_harness_default_rows"
run "$cmake" -S "$NEW_SOURCE" -B "$NEW_BUILD" -DPRIMEFFT_TESTS=ON "$@" \
  -DCMAKE_C_COMPILER_LAUNCHER="$here/reuse.sh" -DCMAKE_CXX_COMPILER_LAUNCHER="$here/reuse.sh"
set -- primefft_cli primefft_builtin
for test in $tests; do set -- "$@" "${test#*/}"; done
run "$cmake" --build "$NEW_BUILD" --parallel 2 --target "$@"

# It is listed, verified and explained.
run "$program" list
expect '^ *newcomer +built-in'
run "$program" verify --backends newcomer
expect newcomer
run "$program" explain 8
expect 'newcomer[(]8[)]'
expect 'This is newcomer:'

# A sweep takes it unasked, counts its operations and draws it.
run "$program" bench --sizes 3,4,8 --precision f64 --transform forward --no-timing --out sweep.csv --report page
expect '^newcomer,8,.*,ok,' sweep.csv
expect '^newcomer,3,.*,unsupported,' sweep.csv
awk -F, 'NR == 1 { for (i = 1; i <= NF; i++) if ($i == "flops") flops = i }
  $1 == "newcomer" && $2 == 8 && $flops > 0 { counted = 1 } END { exit !counted }' sweep.csv || fail "it has no counts"
expect newcomer page/index.html
grep -rq --include='*.svg' newcomer page || fail "it is in no plot"

# The gate passes the change that adds it, and times it from then on. No time can exceed these thresholds.
gate() {
  run "$program" pair "$1" "$NEW_BUILD/builtin.so" --backends naive,newcomer --sizes 8 --precision f64 \
    --transform forward --threshold 1000 --time-limit 1 --all
}
gate "$OLD_BUILD/builtin.so"
expect 'not compared'
gate "$NEW_BUILD/builtin.so"
expect newcomer
! grep -q 'newcomer.*not compared' "$work/log" || fail "the gate does not time it"

# The committed baselines hold without its rows, and so do the tests that go through all backends.
run "$NEW_SOURCE/scripts/baseline.sh" check "$program" "$OLD_SOURCE/results"
for test in $tests; do
  PRIMEFFT_TEST_BACKENDS=newcomer "$NEW_BUILD/tests/$test" >"$work/log" 2>&1 || [ $? = 77 ] || fail "$test"
done
