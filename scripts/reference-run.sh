#!/bin/sh
# Usage: reference-run.sh [PRIMEFFT [primes|batches|composites]]
# Measures results/reference*.csv, from which the manual takes its speeds: all three parts, or the one that is named.
# Run `make peers build` first, and nothing else meanwhile. It takes 20 to 40 minutes, most of it FFTW's planning.
set -eu
cd "$(dirname "$0")/.."
program=${1:-build/primefft}
trap 'rm -f results/part-*' EXIT
peers=$("$program" list | awk '$2 == "peer" { printf ",%s", $1 }')
fast="auto,direct,rader-fft,chirpz$peers"

winograd=rader-winograd,chirpz-winograd,winograd-min
# Where nothing is asked about them, KissFFT and FFTW's estimated plans are left out to save time.
rivals=auto$(printf '%s\n' "$peers" | sed 's/,kissfft//; s/,fftw-estimate//')
coprime="auto,pfa,wfta$peers"

# part NAME OPTION...
part() {
  file=results/part-$1.csv
  shift
  "$program" bench "$@" --out "$file" >/dev/null
}

primes() {
  part f64 --sizes 2..13,17..1000000:36 --precision f64 --prime-penalty
  part f32 --sizes 2..13,17..300000:32 --precision f32
  part r2c --sizes 2..13,17..100000:28 --precision f64 --transform r2c --backends "$fast"
  part batch --sizes 3..127 --precision f64 --batch 64 --backends "$fast,$winograd"
  part coprime --sizes 30,63,240,1000,1001,1008,5040,55440 --backends "$coprime"
  part coprime-batch --sizes 30,63,240,1008 --batch 64 --backends "$coprime"
  "$program" bench --sizes 17..100000:28 --precision f64 --isa avx2 --backends "auto$peers" \
    --out results/reference-avx2.csv >/dev/null
  "$program" merge results/part-*.csv --out results/reference.csv >/dev/null
}

# The batches of 1024 take over a millisecond.
batches() {
  part layouts --sizes 3..23,29..1200:40 --batch 64 --layout rows,columns --backends "auto,rader-fft,chirpz$peers"
  part real --sizes 29..1200:20 --precision f64 --transform r2c --batch 64 --layout rows,columns --backends "$rivals"
  part threads-batch --sizes 1000..4000:5 --precision f64 --batch 1024 --threads 1,2 --backends "$rivals" --rounds 21
  part threads --sizes 100000..1000000:5 --precision f64 --threads 1,2 --backends "$rivals" --rounds 21
  "$program" merge results/part-*.csv --out results/reference-batches.csv >/dev/null
}

composites() {
  awkward=30..1000000:30:awkward smooth=30..1000000:14:7-smooth,32..1048576:8:2-smooth
  part f64 --sizes "$awkward,$smooth" --precision f64 --transform forward,r2c --backends "$rivals" --rounds 21
  part f32 --sizes 30..100000:24:awkward --precision f32 --backends "$rivals" --rounds 21
  "$program" merge results/part-*.csv --out results/reference-composite.csv >/dev/null
}

for name in ${2:-primes batches composites}; do
  rm -f results/part-*
  case $name in
    primes) primes ;;
    batches) batches ;;
    composites) composites ;;
    *) echo "reference-run.sh: '$name' is none of primes, batches and composites" >&2 && exit 2 ;;
  esac
done
scripts/figures.sh
