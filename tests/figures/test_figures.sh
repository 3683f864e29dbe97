#!/bin/sh
# The figures in the manual are those of the committed reference run, and the script that derives them is right.
set -eu
cd "$(dirname "$0")/../.."
fail() {
  echo "$1" >&2
  exit 1
}

figures=$(scripts/figures.sh)
rows=$(printf '%s\n' "$figures" | sed '1,/^docs\/performance.md$/d' | grep '^| ')
[ "$(printf '%s\n' "$rows" | wc -l)" -ge 20 ] || fail "figures.sh finds too few figures in the reference run"
# Python's table is from a run of its own, and tests/python checks it.
printed=$(awk '/^## / { python = $0 == "## From Python" } !python && /^\| /' docs/performance.md)
[ "$printed" = "$rows" ] || fail "the tables of docs/performance.md are not those of scripts/figures.sh. It lacks:
$(printf '%s\n' "$rows" | grep -v -x -F "$printed")
It should not have:
$(printf '%s\n' "$printed" | grep -v -x -F "$rows")"

# The README may show any of the headline rows, and no other speed-up.
rows=$(printf '%s\n' "$figures" | grep '[0-9]×')
grep -q -x -F "$rows" README.md || fail "the README has none of the headline rows of scripts/figures.sh"
others=$(grep '[0-9]×' README.md | grep -v -x -F "$rows" || true)
[ -z "$others" ] || fail "the README has speed-ups that are not from the reference run:
$others"

# Speed-ups of 2 and 8 over FFTW have a geometric mean of 4. With the last of the peers ahead at 19, the fastest peer
# gives 2 and 4.5, whose mean is 3. A plugin, a composite length and a row that is not ok do not count.
results=$(mktemp)
trap 'rm -f "$results"' EXIT
cat >"$results" <<'CSV'
backend,n,precision,transform,batch,status,note,time_ns,err_l2
auto,17,f64,forward,1,ok,"a, b",10,1e-16
fftw,17,f64,forward,1,ok,,20,1e-16
auto,19,f64,forward,1,ok,,10,1e-16
fftw,19,f64,forward,1,ok,,80,1e-16
kissfft,17,f64,forward,1,ok,,30,1e-16
kissfft,19,f64,forward,1,ok,,45,1e-16
plugin,19,f64,forward,1,ok,,1,1e-16
auto,21,f64,forward,1,ok,,1,1e-16
fftw,21,f64,forward,1,ok,,900,1e-16
auto,23,f64,forward,1,wrong,,1,1
fftw,23,f64,forward,1,ok,,900,1e-16
fftw,3,f64,forward,64,ok,,20,1e-16
rader-winograd,3,f64,forward,64,ok,,10,1e-16
rader-winograd,103,f64,forward,64,ok,,10,1e-16
fftw,103,f64,forward,64,ok,,320,1e-16
CSV
scripts/figures.sh "$results" /dev/null | grep -q -F 'f64 | 17 to 1000000 | 2 | **3.0** | 2.0 | 4.5 | 4.0 |' ||
  fail "figures.sh gets a known mean wrong"
# In batches 3 weighs log(5/2) and 103 weighs log(107/101), so the mean of 2 and 32 is 2 * 16^0.0592.
scripts/figures.sh "$results" /dev/null | grep -q -F 'FFTW, batches of 64 | 3 to 127 | 2 | **2.4** | 2.0 | 32 |' ||
  fail "figures.sh gets a known weighted mean wrong"

# Among composites 34 and 38 are awkward, 64 and 42 are 7-smooth, 44 is neither, and 37 is prime.
echo backend,n,precision,transform,batch,status,time_ns >"$results"
for length in 34:20 38:80 64:5 42:20 44:900 37:900; do
  printf '%s,%s,f64,forward,1,ok,%s\n' auto "${length%:*}" 10 fftw "${length%:*}" "${length#*:}" >>"$results"
done
figures=$(scripts/figures.sh /dev/null /dev/null "$results")
for row in 'awkward composites, complex, f64 | 30 to 1000000 | 2 | **4.0**' \
  '7-smooth, complex, f64 | 30 to 1048576 | 2 | **1.00**' 'two, complex | 30 to 1048576 | 1 | **0.50**'; do
  printf '%s\n' "$figures" | grep -q -F "$row" || fail "figures.sh lacks the row '$row'"
done

# Rows with another layout or with threads are compared only where a title says so.
cat >"$results" <<'CSV'
backend,n,precision,transform,batch,status,time_ns,threads,layout
auto,29,f64,forward,64,ok,10,1,rows
auto,29,f64,forward,64,ok,5,1,columns
fftw,29,f64,forward,64,ok,30,1,rows
fftw,29,f64,forward,64,ok,20,1,columns
auto,100003,f64,forward,1,ok,18,1,rows
auto,100003,f64,forward,1,ok,10,2,rows
ipp,100003,f64,forward,1,ok,50,1,rows
fftw,100003,f64,forward,1,ok,60,2,rows
CSV
figures=$(scripts/figures.sh /dev/null /dev/null /dev/null "$results")
for row in 'primes, batches of 64, f64 | 29 to 1200 | 1 | **3.0**' 'peer, columns, f64 | 29 to 1200 | 1 | **4.0**' \
  'that of rows, f64 | 3 to 1200 | 1 | **0.50**' 'over one thread | 100000 to 1000000 | 1 | **1.80**' \
  'on one or two | 100000 to 1000000 | 1 | **5.0**'; do
  printf '%s\n' "$figures" | grep -q -F "$row" || fail "figures.sh lacks the row '$row'"
done
