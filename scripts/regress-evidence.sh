#!/bin/bash
# Measures the regression gate itself: primefft pair with its defaults, on unchanged code and on planted slowdowns.
# docs/plugins.md describes the cases, and regress-evidence/slowed.c plants them.
set -euo pipefail

plants=(long batch c2r backward even planning)
ladder=(1% 2% 3% 5%)
# Of each case, on each machine.
unchanged_runs=25 planted_runs=5

usage() {
  cat <<END
usage: regress-evidence.sh BUILD_DIR [options]
  --cases LIST      unchanged; plants, or any of ${plants[*]};
                    ladder (${ladder[*]}), or any percentage (default: unchanged,plants,ladder)
  --machines LIST   alone, busy (default: both); busy is beside one busy loop for each core
  --runs FIRST..LAST  or one number; unchanged has $unchanged_runs runs on each machine, the other cases $planted_runs
  --jobs N          busy runs at once (default: 1)
  --fresh           forget all earlier runs
  --table           run nothing
Runs are kept in BUILD_DIR/regress-evidence, and only the missing ones are made. The table covers all that are kept.
The status is 1 on a false alarm, a plant missed in over a tenth of its runs, or a run with over 120 s of timing.
END
}
fail() {
  echo "regress-evidence: $*" >&2
  exit 2
}

parse_options() {
  local case_list=unchanged,plants,ladder machine_list=alone,busy range=1..$unchanged_runs name
  jobs=1 fresh=false table_only=false cases=()
  while [ $# -gt 0 ]; do
    case $1 in --cases | --machines | --runs | --jobs) [ $# -ge 2 ] || fail "$1 needs a value" ;; esac
    case $1 in
    --cases) case_list=$2 && shift ;;
    --machines) machine_list=$2 && shift ;;
    --runs) range=$2 && shift ;;
    --jobs) jobs=$2 && shift ;;
    --fresh) fresh=true ;;
    --table) table_only=true ;;
    *) fail "unknown option '$1'; see --help" ;;
    esac
    shift
  done
  for name in ${case_list//,/ }; do
    if [ "$name" = plants ]; then
      cases+=("${plants[@]}")
    elif [ "$name" = ladder ]; then
      cases+=("${ladder[@]}")
    elif [[ " unchanged ${plants[*]} " == *" $name "* || $name =~ ^[0-9]+(\.[0-9]+)?%$ ]]; then
      cases+=("$name")
    else
      fail "unknown case '$name'; see --help"
    fi
  done
  [[ $machine_list =~ ^(alone|busy)(,(alone|busy))?$ ]] || fail "--machines takes alone, busy or both, not '$machine_list'"
  machines=$machine_list
  [[ $range =~ ^[1-9][0-9]*(\.\.[1-9][0-9]*)?$ ]] || fail "--runs takes a number or FIRST..LAST, not '$range'"
  first=${range%..*} last=${range#*..}
  [ "$first" -le "$last" ] || fail "--runs $range is empty"
  [[ $jobs =~ ^[1-9][0-9]*$ ]] || fail "--jobs takes a positive whole number, not '$jobs'"
}

# run_once CASE MACHINE NUMBER. The outcome is written last, so a run that was cut short is made again.
run_once() {
  local name=$1-$2-$3 plugin=slowed plant=$1 percent=10 status=0
  case $1 in
  unchanged) plugin=builtin ;;
  *%) plant=ladder percent=${1%\%} ;;
  esac
  PLANT=$plant PLANT_PERCENT=$percent "$build/primefft" pair "$kept/base.so" "$build/$plugin.so" \
    --seed "$(cksum <<<"$name" | cut -d ' ' -f 1)" --json "$kept/$name.json" >"$kept/$name.txt" || status=$?
  [ "$status" -le 1 ] || fail "$name: primefft pair ended with status $status"
  jq --arg case "$1" --arg machine "$2" --arg plant "$plant" --arg build "$fingerprint" \
    -f "$filters/outcome.jq" "$kept/$name.json" >"$kept/$name.part"
  mv "$kept/$name.part" "$kept/$name.outcome"
  echo "$name: $(tail -n 2 "$kept/$name.txt" | tr '\n' ' ')" >&2
}

loops=()
start_loops() {
  while [ ${#loops[@]} -lt "$(getconf _NPROCESSORS_ONLN)" ]; do
    while kill -0 $$ 2>/dev/null; do for ((i = 0; i < 100000; i++)); do :; done; done &
    loops+=($!)
  done
}
stop_loops() {
  [ ${#loops[@]} = 0 ] || kill "${loops[@]}"
  loops=()
}

# run_missing MACHINE WORKERS. Each case gets its first run before any gets its second.
run_missing() {
  local missing=() workers=() number name worker index
  for ((number = first; number <= last && number <= unchanged_runs; number++)); do
    for name in "${cases[@]}"; do
      [[ $name == unchanged || $number -le $planted_runs ]] || continue
      [ -f "$kept/$name-$1-$number.outcome" ] || missing+=("$name $number")
    done
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$1" = alone ] || start_loops
  for ((worker = 0; worker < $2; worker++)); do
    for ((index = worker; index < ${#missing[@]}; index += $2)); do
      kill -0 $$ 2>/dev/null || exit
      run_once "${missing[index]% *}" "$1" "${missing[index]#* }"
    done &
    workers+=($!)
  done
  for worker in "${workers[@]}"; do wait "$worker"; done
  stop_loops
}

case ${1:-} in
--help) usage && exit ;;
'' | -*) usage >&2 && exit 2 ;;
esac
build=$1 kept=$1/regress-evidence filters=$(dirname "$0")/regress-evidence
shift
parse_options "$@"
command -v jq >/dev/null || fail "this needs jq"
[ -f "$build/CMakeCache.txt" ] || fail "$build is not a build folder; run make first"
if $fresh; then rm -rf "$kept"; fi

if ! $table_only; then
  cmake --build "$build" --target primefft_cli primefft_builtin slowed_plugin >&2
  mkdir -p "$kept"
  cmp -s "$build/builtin.so" "$kept/base.so" || cp "$build/builtin.so" "$kept/base.so"
  fingerprint=$(cat "$build"/{primefft,builtin.so,slowed.so} | cksum)
  trap stop_loops EXIT
  [[ $machines != *alone* ]] || run_missing alone 1
  [[ $machines != *busy* ]] || run_missing busy "$jobs"
fi

compgen -G "$kept/*.outcome" >/dev/null || fail "there are no runs in $kept"
jq -r -s -f "$filters/table.jq" "$kept"/*.outcome
