#!/bin/sh
# Usage: fit-cost-model.sh [--blend] [scalar|avx2|avx512|neon]
# Measures this machine and rewrites the weights by which the library chooses its plans, for one instruction set or
# for all that the processor has. For three it takes a few minutes; run nothing else meanwhile.
# --blend takes the mean of the new weights and the old, for plans that suit both processors.
set -eu
cd "$(dirname "$0")/.."
build=${BUILD:-build}
fitted=$(mktemp)
trap 'rm -f "$fitted"' EXIT
blend=
if [ "${1:-}" = --blend ]; then blend=$1 && shift; fi

# refit HEADER MODEL [ISA]
refit() {
  header=$1
  shift
  "$build/scripts/cost-model/fit" ${blend:+"$blend"} "$@" >"$fitted"
  clang-format --assume-filename="$header" <"$fitted" >"$header.new"
  mv "$header.new" "$header"
  cmake --build "$build" --target fit >/dev/null # the next model's samples use these weights
}

scripts/setup.sh build lint
make build BUILD="$build"
cmake --build "$build" --target fit
refit algorithms/convolution/fft/cost_weights.h fft "$@"
refit algorithms/direct/cost_weights.h direct "$@"
refit algorithms/direct/straight_weights.h straight "$@"
refit algorithms/columns/cost_weights.h columns "$@"
refit algorithms/coprime/cost_weights.h pfa "$@"
