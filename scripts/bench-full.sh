#!/bin/sh
# Usage: bench-full.sh PRIMEFFT [OPTION...]
# Four sweeps into results/full-*.csv, and one report of them all. The options go to each sweep, and override its own.
# FFTW_MEASURE's planning is most of the time, about 40 s for each plan near 10^6. A limit on it would weaken FFTW, so
# the long lengths are few instead.
set -eu
program=$1
shift
report=plots/out/full
mkdir -p results
worst=0

# sweep NAME OPTION...: a wrong backend (status 1) is for the report to show, so only bad input ends the run.
sweep() {
  name=$1
  shift
  echo "==== $name" >&2
  status=0
  "$program" bench "$@" --out "results/full-$name.csv" >/dev/null || status=$?
  [ "$status" -le 1 ] || exit "$status"
  [ "$status" = 0 ] || worst=1
}

for option in "$@"; do
  case $option in
    --transform | --transform=* | --batch | --batch=* | --out | --out=* | --report | --report=* | --help | -h)
      echo "bench-full: it takes the options of primefft bench, but for --transform, --batch, --out and --report" >&2
      exit 2
      ;;
  esac
done

sweep forward --sizes 2..127,131..100000:30,180001,350003,700001,1000003,2000003 --prime-penalty "$@"
sweep other-transforms --transform backward,r2c,c2r --sizes 2..13,17..100000:16,1000003 --prime-penalty "$@"
sweep batches --transform forward,backward,r2c,c2r --batch 64 --sizes 2..127,257,509,1009 --prime-penalty "$@"
# Layouts and threads, in a batch of its own, as files that share a key would be reported as two runs.
sweep modes --transform forward,r2c --batch 128 --layout rows,columns --threads 1,2 --sizes 29..1200:10,4099 "$@"
"$program" report results/full-forward.csv results/full-other-transforms.csv results/full-batches.csv \
  results/full-modes.csv --out "$report"
echo "Results:  results/full-*.csv"
exit "$worst"
