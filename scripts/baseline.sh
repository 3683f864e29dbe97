#!/bin/sh
# Usage: baseline.sh check|renew PRIMEFFT [FOLDER]
# Measures the deterministic columns of the built-in backends, and compares them with FOLDER/baseline*.csv or replaces
# those. The scalar kernels run anywhere, and are in baseline.csv. Each other instruction set of this processor has a
# file of its own, since counts include idle lanes. The FOLDER is results by default.
set -eu
case $#:${1:-} in
  [23]:check | [23]:renew) ;;
  *)
    echo "usage: baseline.sh check|renew PRIMEFFT [FOLDER]" >&2
    exit 2
    ;;
esac
action=$1 program=$2 folder=${3:-results}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

"$program" list >"$work/list"
backends=$(awk '$2 == "built-in" { printf "%s%s", comma, $1; comma = "," }' "$work/list")
instruction_sets=$(sed -n 's/^Instruction sets for --isa: //p' "$work/list" | tr -d ,)
: "${instruction_sets:?primefft list names none}"

# sweep NAME OPTION...: a wrong backend (status 1) is for compare to name, and never goes into a baseline.
sweep() {
  name=$1
  shift
  status=0
  "$program" bench --no-timing --isa "$isa" --backends "$backends" --budget 0.002 "$@" --out "$work/$name.csv" \
    >"$work/log" 2>&1 || status=$?
  case $action:$status in
    *:0 | check:1) ;;
    *)
      cat "$work/log" >&2
      exit "$status"
      ;;
  esac
}

failed=0
for isa in $instruction_sets; do
  baseline=$folder/baseline-$isa.csv
  [ "$isa" != scalar ] || baseline=$folder/baseline.csv
  if [ "$action" = check ] && [ "$isa" != scalar ] && [ ! -e "$baseline" ]; then
    echo "There is no $baseline, so $isa is not checked."
    continue
  fi
  sweep forward --sizes 2..13,17,31,61,107,257,1009,10007,15,240,34,1024,7421
  sweep real --sizes 7,107,105,334 --transform backward,r2c,c2r
  sweep batches --sizes 5,17,37 --batch 16 --layout rows,columns
  "$program" merge "$work/forward.csv" "$work/real.csv" "$work/batches.csv" --out "$work/$isa.csv" >/dev/null
  if [ "$action" = renew ]; then
    cp "$work/$isa.csv" "$baseline.new"
    mv "$baseline.new" "$baseline"
    echo "Renewed $baseline"
  else
    "$program" compare --strict "$baseline" "$work/$isa.csv" || failed=$?
  fi
done
[ "$failed" != 1 ] || echo "If these changes are meant, run make baseline and commit the result." >&2
exit "$failed"
