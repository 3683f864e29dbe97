#!/bin/sh
# scripts/include-circles.sh passes a layered tree, and names each kind of circle.
set -eu
check=$(cd "$(dirname "$0")/../../scripts" && pwd)/include-circles.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

layered_tree() {
  rm -rf tree
  mkdir -p tree/low tree/high
  touch tree/low/a.h tree/low/b.h tree/high/c.h tree/high/d.h
  printf '#include "%s"\n' low/a.h low/b.h generated/none.h >tree/low/a.c
  printf '#include "%s"\n' high/c.h low/a.h >tree/high/c.c
}

# finds LINE LEVEL MEMBER: with that line in low/b.c, there is a circle at that level.
finds() {
  layered_tree
  echo "$1" >tree/low/b.c
  if "$check" tree 2>log || ! grep -q "among its $2" log || ! grep -q " $3\$" log; then
    cat log >&2
    echo "FAILED: no circle through $3 with $1" >&2
    exit 1
  fi
}

layered_tree
"$check" tree
finds '#include "low/a.h"' files low/a
finds '#include "a.h"' files low/a
finds '#define TEMPLATE "low/a.h"' files low/b
finds '#include "high/d.h"' folders high/
if "$check" missing 2>log; then
  echo "FAILED: a tree that does not exist passes" >&2
  exit 1
fi
