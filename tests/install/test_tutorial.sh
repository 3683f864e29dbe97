#!/bin/bash
# Follows docs/tutorial.md with the installed product, and then tries its two plugins harder.
#
#   block       what is done with it
#   c           saved as first.c
#   sh          each command is run, in one shell, and must exit with 0 or as its comment "exits with" says
#   text        each line must be one that the last sh block printed, apart from the spacing
#   the others  nothing: samples vary, and tests/python runs the Python
# shellcheck source=tests/install/common.sh
. "$(dirname "$0")/common.sh"
install_and_move

# What the tutorial uses of a built checkout. The only headers are the installed ones.
mkdir -p checkout/algorithms checkout/build
ln -s "$source/docs" checkout/docs
ln -s "$prefix/include" checkout/algorithms/include
ln -s "$prefix/bin/primefft" "$prefix/$LIBDIR/libprimefft.a" checkout/build/
cd checkout

cc() {
  command "$CC" -std=c11 -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wvla -Wmissing-prototypes -Werror "$@"
}

# Building is done, and tests/harness/test_regress.sh runs the gate on commits. So make only has to find its target.
make() {
  same "the folder of make $*" "$work/checkout" "$PWD"
  command make --dry-run -C "$source" "$@"
}

# Runs a command of the page in this shell, and adds its output to $printed.
run() {
  local command=$1 status=0 expected=0 output
  eval "$command" </dev/null >"$work/output" 2>&1 || status=$?
  output=$(cat "$work/output")
  if [[ $command =~ "# exits with "([0-9]) ]]; then expected=${BASH_REMATCH[1]}; fi
  if [[ $command == "primefft pair "* ]]; then
    # Any verdict on the time will do, so long as both sides were right and were compared.
    grep -q -E ': 1 (unchanged|slower|faster|noisy)\.$' <<<"$output" || fail "$command said:"$'\n'"$output"
    if [[ $output == *"Regression: 1 slower"* ]]; then expected=1; fi
  fi
  [ "$status" = "$expected" ] || fail "$command exited with $status, and said:"$'\n'"$output"
  printed+=$output$'\n'
}

squeeze() { sed -E 's/ +/ /g; s/^ //'; }

language='' command='' printed='' lines_found=0
while IFS= read -r line; do
  case $language:$line in
    *:'```'*)
      language=${line#'```'}
      if [ "$language" = sh ]; then printed=''; fi
      ;;
    c:*) printf '%s\n' "$line" >>first.c ;;
    sh:*\\) command+=${line%\\} ;;
    sh:*)
      run "$command$line"
      command=''
      ;;
    text:?*)
      grep -q -x -F -e "$(squeeze <<<"$line")" <<<"$(squeeze <<<"$printed")" ||
        fail "the tutorial shows '$line', but its commands printed:"$'\n'"$printed"
      lines_found=$((lines_found + 1))
      ;;
  esac
done <"$source/docs/tutorial.md"
[ "$lines_found" -gt 0 ] || fail "no output of the tutorial was checked"

# What the prose promises.
cd "$work/checkout/build/tutorial"
[ -s first-page/index.html ] || fail "the first sweep has no page"
for race in race.csv scalar.csv; do
  same "rows of $race that are ok" 8 "$(grep -c -E '^[a-z-]+,(1009|1031),f64,forward,1,ok,' $race)"
done
if cmp -s bluestein.c slow.c; then fail "the tutorial's edit no longer slows bluestein.c"; fi

# Past 2^16, where a square overflows 32 bits. Rader's convolution is not padded at 65537, and is at 65539.
output=$(primefft verify --plugin ./rader.so --plugin ./bluestein.so --sizes 65537,65539 --precision f64 --batch 1 \
  --transform forward) || fail "$output"
for backend in plain-rader plain-bluestein; do
  contains "verify at long lengths" "$output" "$backend: ok (2 passed, 0 unsupported"
done

# broken EXAMPLE EDIT PART [OPTION...]: after that edit by sed, verify fails, and its report has that part.
broken() {
  local status=0
  sed "$2" "$1.c" >broken.c
  quietly cc -O2 -shared -fPIC broken.c -o broken.so -lm
  output=$(primefft verify --plugin ./broken.so "${@:4}" 2>&1) || status=$?
  same "the status of verify after $2" 1 "$status"
  contains "the report '$output'" "$output" "$3"
}

# The traps that the comments name are real.
broken rader 's/self->powers\[p\], x0/self->powers[p], load(self, in, 0)/' "check:  in place"
broken rader 's/m < 2 \* n - 3/m < n - 1/' "FAILED at n = 7,"
broken bluestein '/j = n; j < m; j++/d' "FAILED at n = 3,"
broken bluestein 's/j \* j % (2 \* n)/j * j % n/' "FAILED at n = 3,"
broken bluestein 's/j \* j %/(uint32_t)(j * j) %/' "FAILED at n = 65539," --sizes 1009,65539 --precision f64 --batch 1

# A gigabyte of address space does not hold the tables of the longest prime.
output=$(ulimit -v 1000000 && primefft explain 67108859 --plugin ./rader.so --plugin ./bluestein.so \
  --backends plain-rader,plain-bluestein) || true
same "plans that ran out of memory" 2 "$(grep -c 'plain-.* out of memory' <<<"$output")"
