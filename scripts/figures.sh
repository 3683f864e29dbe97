#!/bin/sh
# Usage: figures.sh [RESULTS [AVX2_RESULTS [COMPOSITE_RESULTS [BATCH_RESULTS]]]]
# Prints the manual's tables of speeds from the reference run. A test keeps the manual equal to this output.
set -eu
here=$(dirname "$0")
peers=$(sed -n 's/^ *PEER("\([^"]*\)".*/\1/p' "$here/../harness/results/backends.c" | tr '\n' ' ')
LC_ALL=C awk -v PEERS="${peers:?no peers in harness/results/backends.c}" -f "$here/figures.awk" \
  "${1:-$here/../results/reference.csv}" "${2:-$here/../results/reference-avx2.csv}" \
  "${3:-$here/../results/reference-composite.csv}" "${4:-$here/../results/reference-batches.csv}"
