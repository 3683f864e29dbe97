#!/bin/sh
# Usage: include-circles.sh [TREE...]
# Fails, and names the members, if includes go round in a circle among the folders at the top of a tree, or among its
# files, where a source and the header of the same name count as one. The trees are algorithms and harness by default.
set -eu
if [ $# = 0 ]; then
  cd "$(dirname "$0")/.."
  set -- algorithms harness
fi

# edges files|folders: a line "includer included" for each quoted include, and each template that is named for one.
edges() {
  find . -name '*.[ch]' -o -name '*.cc' | sed 's|^\./||' | sort | awk -v level="$1" '
    function node(path) {
      if (level == "folders") sub(/\/.*/, "/", path); else sub(/\.(c|cc|h)$/, "", path)
      return path
    }
    { exists[$0]; files[NR] = $0 }
    END {
      for (i = 1; i <= NR; i++) {
        folder = files[i]
        sub(/[^\/]*$/, "", folder)
        while ((getline line < files[i]) > 0) {
          if (line !~ /^[ \t]*#[ \t]*(include|define[ \t]+TEMPLATE)[ \t]*"/) continue
          split(line, part, "\"")
          path = (folder part[2]) in exists ? folder part[2] : part[2]
          if (path in exists && node(files[i]) != node(path)) print node(files[i]), node(path)
        }
        close(files[i])
      }
    }' | sort -u
}

status=0
for tree; do
  for level in files folders; do
    graph=$(cd "$tree" && edges "$level")
    # Not every tsort fails on a circle, but each complains.
    circles=$(printf '%s\n' "$graph" | tsort 2>&1 >/dev/null) || true
    [ -n "$circles" ] || continue
    echo "$tree has a circle of includes among its $level:" >&2
    printf '%s\n' "$circles" | sed -E 's/^tsort: //; s/^/    /; s/.*(loop|cycle in data):?$/  through/' >&2
    status=1
  done
done
exit "$status"
