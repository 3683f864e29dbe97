#!/bin/bash
# The manual against the installed product: its examples compile and print what it says, and its commands exist.
# shellcheck source=tests/install/common.sh
. "$(dirname "$0")/common.sh"
install_and_move
# The manual's $(pkg-config ...) would split a path at its spaces.
ln -s "$prefix" plain
export PKG_CONFIG_PATH=plain/$LIBDIR/pkgconfig LD_LIBRARY_PATH=$prefix/$LIBDIR

# Each C block is a whole program, and the text block of the same number is its output.
for number in $(seq "$(grep -c -x '```c' "$source/docs/library.md")"); do
  block docs/library.md c "$number" >example.c
  pkg-config --cflags --libs primefft |
    quietly xargs "$CC" -std=c11 -Wall -Wextra -Wpedantic -Werror -pthread -o example example.c
  output=$(./example) || fail "example $number of library.md fails"
  same "the output of example $number of library.md" "$(block docs/library.md text "$number")" "$output"
done

block docs/library.md c 1 >example.c
expected=$(block docs/library.md text 1)
compile_lines=$(grep -h '^cc .*pkg-config' "$source/docs/library.md")
while read -r line; do
  rm -f example
  quietly sh -c "$line"
  same "the program from: $line" "$expected" "$(./example)"
done <<<"$compile_lines"

block docs/library.md cmake 1 >CMakeLists.txt
quietly cmake -S . -B build -DCMAKE_PREFIX_PATH="$prefix"
quietly cmake --build build
same "the program from find_package" "$expected" "$(build/example)"

# In shell blocks, `primefft` is followed by a command and by options that it has, and `make` by one of its targets.
shell_lines=$(awk '/^```/ { inside = $0 == "```sh"; next } inside' "$source/README.md" "$source"/docs/*.md | sed 's/ #.*//')
calls=$(grep -o -E '(^|build/)primefft [a-z][^|&;]*' <<<"$shell_lines")
while read -r _ command arguments; do
  help=$("$prefix/bin/primefft" "$command" --help) || fail "the manual runs: primefft $command"
  while read -r option; do
    contains "primefft $command" "$help" "  $option "
  done < <(grep -o -E '(^| )--[a-z-]+' <<<"$arguments")
done <<<"$calls"
targets=$(sed -n 's/^make \([a-z-]*\).*/\1/p' <<<"$shell_lines")
for target in $targets; do
  grep -q "^$target:" "$source/Makefile" || fail "the manual runs: make $target"
done

for page in "$source"/docs/*.md; do
  contains "the README's table of pages" "$(grep '^| ' "$source/README.md")" "(docs/${page##*/})"
done

# prose FILE: a page without its code blocks.
prose() { awk '/^```/ { inside = !inside; next } !inside' "$1"; }
# anchors FILE: those of its headings, as GitHub makes them.
anchors() { prose "$1" | sed -n 's/^#\{1,6\} //p' | tr 'A-Z ' 'a-z-' | tr -d -c 'a-z0-9_\n-'; }

for page in "$source/README.md" "$source/results/README.md" "$source"/docs/*.md; do
  while read -r link; do
    path=${link%%#*} file=$page
    if [ -n "$path" ]; then file=${page%/*}/$path; fi
    [ -e "$file" ] || fail "${page#"$source"/} links to $link, which does not exist"
    [[ $link != *#* ]] || grep -q -x -F -e "${link#*#}" <<<"$(anchors "$file")" ||
      fail "${page#"$source"/} links to $link, which is no heading"
  done < <(prose "$page" | grep -o '\]([^):]*)' | sed 's/^..//; s/.$//')
done

# So do the pages that comments and messages name.
named=$(grep -r -h -o -I -E 'docs/[a-z-]+\.md' "$source"/{Makefile,algorithms,harness,scripts,tests} | sort -u)
for page in $named; do
  [ -f "$source/$page" ] || fail "the source names $page, which does not exist"
done
